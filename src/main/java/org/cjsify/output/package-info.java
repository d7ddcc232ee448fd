/** The files that a build makes, and their replacement on disk, whole or not at all. */
@NullMarked
package org.cjsify.output;

import org.jspecify.annotations.NullMarked;
