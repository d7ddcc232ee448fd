package org.cjsify.js.lower;

import java.util.LinkedHashSet;
import java.util.Set;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Extensions;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;

/** What a piece of a tree mentions, whatever the mentions mean. */
final class Mentions extends DecoratorWalk {
  final Set<String> names = new LinkedHashSet<>();
  boolean privateName;
  boolean awaitOrYield;

  private int functionDepth;

  Mentions(Extensions extensions) {
    super(extensions);
  }

  @Override
  public Expr expr(Expr expr) {
    if (expr instanceof Expr.Identifier name) {
      names.add(name.name);
    }
    privateName |=
        expr.kind == Kind.PRIVATE_NAME
            || (expr instanceof Expr.Member member && member.name.startsWith("#"));
    awaitOrYield |= functionDepth == 0 && (expr.kind == Kind.AWAIT || expr.kind == Kind.YIELD);
    return super.expr(expr);
  }

  @Override
  public Expr target(Expr target) {
    return expr(target);
  }

  @Override
  public void function(Function function) {
    functionDepth++;
    super.function(function);
    functionDepth--;
  }
}
