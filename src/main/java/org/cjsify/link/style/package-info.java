/** Puts stylesheets in order, and joins them with what they import into one file. */
@NullMarked
package org.cjsify.link.style;

import org.jspecify.annotations.NullMarked;
