/** The last step of linking: writing each file, as a UMD script or an ES module. */
@NullMarked
package org.cjsify.link.format;

import org.jspecify.annotations.NullMarked;
