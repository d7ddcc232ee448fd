/** The parallel walk from the entries to every module that they need. */
@NullMarked
package org.cjsify.graph;

import org.jspecify.annotations.NullMarked;
