package org.cjsify.unit.parts;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.jspecify.annotations.Nullable;

/** Walks the code that a test guards, and makes a hole of it if constants could decide the test. */
final class BranchHoles {
  /** Each statement gets a hole for every early exit before it, so only the first few count. */
  private static final int MAX_EXITS = 3;

  /** No condition could hold more comparisons than this. */
  private static final int MAX_CASES = 1 << (Condition.MAX_DEPTH - 2);

  /** A condition that an {@code if} has tested, and {@link Holes#NEGATED} if it was false. */
  private record Guard(int condition, int flags) {}

  private final Rewriter walk;
  private final FoundHoles found;
  private final Conditions conditions;

  /** Only minified code loses branches. */
  private final boolean enabled;

  BranchHoles(Rewriter walk, FoundHoles found, Conditions conditions, boolean enabled) {
    this.walk = walk;
    this.found = found;
    this.conditions = conditions;
    this.enabled = enabled;
  }

  private int condition(Expr test) {
    return enabled ? conditions.add(test) : -1;
  }

  private void branch(Node branch, int condition, int flags) {
    if (condition >= 0 && !(branch instanceof Stmt stmt && VarSearch.isIn(stmt))) {
      found.add(branch, Holes.BRANCH | flags, condition);
    }
  }

  /** Notes the right operand of {@code &&} or {@code ||}, which the caller then walks. */
  void rightOperand(Expr.Binary logical) {
    int flags = logical.operator == Operator.OR ? Holes.NEGATED : 0;
    branch(logical.right, condition(logical.left), flags);
  }

  void conditional(Expr.Conditional choice) {
    walk.expr(choice.test);
    int condition = condition(choice.test);
    branch(choice.then, condition, 0);
    walk.expr(choice.then);
    branch(choice.otherwise, condition, Holes.NEGATED);
    walk.expr(choice.otherwise);
  }

  void ifElse(Stmt.If choice) {
    walk.expr(choice.test);
    int condition = condition(choice.test);
    branch(choice.then, condition, Holes.STATEMENT);
    walk.stmt(choice.then);
    if (choice.otherwise != null) {
      branch(choice.otherwise, condition, Holes.STATEMENT | Holes.NEGATED);
      walk.stmt(choice.otherwise);
    }
  }

  // if (FLAG) return a; b();  →  if (!0) return a; {}
  void stmts(List<Stmt> stmts) {
    stmts(stmts, List.of());
  }

  private void stmts(List<Stmt> stmts, List<Guard> given) {
    List<Guard> guards = given;
    for (int i = 0; i < stmts.size(); i++) {
      Stmt stmt = stmts.get(i);
      guarded(stmt, guards);
      Guard next = guards.size() < MAX_EXITS ? guardAfter(stmt) : null;
      if (next != null) {
        guards = new ArrayList<>(guards);
        guards.add(next);
      }
    }
  }

  /** What must hold for the statements after this one to run, if constants could decide it. */
  private @Nullable Guard guardAfter(Stmt stmt) {
    if (!(stmt instanceof Stmt.If choice)) {
      return null;
    }
    boolean thenExits = exits(choice.then);
    boolean anyExit = thenExits || (choice.otherwise != null && exits(choice.otherwise));
    int condition = anyExit ? condition(choice.test) : -1;
    return condition < 0 ? null : new Guard(condition, thenExits ? Holes.NEGATED : 0);
  }

  private static boolean exits(Stmt stmt) {
    return switch (stmt.kind) {
      case RETURN, THROW, BREAK, CONTINUE -> true;
      case BLOCK -> exits(((Stmt.Block) stmt).body);
      default -> false;
    };
  }

  private static boolean exits(List<Stmt> stmts) {
    return !stmts.isEmpty() && exits(stmts.get(stmts.size() - 1));
  }

  /** A declaration stays, since the code before it may name it, but a variable's value can go. */
  private void guarded(Stmt stmt, List<Guard> guards) {
    // The linker rewrites a var outside any function, and so that needs the ordinary walk.
    if (stmt instanceof Stmt.Var variables
        && !guards.isEmpty()
        && (found.deferred != 0 || variables.keyword != Stmt.Keyword.VAR)) {
      for (Stmt.Declarator each : variables.declarators) {
        walk.target(each.target);
        if (each.value != null) {
          guard(each.value, guards, 0);
          walk.expr(each.value);
        }
      }
      return;
    }
    if (stmt.kind != Kind.EMPTY
        && stmt.kind != Kind.FUNCTION_DECLARATION
        && stmt.kind != Kind.CLASS_DECLARATION) {
      guard(stmt, guards, Holes.STATEMENT);
    }
    walk.stmt(stmt);
  }

  private void guard(Node node, List<Guard> guards, int flags) {
    for (int i = 0; i < guards.size(); i++) {
      branch(node, guards.get(i).condition(), guards.get(i).flags() | flags);
    }
  }

  // switch (MODE) { case 1: a(); break; case 2: b() }  →  switch (2) { case 1: {} {} case 2: b() }
  void switchCases(Stmt.Switch choice) {
    walk.expr(choice.subject);
    boolean decidable = choice.cases.size() <= MAX_CASES && conditions.couldDecide(choice.subject);
    List<Expr> waysIn = new ArrayList<>();
    for (Stmt.Case clause : choice.cases) {
      if (clause.test != null) {
        walk.expr(clause.test);
      }
      int condition = -1;
      if (decidable) {
        waysIn.add(isChosen(choice, clause));
        condition = condition(anyOf(waysIn));
      }
      stmts(clause.body, condition < 0 ? List.of() : List.of(new Guard(condition, 0)));
      if (exits(clause.body)) {
        waysIn.clear();
      }
    }
  }

  private static Expr isChosen(Stmt.Switch choice, Stmt.Case clause) {
    if (clause.test != null) {
      return Js.binary(choice.subject, Operator.STRICT_EQUAL, clause.test);
    }
    List<Expr> misses = new ArrayList<>();
    for (Stmt.Case other : choice.cases) {
      if (other.test != null) {
        misses.add(Js.binary(choice.subject, Operator.STRICT_NOT_EQUAL, other.test));
      }
    }
    return misses.isEmpty() ? Js.bool(true) : balanced(misses, Operator.AND);
  }

  private static Expr anyOf(List<Expr> tests) {
    return balanced(tests, Operator.OR);
  }

  /** Joins tests in as few levels as it can, since a condition's depth is limited. */
  private static Expr balanced(List<Expr> tests, Operator operator) {
    int half = tests.size() / 2;
    return half == 0
        ? tests.get(0)
        : Js.binary(
            balanced(tests.subList(0, half), operator),
            operator,
            balanced(tests.subList(half, tests.size()), operator));
  }

  /** Finds a {@code var}, which is declared even where it never runs. */
  private static final class VarSearch extends Rewriter {
    /** A long chain of {@code else if} is searched once for each arm, so a search gives up. */
    private int budget = 200;

    private boolean seen;

    static boolean isIn(Stmt stmt) {
      VarSearch search = new VarSearch();
      search.stmt(stmt);
      return search.seen;
    }

    @Override
    public Expr expr(Expr expr) {
      return expr;
    }

    @Override
    public void function(Function function) {}

    @Override
    public Stmt stmt(Stmt stmt) {
      Node declaration = stmt instanceof Stmt.ForEach loop ? loop.left : stmt;
      seen |= declaration instanceof Stmt.Var each && each.keyword == Stmt.Keyword.VAR;
      seen |= --budget < 0;
      if (!seen) {
        stmt.rewriteChildren(this);
      }
      return stmt;
    }
  }
}
