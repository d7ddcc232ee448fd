/** Compiles one file, alone, to the immutable result that is cached and linked. */
@NullMarked
package org.cjsify.unit;

import org.jspecify.annotations.NullMarked;
