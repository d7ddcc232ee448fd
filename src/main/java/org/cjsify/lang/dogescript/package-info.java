/** The dogescript compiler: the JavaScript parser with more words. */
@NullMarked
package org.cjsify.lang.dogescript;

import org.jspecify.annotations.NullMarked;
