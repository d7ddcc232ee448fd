/** Finds what a page names, and where, so that it can be edited in place. It alone uses jsoup. */
@NullMarked
package org.cjsify.html;

import org.jspecify.annotations.NullMarked;
