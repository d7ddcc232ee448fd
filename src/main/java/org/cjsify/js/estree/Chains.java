package org.cjsify.js.estree;

import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Expr.Chain;

/** We mark each link of an optional chain, where ESTree wraps the whole of it. */
final class Chains {
  private Chains() {}

  static Chain of(Expr expr) {
    return switch (expr.kind) {
      case MEMBER -> ((Expr.Member) expr).chain;
      case INDEX -> ((Expr.Index) expr).chain;
      case CALL -> ((Expr.Call) expr).chain;
      default -> Chain.NONE;
    };
  }
}
