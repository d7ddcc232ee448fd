/** Makes one file's tree smaller and its names shorter, without changing what it does. */
@NullMarked
package org.cjsify.js.minify;

import org.jspecify.annotations.NullMarked;
