/** The development server: serves a watched site from memory, and stands in front of a back end. */
@NullMarked
package org.cjsify.serve;

import org.jspecify.annotations.NullMarked;
