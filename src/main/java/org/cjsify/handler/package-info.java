/** The public interface through which a language is compiled to JavaScript. */
@NullMarked
package org.cjsify.handler;

import org.jspecify.annotations.NullMarked;
