/** The one way to the disk: paths, listings, globs, and a record that a later build can check. */
@NullMarked
package org.cjsify.fs;

import org.jspecify.annotations.NullMarked;
