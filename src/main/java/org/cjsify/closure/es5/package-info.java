/** Rewrites, ahead of Closure Compiler, the forms that it would lower with another meaning. */
@NullMarked
package org.cjsify.closure.es5;

import org.jspecify.annotations.NullMarked;
