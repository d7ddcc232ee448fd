/** The modules that ship inside the product, and the product's own identity. */
@NullMarked
package org.cjsify.builtin;

import org.jspecify.annotations.NullMarked;
