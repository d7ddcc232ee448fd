package org.cjsify.build;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.handler.Handler;
import org.cjsify.option.Settings;
import org.jspecify.annotations.Nullable;

/**
 * All that a caller gives the engine: what the API's {@code Options} holds. The API's builder sets
 * the fields of its own copy; no one changes those of a copy that the engine has.
 */
public final class BuildOptions {
  public Settings settings = new Settings(null);
  public Path workingFolder = Path.of("");
  public final Map<String, Handler> handlers = new LinkedHashMap<>();
  public Map<String, String> environment = System.getenv();
  public byte @Nullable [] standardInput;
  public boolean powerbuild;

  /** The absolute paths of jars that offer packages, after any that the settings name. */
  public List<Path> dependencies = List.of();

  /** For a target of a configuration, that file. */
  @Nullable Path configuration;

  /** The name of a configuration's target, or the empty text. */
  public String name = "";

  /** A copy that shares nothing changeable, and whose working folder is absolute. */
  public BuildOptions copy() {
    BuildOptions copy = new BuildOptions();
    copy.settings = settings.copy();
    copy.workingFolder = workingFolder.toAbsolutePath();
    copy.handlers.putAll(handlers);
    copy.environment = environment;
    copy.standardInput = standardInput;
    copy.powerbuild = powerbuild;
    copy.dependencies = dependencies;
    copy.configuration = configuration;
    copy.name = name;
    return copy;
  }

  BuildOptions asTarget(String targetName, Settings targetSettings, Path file) {
    BuildOptions target = copy();
    target.settings = targetSettings.copy();
    target.configuration = file;
    target.name = targetName;
    return target;
  }

  /** The chosen targets of the configuration, which is read now; with none, these options alone. */
  public List<BuildOptions> targets() {
    Path file = ConfigFile.pathOf(this);
    return file == null ? List.of(this) : new ConfigFile(this, file).targets();
  }
}
