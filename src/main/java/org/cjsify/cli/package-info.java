/** The cjsify and powerbuild commands: a thin front on the public API. */
@NullMarked
package org.cjsify.cli;

import org.jspecify.annotations.NullMarked;
