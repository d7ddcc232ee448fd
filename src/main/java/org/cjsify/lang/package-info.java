/** Chooses the handler for each file, and loads a language only when a file needs it. */
@NullMarked
package org.cjsify.lang;

import org.jspecify.annotations.NullMarked;
