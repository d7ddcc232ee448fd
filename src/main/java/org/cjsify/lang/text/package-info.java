/** Turns any text into a module that exports it. */
@NullMarked
package org.cjsify.lang.text;

import org.jspecify.annotations.NullMarked;
