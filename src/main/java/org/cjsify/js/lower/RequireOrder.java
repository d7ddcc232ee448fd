package org.cjsify.js.lower;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Stmt;

/**
 * Keeps {@code import a = require()} in its turn among the imports, which are hoisted. A package is
 * left alone, since an import of it may find another file than a require does.
 */
final class RequireOrder {
  private RequireOrder() {}

  // import a = require("./a"); import "./b";
  //   →  import "./a"; const a = require("./a"); import "./b";
  static void keep(Program program, List<Stmt.Var> aliases) {
    int lastImport = program.body.size() - 1;
    while (lastImport >= 0 && !isRequest(program.body.get(lastImport))) {
      lastImport--;
    }
    List<Stmt> body = new ArrayList<>();
    for (int i = 0; i < program.body.size(); i++) {
      Stmt stmt = program.body.get(i);
      if (i < lastImport
          && stmt instanceof Stmt.Var alias
          && aliases.contains(alias)
          && alias.declarators.get(0).value instanceof Expr.Call call
          && call.arguments.get(0) instanceof Literal.Str file
          && file.value().startsWith(".")) {
        body.add(new ModuleStmt.Import(List.of(), null, file));
      }
      body.add(stmt);
    }
    program.body = body;
  }

  private static boolean isRequest(Stmt stmt) {
    return stmt instanceof ModuleStmt.Import
        || stmt instanceof ModuleStmt.ExportAll
        || (stmt instanceof ModuleStmt.ExportList list && list.from != null);
  }
}
