/** What the Maven and Gradle plugins share. */
@NullMarked
package org.cjsify.plugin;

import org.jspecify.annotations.NullMarked;
