package org.cjsify.js.lower;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.cjsify.tsconfig.CompilerOptions;

/** How a file's elements are made: by its {@code tsconfig.json}, then by its leading comments. */
final class JsxSettings {
  final boolean automatic;
  final String importSource;
  final String factory;
  final String fragment;

  private final Map<String, String> pragmas = new HashMap<>();

  /**
   * @param head the file's text before its first token
   */
  JsxSettings(CompilerOptions options, String head) {
    if (head.contains("@")) {
      readComments(head);
    }
    String source = pragmas.getOrDefault("jsximportsource", options.jsxImportSource());
    String given = pragmas.getOrDefault("jsx", options.jsxFactory());
    String givenFragment = pragmas.getOrDefault("jsxfrag", options.jsxFragmentFactory());
    String runtime = pragmas.getOrDefault("jsxruntime", "");
    boolean askedAutomatic =
        runtime.equals("automatic") || options.jsx().startsWith("react-jsx") || !source.isEmpty();
    boolean askedClassic = options.jsx().equals("react") || !given.isEmpty();
    automatic = !runtime.equals("classic") && (askedAutomatic || !askedClassic);
    importSource = source.isEmpty() ? "react" : source;
    factory = given.isEmpty() ? "React.createElement" : given;
    fragment = givenFragment.isEmpty() ? "React.Fragment" : givenFragment;
  }

  /** As in tsc, only block comments count. */
  private void readComments(String head) {
    int at = head.startsWith("#!") ? head.indexOf('\n') : 0;
    while (at >= 0 && at < head.length()) {
      if (head.startsWith("//", at)) {
        at = head.indexOf('\n', at);
      } else if (head.startsWith("/*", at) && head.indexOf("*/", at + 2) > 0) {
        int end = head.indexOf("*/", at + 2);
        readPragmas(head.substring(at + 2, end));
        at = end + 2;
      } else {
        at++;
      }
    }
  }

  private void readPragmas(String comment) {
    int at = comment.indexOf('@');
    while (at >= 0) {
      int nameEnd = wordEnd(comment, at);
      int value = nameEnd;
      while (comment.startsWith(" ", value) || comment.startsWith("\t", value)) {
        value++;
      }
      int valueEnd = wordEnd(comment, value);
      if (valueEnd > value) {
        String name = comment.substring(at + 1, nameEnd).toLowerCase(Locale.ROOT);
        pragmas.put(name, comment.substring(value, valueEnd));
      }
      at = comment.indexOf('@', nameEnd);
    }
  }

  private static int wordEnd(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) > ' ') {
      at++;
    }
    return at;
  }
}
