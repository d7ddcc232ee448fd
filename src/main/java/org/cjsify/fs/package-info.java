/** Looks at the file system, and remembers what it saw so that a later build can check it. */
@NullMarked
package org.cjsify.fs;

import org.jspecify.annotations.NullMarked;
