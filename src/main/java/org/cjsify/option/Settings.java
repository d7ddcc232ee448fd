package org.cjsify.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The options that were given, checked. Reading one that was not given gives its row's default.
 * Those of a configuration remember its folder, since their paths start there.
 */
public final class Settings {
  // Not EnumMaps, which find their keys by reflection.
  private final Map<Option, Object> values = new HashMap<>();
  private final Map<Option, Path> folders = new HashMap<>();

  /** For a value that was given under another option's key, such as {@code dest}, that option. */
  private final Map<Option, Option> givenAs = new HashMap<>();

  private final Set<Option> cleared = new HashSet<>();
  private final @Nullable Path folder;

  /** Settings whose paths start at {@code folder}, or with null at the working folder. */
  public Settings(@Nullable Path folder) {
    this.folder = folder;
  }

  public Settings copy() {
    Settings copy = new Settings(folder);
    copy.values.putAll(values);
    copy.folders.putAll(folders);
    copy.givenAs.putAll(givenAs);
    copy.cleared.addAll(cleared);
    return copy;
  }

  /** Replaces the option's value, or with null restores its default. Throws {@link BadValue}. */
  public void set(Option option, @Nullable Object value) {
    if (value == null || Values.isNull(value)) {
      forget(option);
      cleared.add(option);
    } else if (option == Option.SOURCE_MAP && value instanceof Boolean) {
      forget(option);
      store(Option.MAP, value);
      givenAs.put(Option.MAP, option);
    } else if (option == Option.DEST) {
      String path = (String) Values.read(option, value);
      Option meant = path.endsWith(".js") ? Option.OUTPUT : Option.OUT_DIR;
      forget(option);
      store(meant, path);
      givenAs.put(meant, option);
    } else {
      store(option, Values.read(option, value));
    }
  }

  /** Adds to a repeatable option. Throws {@link BadValue}. */
  public void add(Option option, Object value) {
    store(option, joined(values.get(option), Values.read(option, value)));
  }

  /** These settings, overridden by {@code upper}: key by key for pairs, and otherwise whole. */
  public Settings under(Settings upper) {
    Settings result = copy();
    for (Option option : upper.cleared) {
      result.forget(option);
    }
    for (Option option : upper.values.keySet()) {
      for (Option rival : rivals(option)) {
        result.forget(rival);
      }
    }
    for (Map.Entry<Option, Object> entry : upper.values.entrySet()) {
      Option option = entry.getKey();
      boolean merges = option.type() == Type.PAIRS;
      result.values.put(
          option, merges ? joined(inherited(option, upper), entry.getValue()) : entry.getValue());
      result.givenAs.remove(option);
      Path from = upper.folders.get(option);
      if (from == null) {
        result.folders.remove(option);
      } else {
        result.folders.put(option, from);
      }
    }
    result.givenAs.putAll(upper.givenAs);
    return result;
  }

  /** Pairs share one folder, so handlers' paths are pinned before it becomes another. */
  private @Nullable Object inherited(Option option, Settings upper) {
    Path from = folders.get(option);
    if (option != Option.HANDLERS || from == null || from.equals(upper.folders.get(option))) {
      return values.get(option);
    }
    Map<String, String> pinned = new LinkedHashMap<>();
    for (Map.Entry<String, String> handler : pairs(option).entrySet()) {
      String module = handler.getValue();
      pinned.put(handler.getKey(), module.startsWith(".") ? from + "/" + module : module);
    }
    return pinned;
  }

  /** The options that answer the same question as {@code option}, and so give way to it. */
  private static List<Option> rivals(Option option) {
    return switch (option) {
      case OUTPUT -> List.of(Option.OUT_DIR, Option.SITE);
      case OUT_DIR -> List.of(Option.OUTPUT, Option.SITE);
      case SITE -> List.of(Option.OUTPUT, Option.OUT_DIR);
      case MAP -> List.of(Option.SOURCE_MAP);
      case ENTRY_POINTS -> List.of(Option.MAIN, Option.SRC);
      case MAIN -> List.of(Option.ENTRY_POINTS);
      default -> List.of();
    };
  }

  /** These settings, over the defaults of {@code powerbuild} where those differ. */
  public Settings withPowerbuildDefaults() {
    Settings result = copy();
    for (Option option : Option.values()) {
      if (option.row.offInPowerbuild && !has(option)) {
        result.store(option, false);
      }
    }
    return result;
  }

  /** These settings; but a site that is only served takes just the path of a base elsewhere. */
  public Settings withServedBase() {
    String base = text(Option.BASE);
    int host = base == null ? -1 : base.indexOf("//");
    if (base == null || host < 0 || has(Option.SITE) || !isOn(Option.SERVE)) {
      return this;
    }
    Settings result = copy();
    result.store(Option.BASE, base.substring(Math.max(base.indexOf('/', host + 2), host + 1)));
    return result;
  }

  /** The values of the options that shape units, in the table's order and with their defaults. */
  public Map<Option, Object> forUnits() {
    Map<Option, Object> shaping = new LinkedHashMap<>();
    for (Option option : Option.values()) {
      Row row = option.row;
      if (row.shapesUnits) {
        Object value = row.type == Type.LIST ? Boolean.valueOf(isInUse(option)) : value(option);
        shaping.put(option, value == null ? row.type.absent() : value);
      }
      // A row can name only an earlier one, so this replaces that one's own value.
      if (row.impliedForUnits != null && isInUse(option)) {
        shaping.put(row.impliedForUnits, true);
      }
    }
    shaping.put(Option.SITE, isSite());
    if (isSite()) {
      shaping.put(Option.FORMAT, "esm");
    }
    return shaping;
  }

  /** Whether the target is a site, whose scripts are always ES modules. */
  public boolean isSite() {
    return has(Option.SITE) || (isOn(Option.SERVE) && !has(Option.OUTPUT) && !has(Option.OUT_DIR));
  }

  /** Whether it was given. */
  public boolean has(Option option) {
    return values.containsKey(option);
  }

  /** Whether it was given, and as more than {@code false} or an empty list. */
  boolean isInUse(Option option) {
    Object value = values.get(option);
    return value instanceof List<?> items
        ? !items.isEmpty()
        : value != null && !value.equals(false);
  }

  public boolean isOn(Option option) {
    return Boolean.TRUE.equals(value(option));
  }

  public @Nullable String text(Option option) {
    return (String) value(option);
  }

  private @Nullable Object value(Option option) {
    Object value = values.getOrDefault(option, option.row.byDefault);
    return value instanceof Option followed ? value(followed) : value;
  }

  @SuppressWarnings("unchecked")
  public List<String> list(Option option) {
    return (List<String>) values.getOrDefault(option, List.of());
  }

  @SuppressWarnings("unchecked")
  public Map<String, String> pairs(Option option) {
    return (Map<String, String>) values.getOrDefault(option, Map.of());
  }

  @SuppressWarnings("unchecked")
  public List<Include> includes() {
    return (List<Include>) values.getOrDefault(Option.INCLUDES, List.of());
  }

  /** The folder at which the option's paths start. */
  public Path folder(Option option, Path workingFolder) {
    return folders.getOrDefault(option, workingFolder);
  }

  private void store(Option option, Object value) {
    values.put(option, value);
    givenAs.remove(option);
    cleared.remove(option);
    if (folder != null) {
      folders.put(option, folder);
    }
  }

  private void forget(Option option) {
    for (Option stored : Option.values()) {
      if (stored == option || givenAs.get(stored) == option) {
        values.remove(stored);
        folders.remove(stored);
        givenAs.remove(stored);
      }
    }
  }

  /** A new list or map, since copies of these settings share the old one. */
  private static Object joined(@Nullable Object first, Object second) {
    if (first instanceof Map<?, ?> pairs) {
      Map<Object, Object> all = new LinkedHashMap<>(pairs);
      all.putAll((Map<?, ?>) second);
      return all;
    }
    if (first instanceof List<?> items) {
      List<Object> all = new ArrayList<>(items);
      all.addAll((List<?>) second);
      return all;
    }
    return second;
  }
}
