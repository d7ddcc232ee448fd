/** Reads {@code tsconfig.json}, and finds the one that governs a file. */
@NullMarked
package org.cjsify.tsconfig;

import org.jspecify.annotations.NullMarked;
