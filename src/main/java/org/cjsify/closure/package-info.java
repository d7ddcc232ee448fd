/** Runs Closure Compiler on one module at a time, for {@code -c} and {@code --target es5}. */
@NullMarked
package org.cjsify.closure;

import org.jspecify.annotations.NullMarked;
