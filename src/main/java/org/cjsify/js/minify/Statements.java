package org.cjsify.js.minify;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Stmt;

/** Questions about statements that several rules ask. */
final class Statements {
  private Statements() {}

  static boolean declares(Stmt stmt) {
    return stmt.kind == Kind.VAR
        || stmt.kind == Kind.FUNCTION_DECLARATION
        || stmt.kind == Kind.CLASS_DECLARATION;
  }

  /** Whether it declares a function, which exists from the start of its scope. */
  static boolean isHoisted(Node stmt) {
    return switch (stmt.kind) {
      case FUNCTION_DECLARATION -> true;
      case LABELED -> isHoisted(((Stmt.Labeled) stmt).body);
      case EXPORT_DECLARATION -> isHoisted(((ModuleStmt.ExportDecl) stmt).declaration);
      case EXPORT_DEFAULT -> isHoisted(((ModuleStmt.ExportDefault) stmt).value);
      default -> false;
    };
  }

  static boolean anyHoisted(List<Stmt> stmts) {
    for (int i = stmts.size() - 1; i >= 0; i--) {
      if (isHoisted(stmts.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Whether it declares a name in the block that holds it. */
  static boolean isLexical(Stmt stmt) {
    if (stmt instanceof Stmt.Var variables) {
      return variables.keyword != Stmt.Keyword.VAR;
    }
    return stmt.kind == Kind.CLASS_DECLARATION || isHoisted(stmt);
  }

  static boolean hasLexical(List<Stmt> stmts) {
    for (int i = 0; i < stmts.size(); i++) {
      if (isLexical(stmts.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the statement after this one cannot be reached through it. */
  static boolean jumps(Stmt stmt) {
    return switch (last(stmt).kind) {
      case RETURN, THROW, BREAK, CONTINUE -> true;
      default -> false;
    };
  }

  /** The last statement of a block, or else {@code stmt} itself. */
  static Stmt last(Stmt stmt) {
    return stmt instanceof Stmt.Block block && !block.body.isEmpty()
        ? block.body.get(block.body.size() - 1)
        : stmt;
  }

  /** The statements as one, in braces only if they need them. */
  static Stmt of(List<Stmt> stmts) {
    if (stmts.isEmpty()) {
      return new Stmt.Empty();
    }
    return stmts.size() == 1 && !isLexical(stmts.get(0)) ? stmts.get(0) : new Stmt.Block(stmts);
  }

  /** The inverse of {@link #of}. */
  static List<Stmt> listOf(Stmt stmt) {
    if (stmt instanceof Stmt.Block block) {
      return block.body;
    }
    List<Stmt> list = new ArrayList<>(1);
    if (stmt.kind != Kind.EMPTY) {
      list.add(stmt);
    }
    return list;
  }
}
