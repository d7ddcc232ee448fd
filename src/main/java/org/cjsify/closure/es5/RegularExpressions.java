package org.cjsify.closure.es5;

import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.build.Js;

/** Makes a newer regular expression by a call: it parses anywhere, and works where it can. */
final class RegularExpressions extends Rewriter {
  static boolean isNewer(Literal.Regex regex) {
    return !regex.flags.matches("[gim]*") || regex.pattern.contains("(?<");
  }

  // The name RegExp may be a local's.
  // /a/u  →  new /x/.constructor("a", "u")
  @Override
  public Expr expr(Expr expr) {
    if (!(expr instanceof Literal.Regex regex && isNewer(regex))) {
      return super.expr(expr);
    }
    Expr constructor = Js.member(new Literal.Regex("x", ""), "constructor");
    List<Expr> arguments = Js.exprs(Js.string(regex.pattern), Js.string(regex.flags));
    return Js.at(regex.start, new Expr.New(constructor, arguments));
  }
}
