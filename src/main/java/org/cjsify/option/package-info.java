/** The one table of options, and the values that the command line, a file or an API gives them. */
@NullMarked
package org.cjsify.option;

import org.jspecify.annotations.NullMarked;
