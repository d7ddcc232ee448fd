/** The Gradle plugin. */
@NullMarked
package org.cjsify.gradle;

import org.jspecify.annotations.NullMarked;
