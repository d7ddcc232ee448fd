/** The units that only a site has, and the names and URLs of its files. */
@NullMarked
package org.cjsify.unit.site;

import org.jspecify.annotations.NullMarked;
