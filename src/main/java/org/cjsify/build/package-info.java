/** The one engine behind bundles and directory builds: it plans, builds, writes and watches. */
@NullMarked
package org.cjsify.build;

import org.jspecify.annotations.NullMarked;
