/** Converts between our JavaScript tree and ESTree, the JSON form that Node tools share. */
@NullMarked
package org.cjsify.js.estree;

import org.jspecify.annotations.NullMarked;
