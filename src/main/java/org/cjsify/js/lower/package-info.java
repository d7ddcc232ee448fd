/** Turns TypeScript, JSX, decorators and {@code using} into an ordinary JavaScript tree. */
@NullMarked
package org.cjsify.js.lower;

import org.jspecify.annotations.NullMarked;
