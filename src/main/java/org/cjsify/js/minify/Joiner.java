package org.cjsify.js.minify;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Stmt;
import org.jspecify.annotations.Nullable;

/** Builds a list of simplified statements, joining each to the one before it where it can. */
final class Joiner {
  private final List<Stmt> out;
  private final boolean thisIsBound;

  /**
   * @param out the statements so far, which this adds to
   * @param thisIsBound whether reading {@code this} here cannot throw
   */
  Joiner(List<Stmt> out, boolean thisIsBound) {
    this.out = out;
    this.thisIsBound = thisIsBound;
  }

  void addAll(List<Stmt> stmts) {
    for (int i = 0, count = stmts.size(); i < count; i++) {
      add(stmts.get(i));
    }
  }

  void add(Stmt stmt) {
    Stmt next = stmt;
    // After a branch that jumps away, the other needs no else.
    while (next instanceof Stmt.If branch
        && branch.otherwise != null
        && Statements.jumps(branch.then)) {
      next = branch.otherwise;
      branch.otherwise = null;
      append(branch);
    }
    if (next instanceof Stmt.Block block && !Statements.hasLexical(block.body)) {
      addAll(block.body);
    } else if (next instanceof Stmt.Var variables) {
      addVariables(variables);
    } else if (next.kind != Kind.EMPTY) {
      append(next);
    }
  }

  private @Nullable Stmt last() {
    int count = out.size();
    return count == 0 ? null : out.get(count - 1);
  }

  private void removeLast() {
    out.remove(out.size() - 1);
  }

  private void addVariables(Stmt.Var variables) {
    for (int i = 0; i < variables.declarators.size(); i++) {
      Stmt.Declarator declarator = variables.declarators.get(i);
      if (Variables.isUnused(declarator.target)) {
        if (declarator.value != null) {
          append(new Stmt.ExprStmt(declarator.value));
        }
        continue;
      }
      if (declarator.value != null) {
        declarator.value = takeValues(declarator.value);
      }
      if (last() instanceof Stmt.Var before && before.keyword == variables.keyword) {
        before.declarators.add(declarator);
      } else {
        Stmt.Var fresh = new Stmt.Var(variables.keyword, new ArrayList<>(2));
        fresh.declarators.add(declarator);
        out.add(Node.at(fresh, variables.start, variables.end));
      }
    }
  }

  /** Moves into {@code user} the values of the latest variables, while it is their one use. */
  private Expr takeValues(Expr user) {
    Expr result = user;
    while (last() instanceof Stmt.Var before) {
      List<Stmt.Declarator> declarators = before.declarators;
      Expr moved = SingleUse.inline(declarators.get(declarators.size() - 1), result, thisIsBound);
      if (moved == null) {
        break;
      }
      result = moved;
      declarators.remove(declarators.size() - 1);
      if (declarators.isEmpty()) {
        removeLast();
      }
    }
    return result;
  }

  private void append(Stmt stmt) {
    Expr head = Heads.of(stmt);
    if (head != null) {
      Heads.set(stmt, takeValues(head));
    }
    Stmt next = stmt;
    while (!out.isEmpty()) {
      Stmt joined = join(out.get(out.size() - 1), next);
      if (joined == null) {
        break;
      }
      removeLast();
      next = joined;
    }
    out.add(next);
  }

  /** One statement that does what both do, or null. */
  private static @Nullable Stmt join(Stmt first, Stmt second) {
    return switch (first.kind) {
      case EXPRESSION -> afterExpression((Stmt.ExprStmt) first, second);
      case VAR -> afterVariables((Stmt.Var) first, second);
      case IF -> afterIf((Stmt.If) first, second);
      default -> null;
    };
  }

  private static @Nullable Stmt afterExpression(Stmt.ExprStmt first, Stmt second) {
    if (second instanceof Stmt.For loop && loop.init == null) {
      loop.init = first;
      return loop;
    }
    Expr head = Heads.of(second);
    if (head == null || (second instanceof Stmt.ForEach loop && loop.of)) {
      return null;
    }
    Heads.set(second, Sequences.join(first.expr, head));
    return second;
  }

  private static @Nullable Stmt afterVariables(Stmt.Var first, Stmt second) {
    if (first.keyword != Stmt.Keyword.VAR) {
      return null;
    }
    if (second instanceof Stmt.For loop) {
      if (loop.init instanceof Stmt.Var more && more.keyword == Stmt.Keyword.VAR) {
        first.declarators.addAll(more.declarators);
      } else if (loop.init != null) {
        return null;
      }
      loop.init = first;
      return loop;
    }
    Stmt.Declarator latest = first.declarators.get(first.declarators.size() - 1);
    if (latest.value == null
        && second instanceof Stmt.ExprStmt action
        && action.expr instanceof Expr.Assign assign
        && assign.operator == Operator.ASSIGN
        && !assign.target.parenthesized
        && Variables.isSame(latest.target, assign.target)) {
      Variables.forget(assign.target);
      latest.value = assign.value;
      return first;
    }
    return null;
  }

  private static @Nullable Stmt afterIf(Stmt.If first, Stmt second) {
    if (first.otherwise != null || !Statements.jumps(first.then)) {
      return null;
    }
    if (second instanceof Stmt.If next && next.otherwise == null) {
      if (!isSameJump(first.then, next.then)) {
        return null;
      }
      Variables.forget(next.then);
      first.test = Branches.combine(first.test, Operator.OR, next.test);
      return first;
    }
    return Branches.merge(first.test, first.then, second);
  }

  private static boolean isSameJump(Stmt a, Stmt b) {
    if (a.kind != b.kind) {
      return false;
    }
    return switch (a.kind) {
      case RETURN -> Values.isSame(((Stmt.Return) a).value, ((Stmt.Return) b).value);
      case BREAK -> Objects.equals(((Stmt.Break) a).label, ((Stmt.Break) b).label);
      case CONTINUE -> Objects.equals(((Stmt.Continue) a).label, ((Stmt.Continue) b).label);
      default -> false;
    };
  }
}
