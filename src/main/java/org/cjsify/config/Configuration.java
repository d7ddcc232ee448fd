package org.cjsify.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.option.BadValue;
import org.cjsify.option.Option;
import org.cjsify.option.Settings;
import org.cjsify.option.Spelling;
import org.cjsify.source.Json;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;

/** Reads {@code {"options": {...}, "targets": {"NAME": {...}}}}. */
public final class Configuration {
  private static final String OPTIONS = "options";
  private static final String TARGETS = "targets";
  private static final List<String> SECTIONS = List.of(OPTIONS, TARGETS, "$schema");

  private final Source source;
  private final Path folder;

  private Configuration(Source source, Path folder) {
    this.source = source;
    this.folder = folder;
  }

  /**
   * The settings of each target by its name, in the file's order. A file with no targets is one,
   * whose name is empty. A mistake is a located {@link SourceException}.
   */
  public static Map<String, Settings> read(Source source, Path folder) {
    return new Configuration(source, folder).targets();
  }

  private Map<String, Settings> targets() {
    Map<String, Object> top = object(Json.parse(source), List.of());
    Map<String, Object> loose = new LinkedHashMap<>(top);
    loose.keySet().removeAll(SECTIONS);
    for (String key : loose.keySet()) {
      // "target" is an option, but with an object it is a slip for "targets".
      boolean isOption =
          Option.ofKey(key) != null && !(key.equals("target") && top.get(key) instanceof Map);
      if (!isOption || top.containsKey(TARGETS)) {
        throw KeyLocator.atKey(
            source,
            List.of(key),
            isOption ? misplaced(key) : unknown(key, top.containsKey(TARGETS)));
      }
    }
    Settings shared = options(top, List.of()).under(settings(loose, List.of()));
    Map<String, Object> declared = object(top.getOrDefault(TARGETS, Map.of()), List.of(TARGETS));
    Map<String, Settings> targets = new LinkedHashMap<>();
    for (Map.Entry<String, Object> target : declared.entrySet()) {
      List<String> path = List.of(TARGETS, target.getKey());
      Map<String, Object> own = new LinkedHashMap<>(object(target.getValue(), path));
      // Grunt keeps a target's options in an object of their own, beside src and dest.
      Settings nested = options(own, path);
      own.remove(OPTIONS);
      targets.put(target.getKey(), shared.under(nested).under(settings(own, path)));
    }
    return targets.isEmpty() ? Map.of("", shared) : targets;
  }

  private static String misplaced(String key) {
    return "beside \"targets\", \"" + key + "\" belongs in \"options\" or in a target";
  }

  private static String unknown(String key, boolean hasTargets) {
    String unknown = "unknown key \"" + key + "\"";
    String advice = Spelling.suggest(key, SECTIONS);
    if (!advice.isEmpty()) {
      return unknown + advice;
    }
    return hasTargets
        ? unknown + "; the top level holds \"options\" and \"targets\""
        : Option.unknownKey(key);
  }

  private Settings options(Map<String, Object> owner, List<String> ownerPath) {
    List<String> path = extended(ownerPath, OPTIONS);
    return settings(object(owner.getOrDefault(OPTIONS, Map.of()), path), path);
  }

  private Settings settings(Map<String, Object> members, List<String> path) {
    Settings settings = new Settings(folder);
    for (Map.Entry<String, Object> member : members.entrySet()) {
      String key = member.getKey();
      Option option = Option.ofKey(key);
      if (option == null) {
        throw KeyLocator.atKey(source, extended(path, key), Option.unknownKey(key));
      }
      if (!option.isConfigurable()) {
        String message = "\"" + key + "\" cannot be set in a configuration";
        throw KeyLocator.atKey(source, extended(path, key), message);
      }
      try {
        if (settings.has(option) && option.type().isRepeatable()) {
          settings.add(option, member.getValue());
        } else {
          settings.set(option, member.getValue());
        }
      } catch (BadValue e) {
        throw KeyLocator.atValue(source, extended(path, key), "\"" + key + "\" " + e.getMessage());
      }
    }
    return settings;
  }

  private Map<String, Object> object(Object value, List<String> path) {
    Map<String, Object> members = Json.object(value);
    if (members == null) {
      String what = path.isEmpty() ? "a configuration" : "\"" + path.get(path.size() - 1) + "\"";
      throw KeyLocator.atValue(source, path, what + " must be an object");
    }
    return members;
  }

  private static List<String> extended(List<String> path, String key) {
    List<String> longer = new ArrayList<>(path);
    longer.add(key);
    return longer;
  }
}
