/** Runs the CoffeeScript compiler, on Node where there is one and otherwise on Rhino. */
@NullMarked
package org.cjsify.lang.coffee;

import org.jspecify.annotations.NullMarked;
