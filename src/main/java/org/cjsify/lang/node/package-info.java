/** Runs handlers that are Node modules, in one Node process for each build. */
@NullMarked
package org.cjsify.lang.node;

import org.jspecify.annotations.NullMarked;
