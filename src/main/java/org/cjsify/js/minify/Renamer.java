package org.cjsify.js.minify;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Scope;
import org.cjsify.js.ast.Stmt;
import org.jspecify.annotations.Nullable;

/**
 * Finds where each variable is declared and used in the simplified tree, for {@link Naming}. Labels
 * and private names, which are simpler, it renames as it goes.
 */
final class Renamer extends ReferenceWalker {
  private final Naming naming = new Naming();
  private final ShortNames freeNames = new ShortNames(Set.of());
  private final Map<String, String> privateNames = new HashMap<>();
  private final Map<String, String> labels = new HashMap<>();
  private final boolean keepsPrivateNames;
  private Naming.Region region = naming.open(null);
  private Naming.Region function = region;
  private int labelDepth;
  private int symbolUses;

  private Renamer(boolean keepsPrivateNames) {
    this.keepsPrivateNames = keepsPrivateNames;
  }

  static void rename(Program program, Scope top) {
    Renamer walk = new Renamer(top.hasEval);
    for (Binding binding : top.bindings) {
      if (binding.origin == Binding.Origin.PARAMETER) {
        walk.naming.declare(binding, walk.region, walk.region);
      }
    }
    walk.stmts(program.body);
    walk.naming.close(walk.region);
    walk.naming.assign();
  }

  @Override
  void use(Expr.Identifier identifier) {
    if (identifier.binding == null) {
      naming.reserve(identifier.name);
    } else {
      symbolUses += identifier.binding.symbol < 0 ? 0 : 1;
      naming.use(identifier.binding, region);
    }
  }

  @Override
  void declare(Expr.Identifier identifier, boolean isVar) {
    Binding binding = identifier.binding;
    if (binding == null) {
      naming.reserve(identifier.name);
    } else {
      boolean wide =
          isVar
              || (binding.origin == Binding.Origin.FUNCTION
                  && binding.scope != null
                  && binding.scope.isFunction);
      naming.declare(binding, wide ? function : region, region);
    }
  }

  @Override
  public Expr expr(Expr expr) {
    switch (expr.kind) {
      case IDENTIFIER -> use((Expr.Identifier) expr);
      case FUNCTION -> function(((Expr.FunctionExpr) expr).function, true);
      case CLASS -> {
        Naming.Region outer = enter();
        classBody(((Expr.ClassExpr) expr).body);
        declareName(((Expr.ClassExpr) expr).body.name);
        leave(outer);
      }
      case MEMBER -> {
        expr(((Expr.Member) expr).object);
        renamePrivate(expr);
      }
      case PRIVATE_NAME -> renamePrivate(expr);
      default -> expr.rewriteChildren(this);
    }
    return expr;
  }

  @Override
  void visitedTarget(Expr target) {
    renamePrivate(target);
  }

  @Override
  public void classBody(ClassBody body) {
    for (Property member : body.members) {
      if (member.key instanceof Expr.PrivateName key) {
        renamePrivate(key);
      }
    }
    super.classBody(body);
  }

  private void renamePrivate(Expr expr) {
    if (expr instanceof Expr.Member member && member.name.charAt(0) == '#') {
      member.name = privateName(member.name);
    } else if (expr instanceof Expr.PrivateName name) {
      name.name = privateName(name.name);
    }
  }

  /** One table for the whole file keeps every shadowing of private names as it was. */
  private String privateName(String name) {
    String renamed = keepsPrivateNames ? name : privateNames.get(name);
    if (renamed == null) {
      renamed = "#" + freeNames.get(privateNames.size());
      privateNames.put(name, renamed);
    }
    return renamed;
  }

  @Override
  public void function(Function declared) {
    function(declared, false);
  }

  /** Parameters, body and own name share a region, so none of them hides another. */
  private void function(Function inner, boolean ownsName) {
    Naming.Region outerFunction = function;
    Naming.Region outer = enter();
    function = region;
    int usesBefore = symbolUses;
    parameters(inner);
    stmts(inner.body);
    inner.selfContained = symbolUses == usesBefore;
    declareName(ownsName ? inner.name : null);
    function = outerFunction;
    leave(outer);
  }

  @Override
  public void block(Stmt.Block block) {
    stmt(block);
  }

  @Override
  void handler(@Nullable Expr parameter, Stmt.Block body) {
    Naming.Region outer = enter();
    super.handler(parameter, body);
    leave(outer);
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    switch (stmt.kind) {
      case BLOCK, FOR, FOR_EACH, SWITCH -> {
        Naming.Region outer = mayDeclare(stmt) ? enter() : null;
        super.stmt(stmt);
        if (outer != null) {
          leave(outer);
        }
      }
      case LABELED -> labeled((Stmt.Labeled) stmt);
      case BREAK -> ((Stmt.Break) stmt).label = label(((Stmt.Break) stmt).label);
      case CONTINUE -> ((Stmt.Continue) stmt).label = label(((Stmt.Continue) stmt).label);
      default -> super.stmt(stmt);
    }
    return stmt;
  }

  private static boolean mayDeclare(Stmt stmt) {
    return !(stmt instanceof Stmt.Block block) || Statements.hasLexical(block.body);
  }

  private void labeled(Stmt.Labeled stmt) {
    String original = stmt.label;
    stmt.label = freeNames.get(labelDepth++);
    String hidden = labels.put(original, stmt.label);
    stmt(stmt.body);
    labelDepth--;
    if (hidden != null) {
      labels.put(original, hidden);
    }
  }

  private @Nullable String label(@Nullable String original) {
    return original == null ? null : labels.get(original);
  }

  /** Opens a region, and returns the one around it. */
  private Naming.Region enter() {
    Naming.Region outer = region;
    region = naming.open(outer);
    return outer;
  }

  private void leave(Naming.Region outer) {
    naming.close(region);
    region = outer;
  }
}
