/** Reads, writes, composes and joins source maps. */
@NullMarked
package org.cjsify.sourcemap;

import org.jspecify.annotations.NullMarked;
