/** Runs a piece of work on a thread whose stack fits the deepest tree. */
@NullMarked
package org.cjsify.task;

import org.jspecify.annotations.NullMarked;
