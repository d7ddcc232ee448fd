package org.cjsify.builtin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cjsify.source.Resources;
import org.jspecify.annotations.Nullable;

/**
 * The libraries that code lowered to ES5 calls, as built-in modules: our own, and the polyfills of
 * Closure Compiler's that they need. Each adds to the variable {@link #NAMESPACE}, which the bundle
 * declares.
 */
public final class Es5Libraries {
  public static final String NAMESPACE = "$jscomp";

  /** What the module name of each library starts with. */
  public static final String PREFIX = BuiltIns.PREFIX + "es5/";

  private Es5Libraries() {}

  /** The module for a library, such as {@code classes} or {@code es6/symbol}. */
  public static String module(String library) {
    return PREFIX + library + ".js";
  }

  static byte @Nullable [] read(String name) {
    byte[] own = Resources.find(Es5Libraries.class, name.substring(BuiltIns.PREFIX.length()));
    if (own != null) {
      return own;
    }
    byte[] saved =
        Libraries.resource("com/google/javascript/jscomp/js/" + name.substring(PREFIX.length()));
    if (saved == null) {
      return null;
    }
    // A library names the ones that it needs in directives, and the first declares the namespace.
    String text = new String(saved, UTF_8).replace("var " + NAMESPACE + " =", NAMESPACE + " =");
    return Pattern.compile("(?m)^'require ([^']+)';")
        .matcher(text)
        .replaceAll(Es5Libraries::requires)
        .getBytes(UTF_8);
  }

  private static String requires(MatchResult directive) {
    StringBuilder calls = new StringBuilder();
    for (String library : directive.group(1).strip().split("\\s+", -1)) {
      calls.append("require('").append(module(library)).append("');");
    }
    return calls.toString();
  }
}
