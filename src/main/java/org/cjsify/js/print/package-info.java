/**
 * Writes a JavaScript tree as text, readable or compact, and records where each token came from.
 */
@NullMarked
package org.cjsify.js.print;

import org.jspecify.annotations.NullMarked;
