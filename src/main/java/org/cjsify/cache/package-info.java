/** Keeps units and resolutions between builds, in memory and on disk. */
@NullMarked
package org.cjsify.cache;

import org.jspecify.annotations.NullMarked;
