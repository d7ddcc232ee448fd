package org.cjsify.unit;

import java.util.Map;
import java.util.TreeMap;
import org.cjsify.js.module.Defines;
import org.cjsify.source.ByteBuilder;

/** The build's {@code NODE_ENV}, and the constants that every build defines. */
final class BuildMode {
  private static final String NODE_ENV = "process.env.NODE_ENV";
  private static final String PRODUCTION = "production";

  /** As JavaScript. A define may give any literal. */
  final String literal;

  private BuildMode(String literal) {
    this.literal = literal;
  }

  /** From a define, else from the build's own variables, else by whether it minifies. */
  static BuildMode of(
      Map<String, String> defines, Map<String, String> environment, boolean minify) {
    String defined = defines.get(NODE_ENV);
    if (defined != null) {
      return new BuildMode(
          Defines.constant(defined) instanceof String name ? quoted(name) : defined);
    }
    String name = environment.getOrDefault("NODE_ENV", "");
    return new BuildMode(quoted(!name.isEmpty() ? name : minify ? PRODUCTION : "development"));
  }

  private static String quoted(String text) {
    return new ByteBuilder(text.length() + 2).addQuoted(text).toString();
  }

  boolean isProduction() {
    return literal.equals(quoted(PRODUCTION));
  }

  /** The user's defines, over those of every build. */
  Map<String, String> withConstants(Map<String, String> given, boolean emulatesNode) {
    Map<String, String> all = new TreeMap<>();
    if (emulatesNode) {
      all.put(NODE_ENV, literal);
    }
    if (emulatesNode && !given.containsKey("process")) {
      all.put("process.browser", "true");
    }
    if (!given.containsKey("import.meta")) {
      all.put("import.meta.hot", "undefined");
      if (!given.containsKey(Defines.META_ENV)) {
        addMetaEnv(all);
      }
    }
    all.putAll(given);
    return all;
  }

  private void addMetaEnv(Map<String, String> defines) {
    defines.put("import.meta.env.MODE", literal);
    defines.put("import.meta.env.DEV", String.valueOf(!isProduction()));
    defines.put("import.meta.env.PROD", String.valueOf(isProduction()));
    defines.put("import.meta.env.BASE_URL", "\"/\"");
    defines.put("import.meta.env.SSR", "false");
  }
}
