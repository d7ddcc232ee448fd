/** Turns JSON into a module. */
@NullMarked
package org.cjsify.lang.json;

import org.jspecify.annotations.NullMarked;
