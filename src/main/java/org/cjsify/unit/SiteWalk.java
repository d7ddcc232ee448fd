package org.cjsify.unit;

import java.util.Arrays;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.module.Constants;

/**
 * A walk that enters only the nodes that hold one of some offsets, which in most files is a small
 * part of the tree. It knows whether it is in a dead branch or a {@code try} block.
 */
abstract class SiteWalk extends Rewriter {
  private int[] sites = new int[16];
  private boolean entersAll;
  private int count;
  private int next;
  private int deadDepth;
  private int tryDepth;
  private int statementStart = Node.NOWHERE;

  final void addSites(int[] offsets) {
    if (count + offsets.length >= sites.length) {
      sites = Arrays.copyOf(sites, 2 * (count + offsets.length));
    }
    System.arraycopy(offsets, 0, sites, count, offsets.length);
    count += offsets.length;
  }

  final void walk(ParsedFile file) {
    List<Stmt> body = file.program.body;
    entersAll = file.printed;
    if (count > 0) {
      Arrays.sort(sites, 0, count);
      sites[count] = Integer.MAX_VALUE;
      stmts(body);
    }
  }

  /** Nodes must be asked about in source order. A printed file has none, so all are entered. */
  final boolean holdsSite(Node node) {
    if (entersAll) {
      return true;
    }
    while (sites[next] < node.start) {
      next++;
    }
    return sites[next] < node.end || node.start == Node.NOWHERE;
  }

  final boolean isDead() {
    return deadDepth > 0;
  }

  final boolean isInTry() {
    return tryDepth > 0;
  }

  /** Whether a statement that follows another, perhaps with no semicolon, starts here. */
  final boolean startsStatement(int offset) {
    return offset == statementStart;
  }

  /** Rewrites an expression that holds a site. */
  abstract Expr visit(Expr expr);

  @Override
  public final Expr expr(Expr expr) {
    if (!holdsSite(expr)) {
      return expr;
    }
    if (expr instanceof Expr.Binary binary) {
      return chain(binary);
    }
    if (expr instanceof Expr.Conditional choice) {
      choice.test = expr(choice.test);
      Boolean truth = Constants.truthOf(choice.test);
      choice.then = branch(choice.then, Boolean.FALSE.equals(truth));
      choice.otherwise = branch(choice.otherwise, Boolean.TRUE.equals(truth));
      return expr;
    }
    return visit(expr);
  }

  private Expr chain(Expr.Binary binary) {
    binary.left = expr(binary.left);
    if (holdsSite(binary.right)) {
      Operator operator = binary.operator;
      binary.right = branch(binary.right, operator.isLogical() && Constants.skipsRight(binary));
    }
    return binary;
  }

  private Expr branch(Expr expr, boolean dead) {
    deadDepth += dead ? 1 : 0;
    Expr result = expr(expr);
    deadDepth -= dead ? 1 : 0;
    return result;
  }

  private void branch(Stmt stmt, boolean dead) {
    deadDepth += dead ? 1 : 0;
    stmt(stmt);
    deadDepth -= dead ? 1 : 0;
  }

  @Override
  public final void stmts(List<Stmt> stmts) {
    for (int i = 0; i < stmts.size(); i++) {
      Stmt stmt = stmts.get(i);
      // The statement that stands for an arrow's expression body starts where that does.
      statementStart = stmt instanceof Stmt.ExprStmt ? stmt.start : Node.NOWHERE;
      stmt(stmt);
    }
  }

  @Override
  public final Stmt stmt(Stmt stmt) {
    if (!holdsSite(stmt)) {
      return stmt;
    }
    if (stmt instanceof Stmt.If choice) {
      choice.test = expr(choice.test);
      Boolean truth = Constants.truthOf(choice.test);
      branch(choice.then, Boolean.FALSE.equals(truth));
      if (choice.otherwise != null) {
        branch(choice.otherwise, Boolean.TRUE.equals(truth));
      }
    } else if (stmt instanceof Stmt.While loop) {
      loop.test = expr(loop.test);
      branch(loop.body, Boolean.FALSE.equals(Constants.truthOf(loop.test)));
    } else if (stmt instanceof Stmt.Switch choice) {
      cases(choice);
    } else if (stmt instanceof Stmt.Try attempt) {
      attempt(attempt);
    } else {
      stmt.rewriteChildren(this);
    }
    return stmt;
  }

  /** A clause is dead if its constant differs from the subject and nothing falls into it. */
  private void cases(Stmt.Switch choice) {
    choice.subject = expr(choice.subject);
    Object subject = Constants.valueOf(choice.subject);
    boolean matched = false;
    boolean fallsIn = false;
    for (Stmt.Case clause : choice.cases) {
      boolean chosen = !matched;
      if (clause.test != null) {
        clause.test = expr(clause.test);
        if (subject instanceof String && Constants.valueOf(clause.test) instanceof String label) {
          chosen = !matched && label.equals(subject);
          matched |= chosen;
        }
      }
      int dead = chosen || fallsIn || declaresFunction(clause.body) ? 0 : 1;
      deadDepth += dead;
      stmts(clause.body);
      deadDepth -= dead;
      fallsIn = dead == 0 && !leaves(clause.body);
    }
  }

  /** Such a function can be called from any clause. */
  private static boolean declaresFunction(List<Stmt> body) {
    for (Stmt stmt : body) {
      if (stmt instanceof Stmt.FunctionDecl) {
        return true;
      }
    }
    return false;
  }

  private static boolean leaves(List<Stmt> body) {
    Stmt last = body.isEmpty() ? null : body.get(body.size() - 1);
    return last instanceof Stmt.Break
        || last instanceof Stmt.Return
        || last instanceof Stmt.Throw
        || (last instanceof Stmt.Block block && leaves(block.body));
  }

  private void attempt(Stmt.Try attempt) {
    tryDepth++;
    block(attempt.body);
    tryDepth--;
    if (attempt.parameter != null) {
      attempt.parameter = target(attempt.parameter);
    }
    if (attempt.handler != null) {
      block(attempt.handler);
    }
    if (attempt.finalizer != null) {
      block(attempt.finalizer);
    }
  }
}
