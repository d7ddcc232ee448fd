/** One stylesheet, in CSS or Sass, to its unit. */
@NullMarked
package org.cjsify.unit.style;

import org.jspecify.annotations.NullMarked;
