package org.cjsify.unit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.cjsify.option.Option;
import org.cjsify.option.Settings;

/**
 * The options that a {@link Unit} depends on: those whose row says that they shape units. No other
 * can be read here, so none can be missing from the cache's key.
 */
public final class UnitOptions {
  private final Map<Option, Object> values;
  private final BuildMode mode;

  // Every file asks for these several times, and an enum's hash is a native call.
  private final boolean node;
  private final boolean minify;
  private final boolean es5;
  private final boolean esm;

  private UnitOptions(Map<Option, Object> values, BuildMode mode) {
    this.values = values;
    this.mode = mode;
    node = isOn(Option.NODE);
    minify = isOn(Option.MINIFY);
    es5 = value(Option.TARGET).equals("es5");
    esm = value(Option.FORMAT).equals("esm");
  }

  /** {@code environment} holds the build's own variables, of which {@code NODE_ENV} is read. */
  public static UnitOptions of(Settings settings, Map<String, String> environment) {
    Map<Option, Object> values = settings.forUnits();
    boolean minify = Boolean.TRUE.equals(values.get(Option.MINIFY));
    return new UnitOptions(
        values, BuildMode.of(settings.pairs(Option.DEFINES), environment, minify));
  }

  /** Whether {@code NODE_ENV} is {@code production}. */
  public boolean production() {
    return mode.isProduction();
  }

  /** Whether Node's globals are supplied. */
  public boolean node() {
    return node;
  }

  public boolean minify() {
    return minify;
  }

  /** Whether minified code goes through Closure Compiler too. */
  public boolean compress() {
    return isOn(Option.COMPRESS);
  }

  /** Whether newer syntax is lowered. */
  public boolean es5() {
    return es5;
  }

  /** Whether the output is an ES module, and not a UMD script. */
  public boolean esm() {
    return esm;
  }

  /** Whether the target is a site, in which pages are entries and workers get files. */
  public boolean site() {
    return isOn(Option.SITE);
  }

  /** Where a site is served. It ends in a slash. */
  public String base() {
    return (String) value(Option.BASE);
  }

  /** The value of {@code NODE_ENV}. */
  public String modeName() {
    return mode.name();
  }

  /** Whether units get mappings. */
  public boolean sourceMap() {
    return isOn(Option.MAP);
  }

  /** Whether those of packages and built-in modules do too. */
  public boolean npmSourceMaps() {
    return isOn(Option.NPM_SOURCE_MAPS);
  }

  /** Whether mappings come with their sources' text. */
  public boolean inlineSources() {
    return isOn(Option.INLINE_SOURCES);
  }

  /** Whether a computed require in the project's own code warns. */
  public boolean warnComputedRequires() {
    return !isOn(Option.ADDITIONAL_DEPENDENCIES);
  }

  /** JavaScript literals by dotted name: the user's, and those of {@link BuildMode}. */
  @SuppressWarnings("unchecked")
  public Map<String, String> defines() {
    return mode.withConstants((Map<String, String>) value(Option.DEFINES), node(), base());
  }

  /** Every option as text, to file cached results under. */
  public List<String> key() {
    List<String> parts = new ArrayList<>();
    parts.add("mode=" + mode.literal);
    for (Map.Entry<Option, Object> entry : values.entrySet()) {
      String name = entry.getKey().name();
      if (entry.getValue() instanceof Map<?, ?> pairs) {
        for (Map.Entry<?, ?> pair : new TreeMap<>(pairs).entrySet()) {
          parts.add(name + " " + pair.getKey() + "=" + pair.getValue());
        }
      } else {
        parts.add(name + "=" + entry.getValue());
      }
    }
    return parts;
  }

  /** These options with more keys in {@code import.meta.env}. The user's defines win. */
  @SuppressWarnings("unchecked")
  public UnitOptions withMetaEnv(Map<String, String> variables) {
    Map<String, String> given = (Map<String, String>) value(Option.DEFINES);
    return with(Option.DEFINES, BuildMode.withVariables(given, variables));
  }

  /** These options for a file of a directory build, which runs under Node itself. */
  public UnitOptions forLoneFile(boolean mapped) {
    return with(Option.NODE, false)
        .with(Option.MAP, sourceMap() && mapped)
        .with(Option.NPM_SOURCE_MAPS, true)
        .with(Option.ADDITIONAL_DEPENDENCIES, true);
  }

  /** These options for code that has no source to be mapped to. */
  public UnitOptions unmapped() {
    return with(Option.MAP, false);
  }

  /** These options for large data: one compact ES5 string, which further work would only copy. */
  UnitOptions verbatim() {
    return unmapped()
        .with(Option.MINIFY, false)
        .with(Option.COMPRESS, false)
        .with(Option.TARGET, "esnext");
  }

  private UnitOptions with(Option option, Object value) {
    Map<Option, Object> changed = new LinkedHashMap<>(values);
    changed.put(option, value);
    return new UnitOptions(changed, mode);
  }

  private boolean isOn(Option option) {
    return (Boolean) value(option);
  }

  private Object value(Option option) {
    return Objects.requireNonNull(values.get(option), "its row does not say that it shapes units");
  }
}
