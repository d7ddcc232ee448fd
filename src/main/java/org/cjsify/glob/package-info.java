/** Finds the files that a glob or a folder stands for. */
@NullMarked
package org.cjsify.glob;

import org.jspecify.annotations.NullMarked;
