/** The JavaScript tree that the parser, the languages, the minifier and the printer share. */
@NullMarked
package org.cjsify.js.ast;

import org.jspecify.annotations.NullMarked;
