/**
 * Links a site: names and hashes its files, shares its styles among chunks, and edits its pages.
 */
@NullMarked
package org.cjsify.link.site;

import org.jspecify.annotations.NullMarked;
