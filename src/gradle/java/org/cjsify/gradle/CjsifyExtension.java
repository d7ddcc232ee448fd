package org.cjsify.gradle;

import org.gradle.api.provider.MapProperty;

/** The {@code cjsify} block of a build script. */
public interface CjsifyExtension {
  /** The options, by their keys in a configuration file. A path may be a file or a provider. */
  MapProperty<String, Object> getOptions();
}
