/** Decoded text, positions in it, and diagnostics. */
@NullMarked
package org.cjsify.source;

import org.jspecify.annotations.NullMarked;
