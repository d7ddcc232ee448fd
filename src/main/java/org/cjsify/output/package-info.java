/** Replaces output files whole or not at all. */
@NullMarked
package org.cjsify.output;

import org.jspecify.annotations.NullMarked;
