/** Reads JavaScript into a tree, with the early errors that need no scopes. */
@NullMarked
package org.cjsify.js.parse;

import org.jspecify.annotations.NullMarked;
