/**
 * The public Java API: {@link org.cjsify.Options} go into a {@link org.cjsify.Bundler}, and a
 * {@link org.cjsify.Result} comes out. With {@code org.cjsify.handler} it is all that stays
 * compatible between versions; every other package is internal.
 */
@NullMarked
package org.cjsify;

import org.jspecify.annotations.NullMarked;
