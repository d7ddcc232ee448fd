/** Reads pages with jsoup. */
@NullMarked
package org.cjsify.html.jsoup;

import org.jspecify.annotations.NullMarked;
