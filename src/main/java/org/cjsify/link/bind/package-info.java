/** Before linking: which variable each import stands for, and the imports that stand for none. */
@NullMarked
package org.cjsify.link.bind;

import org.jspecify.annotations.NullMarked;
