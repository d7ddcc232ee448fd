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

  String name() {
    return literal.startsWith("\"") ? literal.substring(1, literal.length() - 1) : literal;
  }

  /** The user's defines, over one for each variable as a key of {@code import.meta.env}. */
  static Map<String, String> withVariables(
      Map<String, String> given, Map<String, String> variables) {
    Map<String, String> all = new TreeMap<>();
    if (!given.containsKey("import.meta") && !given.containsKey(Defines.META_ENV)) {
      for (Map.Entry<String, String> variable : variables.entrySet()) {
        all.put(Defines.META_ENV + "." + variable.getKey(), quoted(variable.getValue()));
      }
    }
    all.putAll(given);
    return all;
  }

  boolean isProduction() {
    return literal.equals(quoted(PRODUCTION));
  }

  /** The user's defines, over those of every build. */
  Map<String, String> withConstants(Map<String, String> given, boolean emulatesNode, String base) {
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
        addMetaEnv(all, base);
      }
    }
    all.putAll(given);
    return all;
  }

  private void addMetaEnv(Map<String, String> defines, String base) {
    defines.put("import.meta.env.MODE", literal);
    defines.put("import.meta.env.DEV", String.valueOf(!isProduction()));
    defines.put("import.meta.env.PROD", String.valueOf(isProduction()));
    defines.put("import.meta.env.BASE_URL", quoted(base));
    defines.put("import.meta.env.SSR", "false");
  }
}
