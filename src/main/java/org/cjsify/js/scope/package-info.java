/** Links each identifier of a tree to its variable, with the early errors that need scopes. */
@NullMarked
package org.cjsify.js.scope;

import org.jspecify.annotations.NullMarked;
