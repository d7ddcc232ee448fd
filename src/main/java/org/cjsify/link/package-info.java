/** Joins the modules of a graph into one script and one source map. */
@NullMarked
package org.cjsify.link;

import org.jspecify.annotations.NullMarked;
