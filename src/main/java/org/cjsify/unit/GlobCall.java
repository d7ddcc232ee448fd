package org.cjsify.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Property;
import org.cjsify.js.module.Constants;
import org.cjsify.source.SourceException;

/** Reads the arguments of one call of {@code import.meta.glob}, which must be constants. */
final class GlobCall {
  private final ParsedFile file;
  private final List<String> patterns = new ArrayList<>();
  private boolean eager;
  private String member = "";
  private String query = "";

  /** Throws a {@code SourceException} for arguments that cannot be read at build time. */
  GlobCall(ParsedFile file, Expr.Call call) {
    this.file = file;
    if (call.arguments.isEmpty() || call.arguments.size() > 2) {
      throw error(call, "takes patterns, and then perhaps options");
    }
    Expr first = call.arguments.get(0);
    for (Expr pattern : first instanceof Expr.ArrayLiteral list ? list.items : List.of(first)) {
      patterns.add(text(pattern, "a pattern"));
    }
    if (call.arguments.size() == 2) {
      for (Property option : properties(call.arguments.get(1), "its options")) {
        readOption(
            keyOf(option),
            Objects.requireNonNull(option.key),
            Objects.requireNonNull(option.value));
      }
    }
  }

  Glob glob() {
    return new Glob(eager ? Glob.Form.EAGER : Glob.Form.LAZY, patterns, query, member, false);
  }

  private void readOption(String name, Expr key, Expr value) {
    switch (name) {
      case "eager" -> {
        if (!(Constants.valueOf(value) instanceof Boolean on)) {
          throw error(value, "needs true or false for eager");
        }
        eager = on;
      }
      case "import" -> {
        String wanted = text(value, "import");
        member = wanted.equals("*") ? "" : wanted;
      }
      case "query" -> query = queryOf(value);
      case "as" -> {
        // Vite's older spelling of { query: '?raw', import: 'default' }.
        query = "?" + text(value, "as");
        member = query.equals("?raw") || query.equals("?url") ? "default" : member;
      }
      default -> throw error(key, "has no option '" + name + "'; it takes eager, import and query");
    }
  }

  private String queryOf(Expr value) {
    if (!(value instanceof Expr.ObjectLiteral)) {
      String text = text(value, "query");
      return text.isEmpty() || text.startsWith("?") ? text : "?" + text;
    }
    // The names are what count: no query that cjsify knows has a value.
    StringBuilder names = new StringBuilder();
    for (Property parameter : properties(value, "query")) {
      names.append(names.length() == 0 ? '?' : '&').append(keyOf(parameter));
    }
    return names.toString();
  }

  private List<Property> properties(Expr expr, String what) {
    if (expr instanceof Expr.ObjectLiteral object) {
      boolean plain = true;
      for (Property property : object.properties) {
        plain &= property.key instanceof Literal.Str && property.value != null;
      }
      if (plain) {
        return object.properties;
      }
    }
    throw error(expr, "needs a plain object literal for " + what);
  }

  private static String keyOf(Property property) {
    return ((Literal.Str) Objects.requireNonNull(property.key)).value();
  }

  private String text(Expr expr, String what) {
    if (Constants.valueOf(expr) instanceof String text) {
      return text;
    }
    throw error(expr, "needs a constant string for " + what);
  }

  private SourceException error(Node node, String problem) {
    return file.error(node.start, node.end, "import.meta.glob " + problem);
  }
}
