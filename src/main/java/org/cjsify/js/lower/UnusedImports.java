package org.cjsify.js.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.scope.Scopes;

/** Drops from a bound tree the imports and aliases that no value uses, since they may be types. */
final class UnusedImports extends Rewriter {
  private final Scopes scopes;

  /** How often each variable is mentioned. Only a file with aliases needs counting. */
  private final Map<Binding, int[]> uses = new HashMap<>();

  private final Set<Stmt> droppedAliases = new HashSet<>();
  private final Set<Binding> dropped = new HashSet<>();

  private UnusedImports(Scopes scopes) {
    this.scopes = scopes;
  }

  /**
   * @param aliases the declarations that {@code import A = …} became, less those exported
   */
  static void drop(Program program, Scopes scopes, List<Stmt.Var> aliases) {
    UnusedImports unused = new UnusedImports(scopes);
    if (!aliases.isEmpty()) {
      unused.dropAliases(program, aliases);
    }
    List<Stmt> kept = new ArrayList<>(program.body.size());
    for (Stmt stmt : program.body) {
      if (!(stmt instanceof ModuleStmt.Import declaration) || unused.keeps(declaration)) {
        kept.add(stmt);
      }
    }
    program.body = kept;
    if (!unused.dropped.isEmpty()) {
      scopes.top().bindings.removeAll(unused.dropped);
    }
  }

  private boolean keeps(ModuleStmt.Import declaration) {
    if (declaration.specifiers.isEmpty() && declaration.namespace == null) {
      return true;
    }
    List<ModuleStmt.Specifier> kept = new ArrayList<>(declaration.specifiers.size());
    for (ModuleStmt.Specifier specifier : declaration.specifiers) {
      if (keeps(specifier.local())) {
        kept.add(specifier);
      }
    }
    declaration.specifiers = kept;
    if (declaration.namespace != null && !keeps(declaration.namespace)) {
      declaration.namespace = null;
    }
    return !kept.isEmpty() || declaration.namespace != null;
  }

  private boolean keeps(Expr.Identifier local) {
    Binding binding = requireNonNull(local.binding);
    boolean used = uses.isEmpty() ? scopes.references(binding).length > 0 : count(binding)[0] > 0;
    if (!used) {
      dropped.add(binding);
    }
    return used;
  }

  private int[] count(Binding binding) {
    int[] count = uses.get(binding);
    if (count == null) {
      count = new int[1];
      uses.put(binding, count);
    }
    return count;
  }

  /** Later aliases go first, since one may be the only use of an earlier one. */
  private void dropAliases(Program program, List<Stmt.Var> aliases) {
    stmts(program.body);
    for (int i = aliases.size() - 1; i >= 0; i--) {
      Stmt.Declarator alias = aliases.get(i).declarators.get(0);
      Binding binding = requireNonNull(((Expr.Identifier) alias.target).binding);
      // Its own declaration is one mention.
      if (count(binding)[0] == 1) {
        droppedAliases.add(aliases.get(i));
        requireNonNull(binding.scope).bindings.remove(binding);
        if (StatementLowering.rootOf(requireNonNull(alias.value)) instanceof Expr.Identifier root) {
          count(requireNonNull(root.binding))[0]--;
        }
      }
    }
    new Rewriter() {
      @Override
      public void stmts(List<Stmt> stmts) {
        stmts.removeAll(droppedAliases);
        super.stmts(stmts);
      }
    }.stmts(program.body);
  }

  @Override
  public Expr expr(Expr expr) {
    if (expr instanceof Expr.Identifier name && name.binding != null) {
      count(name.binding)[0]++;
    }
    return super.expr(expr);
  }

  @Override
  public Expr target(Expr target) {
    return expr(target);
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    if (stmt instanceof ModuleStmt.ExportList list) {
      for (ModuleStmt.Specifier specifier : list.specifiers) {
        expr(specifier.local());
      }
    }
    return super.stmt(stmt);
  }
}
