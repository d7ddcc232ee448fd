/** Compiles the Spider language to JavaScript. */
@NullMarked
package org.cjsify.lang.spider;

import org.jspecify.annotations.NullMarked;
