/** Reads a configuration file into the settings of its targets. */
@NullMarked
package org.cjsify.config;

import org.jspecify.annotations.NullMarked;
