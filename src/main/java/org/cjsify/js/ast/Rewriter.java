package org.cjsify.js.ast;

import java.util.List;

/** A walk over a tree that may replace nodes. Left as it is, it visits all and changes nothing. */
public abstract class Rewriter {
  /** An expression whose value is read. */
  public Expr expr(Expr expr) {
    expr.rewriteChildren(this);
    return expr;
  }

  /** What is declared, assigned or updated: a name, member or pattern. */
  public Expr target(Expr target) {
    target.rewriteChildren(this);
    return target;
  }

  public Stmt stmt(Stmt stmt) {
    stmt.rewriteChildren(this);
    return stmt;
  }

  /** A block of a {@code try} statement, which must stay a block. */
  public void block(Stmt.Block block) {
    block.rewriteChildren(this);
  }

  /** A function's parameters and body, but not its name. */
  public void function(Function function) {
    targets(function.parameters);
    stmts(function.body);
  }

  /** A class's parent and members, but not its name. */
  public void classBody(ClassBody body) {
    if (body.parent != null) {
      body.parent = expr(body.parent);
    }
    properties(body.members);
  }

  /** The computed keys and the values of an object or class. */
  public void properties(List<Property> properties) {
    for (int i = 0; i < properties.size(); i++) {
      Property property = properties.get(i);
      if (property.computed && property.key != null) {
        property.key = expr(property.key);
      }
      if (property.value != null) {
        property.value = expr(property.value);
      }
    }
  }

  public void stmts(List<Stmt> stmts) {
    for (int i = 0; i < stmts.size(); i++) {
      Stmt old = stmts.get(i);
      Stmt now = stmt(old);
      if (now != old) {
        stmts.set(i, now);
      }
    }
  }

  public final void exprs(List<Expr> exprs) {
    for (int i = 0, count = exprs.size(); i < count; i++) {
      Expr old = exprs.get(i);
      Expr now = expr(old);
      if (now != old) {
        exprs.set(i, now);
      }
    }
  }

  public final void targets(List<Expr> targets) {
    for (int i = 0, count = targets.size(); i < count; i++) {
      Expr old = targets.get(i);
      Expr now = target(old);
      if (now != old) {
        targets.set(i, now);
      }
    }
  }
}
