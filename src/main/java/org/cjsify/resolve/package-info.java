/** Finds the module that a request names; all knowledge of {@code package.json} is here. */
@NullMarked
package org.cjsify.resolve;

import org.jspecify.annotations.NullMarked;
