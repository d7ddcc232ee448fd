/** Keeps a link, so that an edit which changes none of its decisions need not repeat it. */
@NullMarked
package org.cjsify.link.reuse;

import org.jspecify.annotations.NullMarked;
