/** The Bizubee compiler: tokens, a tree, checks, and lowering to the JavaScript tree. */
@NullMarked
package org.cjsify.lang.bizubee;

import org.jspecify.annotations.NullMarked;
