/** A script as runs of its modules' code, which can be joined, mapped and replaced one by one. */
@NullMarked
package org.cjsify.link.splice;

import org.jspecify.annotations.NullMarked;
