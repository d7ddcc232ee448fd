package org.cjsify.js.minify;

import static java.util.Objects.requireNonNull;

import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Pattern;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;
import org.jspecify.annotations.Nullable;

/** A walk that tells the uses of variables from their declarations, and changes nothing. */
abstract class ReferenceWalker extends Rewriter {
  /** An identifier that is read or written. */
  abstract void use(Expr.Identifier identifier);

  void write(Expr.Identifier identifier) {
    use(identifier);
  }

  /** An identifier that is declared; {@code isVar} if it belongs to the whole function. */
  void declare(Expr.Identifier identifier, boolean isVar) {}

  @Override
  public Expr expr(Expr expr) {
    if (expr.kind == Kind.IDENTIFIER) {
      use((Expr.Identifier) expr);
    } else {
      expr.rewriteChildren(this);
    }
    return expr;
  }

  @Override
  public final Expr target(Expr target) {
    if (target.kind == Kind.IDENTIFIER) {
      write((Expr.Identifier) target);
    } else {
      target.rewriteChildren(this);
      visitedTarget(target);
    }
    return target;
  }

  /** A member or pattern that is written, or a default that is declared, after its value. */
  void visitedTarget(Expr target) {}

  @Override
  public Stmt stmt(Stmt stmt) {
    switch (stmt.kind) {
      case VAR -> variables((Stmt.Var) stmt);
      case FUNCTION_DECLARATION -> {
        Function function = ((Stmt.FunctionDecl) stmt).function;
        declareName(function.name);
        function(function);
      }
      case CLASS_DECLARATION -> {
        ClassBody body = ((Stmt.ClassDecl) stmt).body;
        classBody(body);
        declareName(body.name);
      }
      case FOR_EACH -> forEach((Stmt.ForEach) stmt);
      case TRY -> tryCatch((Stmt.Try) stmt);
      case IMPORT -> imports((ModuleStmt.Import) stmt);
      case EXPORT_LIST -> exports((ModuleStmt.ExportList) stmt);
      default -> stmt.rewriteChildren(this);
    }
    return stmt;
  }

  @Override
  public void function(Function function) {
    parameters(function);
    stmts(function.body);
  }

  final void parameters(Function function) {
    for (int i = 0; i < function.parameters.size(); i++) {
      declareAll(function.parameters.get(i), false);
    }
  }

  final void declareName(Expr.@Nullable Identifier name) {
    if (name != null) {
      declare(name, false);
    }
  }

  final void variables(Stmt.Var stmt) {
    for (int i = 0; i < stmt.declarators.size(); i++) {
      declarator(stmt.declarators.get(i), stmt.keyword == Stmt.Keyword.VAR);
    }
  }

  void declarator(Stmt.Declarator declarator, boolean isVar) {
    if (declarator.value != null) {
      expr(declarator.value);
    }
    declareAll(declarator.target, isVar);
  }

  /** Walks a declaring pattern in the order in which it runs. */
  final void declareAll(Expr pattern, boolean isVar) {
    switch (pattern.kind) {
      case IDENTIFIER -> declare((Expr.Identifier) pattern, isVar);
      case REST -> declareAll(((Pattern.Rest) pattern).target, isVar);
      case DEFAULT -> {
        expr(((Pattern.Default) pattern).value);
        visitedTarget(pattern);
        declareAll(((Pattern.Default) pattern).target, isVar);
      }
      case ARRAY_PATTERN -> {
        for (Expr item : ((Pattern.ArrayPattern) pattern).items) {
          declareAll(item, isVar);
        }
      }
      case OBJECT_PATTERN -> {
        for (Property property : ((Pattern.ObjectPattern) pattern).properties) {
          if (property.computed) {
            expr(requireNonNull(property.key));
          }
          declareAll(requireNonNull(property.value), isVar);
        }
      }
      default -> {}
    }
  }

  private void forEach(Stmt.ForEach loop) {
    expr(loop.right);
    if (loop.left instanceof Stmt.Var declaration) {
      variables(declaration);
    } else {
      target((Expr) loop.left);
    }
    stmt(loop.body);
  }

  private void tryCatch(Stmt.Try stmt) {
    block(stmt.body);
    if (stmt.handler != null) {
      handler(stmt.parameter, stmt.handler);
    }
    if (stmt.finalizer != null) {
      block(stmt.finalizer);
    }
  }

  void handler(@Nullable Expr parameter, Stmt.Block body) {
    if (parameter != null) {
      declareAll(parameter, false);
    }
    stmts(body.body);
  }

  private void imports(ModuleStmt.Import stmt) {
    declareName(stmt.namespace);
    for (ModuleStmt.Specifier specifier : stmt.specifiers) {
      declareName(specifier.local());
    }
  }

  /** An exported name counts as written, so that no rule takes its value for known. */
  private void exports(ModuleStmt.ExportList stmt) {
    if (stmt.from == null) {
      for (ModuleStmt.Specifier specifier : stmt.specifiers) {
        write(specifier.local());
      }
    }
  }
}
