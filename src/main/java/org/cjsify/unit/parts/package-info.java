/**
 * An ES module as the linker wants it: top-level statements that it can keep or drop, with holes
 * wherever the text depends on other modules.
 */
@NullMarked
package org.cjsify.unit.parts;

import org.jspecify.annotations.NullMarked;
