/** The host's side of the embedded Sass protocol, which drives the project's own Dart Sass. */
@NullMarked
package org.cjsify.lang.sass;

import org.jspecify.annotations.NullMarked;
