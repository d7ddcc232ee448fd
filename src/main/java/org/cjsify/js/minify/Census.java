package org.cjsify.js.minify;

import java.util.List;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Pattern;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Scope;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.scope.Scopes;

/**
 * Counts each variable's uses, and finds those that may be used before they have their value. It
 * walks in the order in which code can first run, so function declarations come before their
 * neighbours.
 */
final class Census extends ReferenceWalker {
  private final ObservedNames observed = new ObservedNames();

  /** Whether a declaration here surely runs before the code after it, as far as its scope goes. */
  private boolean lexicalRunsFirst = true;

  private boolean varRunsFirst;
  private boolean exporting;

  private Census() {}

  static void take(Program program, Scopes scopes) {
    Scope top = scopes.top();
    // In sloppy code, writing to arguments writes to the parameters of the file's wrapper.
    boolean aliased = scopes.free("arguments") != null || scopes.topLevel("arguments") != null;
    for (Binding binding : top.bindings) {
      binding.pinned |= top.hasEval;
      if (binding.origin == Binding.Origin.PARAMETER) {
        binding.initialized = true;
        binding.pinned |= aliased;
      }
    }
    // In a cycle of imports, an exported function can run before its module's first statement.
    Census census = new Census();
    census.list(program.body, true, !program.module);
    census.observed.pin();
  }

  @Override
  void use(Expr.Identifier identifier) {
    Binding binding = identifier.binding;
    if (binding == null) {
      return;
    }
    binding.uses++;
    if (!binding.initialized) {
      binding.usedEarly = true;
    }
  }

  @Override
  void write(Expr.Identifier identifier) {
    use(identifier);
    if (identifier.binding != null) {
      identifier.binding.assigned = true;
    }
  }

  @Override
  void declare(Expr.Identifier identifier, boolean isVar) {
    Binding binding = identifier.binding;
    if (binding != null) {
      binding.initialized |= isVar ? varRunsFirst : lexicalRunsFirst;
      binding.assigned |= isVar && binding.origin == Binding.Origin.PARAMETER;
      binding.pinned |= exporting;
    }
  }

  @Override
  public Expr expr(Expr expr) {
    switch (expr.kind) {
      case IDENTIFIER -> use((Expr.Identifier) expr);
      case MEMBER, INDEX -> observed.noteRead(expr);
      case ASSIGN -> observed.noteValue(((Expr.Assign) expr).target, ((Expr.Assign) expr).value);
      case FUNCTION -> {
        Expr.Identifier name = ((Expr.FunctionExpr) expr).function.name;
        if (name != null && name.binding != null) {
          name.binding.initialized = true;
        }
      }
      default -> {}
    }
    expr.rewriteChildren(this);
    return expr;
  }

  @Override
  void visitedTarget(Expr target) {
    if (target instanceof Pattern.Default element) {
      observed.noteValue(element.target, element.value);
    }
  }

  @Override
  void declarator(Stmt.Declarator declarator, boolean isVar) {
    observed.noteValue(declarator.target, declarator.value);
    super.declarator(declarator, isVar);
  }

  @Override
  public void classBody(ClassBody body) {
    observed.noteClass(body);
    super.classBody(body);
  }

  @Override
  public void function(Function function) {
    boolean outerLexical = lexicalRunsFirst;
    boolean outerVar = varRunsFirst;
    boolean outerExporting = exporting;
    lexicalRunsFirst = true;
    exporting = false;
    observed.noteFunction(function);
    parameters(function);
    list(function.body, true, true);
    lexicalRunsFirst = outerLexical;
    varRunsFirst = outerVar;
    exporting = outerExporting;
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    boolean outerLexical = lexicalRunsFirst;
    lexicalRunsFirst |= stmt.kind != Kind.VAR && stmt.kind != Kind.CLASS_DECLARATION;
    varRunsFirst &= stmt.kind == Kind.VAR;
    exporting = stmt.kind == Kind.EXPORT_DECLARATION || (exporting && Statements.declares(stmt));
    if (stmt instanceof Stmt.Switch choice) {
      switchCases(choice);
    } else {
      super.stmt(stmt);
    }
    exporting = false;
    lexicalRunsFirst = outerLexical;
    return stmt;
  }

  /** A clause can be entered past the declarations of those before it. */
  private void switchCases(Stmt.Switch stmt) {
    expr(stmt.subject);
    lexicalRunsFirst = false;
    for (Stmt.Case clause : stmt.cases) {
      if (clause.test != null) {
        expr(clause.test);
      }
      list(clause.body, false, false);
    }
  }

  @Override
  public void stmts(List<Stmt> stmts) {
    list(stmts, false, true);
  }

  /**
   * @param startsFirst whether nothing can call the list's functions before its first statement
   */
  private void list(List<Stmt> stmts, boolean isFunctionBody, boolean startsFirst) {
    int first = 0;
    while (startsFirst && first < stmts.size() && runsNoCode(stmts.get(first))) {
      varRunsFirst = isFunctionBody;
      stmt(stmts.get(first++));
    }
    for (int i = first; i < stmts.size(); i++) {
      if (Statements.isHoisted(stmts.get(i))) {
        stmt(stmts.get(i));
      }
    }
    for (int i = first; i < stmts.size(); i++) {
      if (!Statements.isHoisted(stmts.get(i))) {
        varRunsFirst = isFunctionBody;
        stmt(stmts.get(i));
      }
    }
    varRunsFirst = false;
  }

  private static boolean runsNoCode(Stmt stmt) {
    if (!(stmt instanceof Stmt.Var variables)) {
      return false;
    }
    for (int i = 0; i < variables.declarators.size(); i++) {
      Stmt.Declarator declarator = variables.declarators.get(i);
      if (declarator.target.kind != Kind.IDENTIFIER
          || !(declarator.value == null || declarator.value instanceof Literal)) {
        return false;
      }
    }
    return true;
  }
}
