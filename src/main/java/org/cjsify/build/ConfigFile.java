package org.cjsify.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cjsify.config.Configuration;
import org.cjsify.fs.Disk;
import org.cjsify.fs.PathText;
import org.cjsify.fs.RealPaths;
import org.cjsify.option.Option;
import org.cjsify.option.Settings;
import org.cjsify.option.Spelling;
import org.cjsify.output.OutputException;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/** A configuration file as it was at one moment. Its mistakes throw {@link WrongOptions}. */
final class ConfigFile {
  private final BuildOptions options;
  private final Path path;
  private final Source source;

  ConfigFile(BuildOptions options, Path path) {
    this.options = options;
    this.path = path;
    String name = PathText.relative(RealPaths.folder(options.workingFolder), path);
    try {
      this.source = Source.decode(name, Disk.read(path));
    } catch (IOException e) {
      String problem = "cannot read the configuration: " + OutputException.reason(e);
      throw new WrongOptions(Diagnostic.error(name, problem));
    } catch (SourceException e) {
      throw new WrongOptions(e.diagnostic());
    }
  }

  /** The file that the options name, if they name one. */
  static @Nullable Path pathOf(BuildOptions options) {
    String given = options.settings.text(Option.CONFIG);
    if (given == null && options.settings.has(Option.ONLY)) {
      throw new WrongOptions("--only picks a target of a configuration, so it needs --config");
    }
    return given == null ? null : RealPaths.inRealFolder(options.workingFolder.resolve(given));
  }

  boolean hasTextOf(@Nullable ConfigFile other) {
    return other != null && Arrays.equals(source.bytes(), other.source.bytes());
  }

  @Nullable Diagnostic encodingWarning() {
    return source.encodingWarning();
  }

  /** The chosen targets in the file's order, each overridden by the caller's own options. */
  List<BuildOptions> targets() {
    Map<String, Settings> declared;
    try {
      declared = Configuration.read(source, path.resolveSibling(""));
    } catch (SourceException e) {
      throw new WrongOptions(e.diagnostic());
    }
    List<String> only = options.settings.list(Option.ONLY);
    for (String name : only) {
      if (!declared.containsKey(name)) {
        throw new WrongOptions(unknownTarget(name, declared));
      }
    }
    Settings overrides = options.settings.copy();
    overrides.set(Option.CONFIG, null);
    overrides.set(Option.ONLY, null);
    List<BuildOptions> targets = new ArrayList<>();
    for (Map.Entry<String, Settings> target : declared.entrySet()) {
      if (only.isEmpty() || only.contains(target.getKey())) {
        targets.add(options.asTarget(target.getKey(), target.getValue().under(overrides), path));
      }
    }
    return targets;
  }

  private String unknownTarget(String name, Map<String, Settings> declared) {
    String advice = Spelling.suggest(name, declared.keySet());
    if (advice.isEmpty() && !declared.containsKey("")) {
      advice = "; it has " + String.join(", ", declared.keySet());
    }
    return source.name() + " has no target \"" + name + "\"" + advice;
  }
}
