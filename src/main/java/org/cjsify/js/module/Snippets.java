package org.cjsify.js.module;

import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.parse.Goal;
import org.cjsify.js.parse.Parser;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/** Reads the bits of JavaScript that options hold. */
public final class Snippets {
  private Snippets() {}

  /** The tree of {@code js}, or null if it is not one expression. */
  public static @Nullable Expr expression(String js) {
    try {
      List<Stmt> body = Parser.parse(Source.of("", "(" + js + "\n)"), Goal.SCRIPT).program().body;
      return body.size() == 1
              && body.get(0) instanceof Stmt.ExprStmt only
              && only.expr.parenthesized
          ? only.expr
          : null;
    } catch (SourceException e) {
      return null;
    }
  }

  /** Whether it is names with dots between, such as {@code a.b}. */
  public static boolean isDottedName(String text) {
    for (String part : text.split("\\.", -1)) {
      if (!isPlainName(part)) {
        return false;
      }
    }
    return true;
  }

  /** Whether it is a word, reserved or not, with no escapes. */
  public static boolean isPlainName(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!Character.isLetter(c) && c != '_' && c != '$' && (i == 0 || c < '0' || c > '9')) {
        return false;
      }
    }
    return !text.isEmpty();
  }
}
