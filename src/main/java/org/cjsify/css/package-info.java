/** CSS: tokens and rules as CSS Syntax Level 3 reads them, CSS modules, and the minifier. */
@NullMarked
package org.cjsify.css;

import org.jspecify.annotations.NullMarked;
