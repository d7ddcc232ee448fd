package org.cjsify.unit;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Escapes;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.module.Constants;
import org.jspecify.annotations.Nullable;

/**
 * Reads a computed specifier as a pattern of files.
 *
 * <pre>
 * `./locales/${name}.json`   →  ./locales/*.json
 * '../' + name + '.svg?raw'  →  ../*.svg, with the query ?raw
 * </pre>
 */
final class ComputedRequests {
  /** Stands for a computed part, since no file's name holds it. */
  private static final char PART = '\0';

  private final List<String> patterns = new ArrayList<>();
  private @Nullable String query;

  private ComputedRequests() {}

  /** Null unless the argument is a pattern, or chooses among patterns and constants. */
  static @Nullable Glob globOf(Expr argument, Glob.Form form, boolean json) {
    ComputedRequests found = new ComputedRequests();
    return found.add(argument) && found.query != null
        ? new Glob(form, found.patterns, found.query, "", json)
        : null;
  }

  private boolean add(Expr argument) {
    if (argument instanceof Expr.Conditional choice) {
      Boolean truth = Constants.truthOf(choice.test);
      return (Boolean.FALSE.equals(truth) || add(choice.then))
          && (Boolean.TRUE.equals(truth) || add(choice.otherwise));
    }
    String constant = RequireCalls.specifierOf(argument);
    if (constant != null) {
      return patterns.add(Glob.CONSTANT + constant);
    }
    StringBuilder spelt = new StringBuilder();
    spell(argument, spelt);
    int mark = spelt.indexOf("?");
    String path = mark < 0 ? spelt.toString() : spelt.substring(0, mark);
    String own = spelt.substring(path.length());
    if (!isPattern(path) || own.indexOf(PART) >= 0 || (query != null && !query.equals(own))) {
      return false;
    }
    query = own;
    return patterns.add(path.replace(PART, '*'));
  }

  private static void spell(Expr expr, StringBuilder out) {
    if (expr instanceof Expr.Template template && template.tag == null) {
      for (int i = 0; i < template.raws.size(); i++) {
        out.append(Escapes.cook(template.raws.get(i)));
        if (i < template.substitutions.size()) {
          spell(template.substitutions.get(i), out);
        }
      }
    } else if (expr instanceof Expr.Binary sum
        && sum.operator == Operator.ADD
        && startsWithText(sum)) {
      spell(sum.left, out);
      spell(sum.right, out);
    } else if (Constants.valueOf(expr) instanceof String text) {
      out.append(text);
    } else if (out.length() == 0 || out.charAt(out.length() - 1) != PART) {
      out.append(PART);
    }
  }

  /** Whether every {@code +} of a chain joins texts, where {@code 1 + 2 + 'a'} first adds. */
  private static boolean startsWithText(Expr.Binary sum) {
    Expr first = sum.left;
    while (first instanceof Expr.Binary inner && inner.operator == Operator.ADD) {
      first = inner.left;
    }
    return first instanceof Literal.Str
        || (first instanceof Expr.Template text && text.tag == null);
  }

  private static boolean isPattern(String path) {
    int first = path.indexOf(PART);
    int dot = path.lastIndexOf('.');
    if (first < 0 || !(path.startsWith("./") || path.startsWith("../"))) {
      return false;
    }
    // No listing gives a path that is spelt with a detour, and * would be taken for a part.
    String rest = path.substring(first);
    boolean plain = !rest.contains("/./") && !rest.contains("/../") && !rest.contains("//");
    return plain
        && path.indexOf('*') < 0
        && dot > Math.max(path.lastIndexOf(PART), path.lastIndexOf('/'))
        && dot < path.length() - 1;
  }
}
