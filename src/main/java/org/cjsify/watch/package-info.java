/** Notices changes on the disk, and calls for builds. */
@NullMarked
package org.cjsify.watch;

import org.jspecify.annotations.NullMarked;
