/** The Maven plugin: a thin front on the public API. */
@NullMarked
package org.cjsify.maven;

import org.jspecify.annotations.NullMarked;
