/** The second step of linking: which file each module goes to, and when it runs. */
@NullMarked
package org.cjsify.link.chunk;

import org.jspecify.annotations.NullMarked;
