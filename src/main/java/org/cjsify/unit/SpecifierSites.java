package org.cjsify.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;
import org.jspecify.annotations.Nullable;

/** The constant specifiers of a file, found in one walk, each with the way to put another there. */
final class SpecifierSites extends Rewriter {
  /**
   * One specifier.
   *
   * @param imported whether Node resolves it as an import, which must name its file in full
   * @param lacksAttributes whether it is that of a declaration with no {@code with}
   */
  record Site(
      Literal.Str text, boolean imported, boolean lacksAttributes, Consumer<Literal.Str> setter) {}

  private final List<Site> sites = new ArrayList<>();
  private final @Nullable Binding require;

  private SpecifierSites(@Nullable Binding require) {
    this.require = require;
  }

  static List<Site> of(ParsedFile file) {
    SpecifierSites walk = new SpecifierSites(file.scopes.free("require"));
    walk.stmts(file.program.body);
    return walk.sites;
  }

  @Override
  public Expr expr(Expr expr) {
    if (expr instanceof Expr.ImportCall call && call.request instanceof Literal.Str text) {
      sites.add(new Site(text, true, false, now -> call.request = now));
    } else if (expr instanceof Expr.Call call
        && call.callee instanceof Expr.Identifier id
        && require != null
        && require.equals(id.binding)
        && !call.arguments.isEmpty()
        && call.arguments.get(0) instanceof Literal.Str text) {
      sites.add(new Site(text, false, false, now -> call.arguments.set(0, now)));
    }
    return super.expr(expr);
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    if (stmt instanceof ModuleStmt.Import declaration) {
      add(declaration, declaration.from, now -> declaration.from = now);
    } else if (stmt instanceof ModuleStmt.ExportAll all) {
      add(all, all.from, now -> all.from = now);
    } else if (stmt instanceof ModuleStmt.ExportList list && list.from != null) {
      add(list, list.from, now -> list.from = now);
    }
    return super.stmt(stmt);
  }

  private void add(ModuleStmt declaration, Literal.Str text, Consumer<Literal.Str> setter) {
    sites.add(new Site(text, true, declaration.attributes.isEmpty(), setter));
  }
}
