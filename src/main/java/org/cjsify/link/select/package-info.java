/** The first step of linking: which modules and statements are used. */
@NullMarked
package org.cjsify.link.select;

import org.jspecify.annotations.NullMarked;
