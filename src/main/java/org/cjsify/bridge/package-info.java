/** The JVM's end of the npm package: the public API, served over standard input and output. */
@NullMarked
package org.cjsify.bridge;

import org.jspecify.annotations.NullMarked;
