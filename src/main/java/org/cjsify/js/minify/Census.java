package org.cjsify.js.minify;

import java.util.ArrayList;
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
import org.jspecify.annotations.Nullable;

/**
 * Counts each variable's uses, and finds those that may be used before they have their value. It
 * walks in the order in which code can first run, so a declared function is visited where it is
 * first mentioned.
 */
final class Census extends ReferenceWalker {
  private final ObservedNames observed = new ObservedNames();

  /** Whether a declaration here surely runs before the code after it, as far as its scope goes. */
  private boolean lexicalRunsFirst = true;

  private boolean varRunsFirst;
  private boolean exporting;

  /** The declared functions that wait for a mention, before which nothing can have called them. */
  private final List<Waiting> waiting = new ArrayList<>();

  /** The functions of the list being walked that were mentioned, and are still to be visited. */
  private @Nullable List<Function> mentioned;

  /** A function, and the {@link #mentioned} of the list that declares it. */
  private record Waiting(Function function, List<Function> mentioned) {}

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
    if (binding.waiting >= 0) {
      mention(binding);
    }
    if (!binding.initialized) {
      binding.usedEarly = true;
    }
  }

  private void mention(Binding binding) {
    if (binding.waiting >= 0) {
      Waiting due = waiting.get(binding.waiting);
      binding.waiting = -1;
      due.mentioned.add(due.function);
    }
  }

  /** A loop and no recursion, as a chain of functions that call each other may be long. */
  private void visitMentioned() {
    while (mentioned != null && !mentioned.isEmpty()) {
      function(mentioned.remove(mentioned.size() - 1));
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
    visitMentioned();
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
      case IDENTIFIER -> {
        use((Expr.Identifier) expr);
        return expr;
      }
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
    List<Function> outerMentioned = mentioned;
    lexicalRunsFirst = true;
    exporting = false;
    // Nothing that is declared in here matters to the functions outside.
    mentioned = null;
    observed.noteFunction(function);
    parameters(function);
    list(function.body, true, true);
    lexicalRunsFirst = outerLexical;
    varRunsFirst = outerVar;
    exporting = outerExporting;
    mentioned = outerMentioned;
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
    boolean hoists = Statements.anyHoisted(stmts);
    boolean waits = hoists && isFunctionBody && startsFirst && hoistLazily(stmts);
    for (int i = first; hoists && i < stmts.size(); i++) {
      if (Statements.isHoisted(stmts.get(i)) && !(waits && mayWait(stmts.get(i)) != null)) {
        stmt(stmts.get(i));
      }
    }
    for (int i = first; i < stmts.size(); i++) {
      Stmt stmt = stmts.get(i);
      if (!hoists || !Statements.isHoisted(stmt)) {
        varRunsFirst = isFunctionBody;
        stmt(stmt);
      }
    }
    for (int i = first; waits && i < stmts.size(); i++) {
      Binding binding = mayWait(stmts.get(i));
      if (binding != null) {
        mention(binding);
      }
    }
    if (waits) {
      visitMentioned();
    }
    varRunsFirst = false;
  }

  /** Declares the functions that can wait for a mention, and tells whether there are any. */
  private boolean hoistLazily(List<Stmt> stmts) {
    List<Function> due = null;
    for (int i = 0; i < stmts.size(); i++) {
      Binding binding = mayWait(stmts.get(i));
      if (binding != null) {
        due = due == null ? new ArrayList<>() : due;
        binding.initialized = true;
        binding.waiting = waiting.size();
        waiting.add(new Waiting(((Stmt.FunctionDecl) stmts.get(i)).function, due));
        if (binding.uses > 0) {
          // A default value of a parameter, or the linker, has it already.
          mention(binding);
        }
      }
    }
    if (due != null) {
      mentioned = due;
    }
    return due != null;
  }

  /** The name that {@code stmt} declares, if it is a function that only a mention can reach. */
  private static @Nullable Binding mayWait(Stmt stmt) {
    Binding binding =
        stmt instanceof Stmt.FunctionDecl declaration
            ? Variables.local(declaration.function.name)
            : null;
    return binding != null && binding.origin == Binding.Origin.FUNCTION && binding.declarations == 1
        ? binding
        : null;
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
