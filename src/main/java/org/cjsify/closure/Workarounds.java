package org.cjsify.closure;

import java.util.List;
import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.build.Js;

/** Rewrites what Closure would refuse to lower, or lower wrongly, into forms that it gets right. */
final class Workarounds extends Rewriter {
  /** As a call, a regular expression parses everywhere, and works where the engine can run it. */
  @Override
  public Expr expr(Expr expr) {
    if (expr instanceof Literal.Regex regex && Survey.isNewer(regex)) {
      // The name RegExp may be a local's.
      Expr constructor = Js.member(new Literal.Regex("x", ""), "constructor");
      List<Expr> arguments = Js.exprs(Js.string(regex.pattern), Js.string(regex.flags));
      return Node.at(new Expr.New(constructor, arguments), expr.start, expr.end);
    }
    return super.expr(expr);
  }

  /** Closure assigns a method, which throws where functions have that key read-only already. */
  @Override
  public void classBody(ClassBody body) {
    super.classBody(body);
    for (Property member : body.members) {
      if (member.isStatic && member.form == Property.Form.METHOD && hasReadOnlyKey(member)) {
        member.form = Property.Form.GETTER;
        member.value = Js.function(Js.exprs(), Js.stmts(Js.returns(member.value)));
      }
    }
  }

  private static boolean hasReadOnlyKey(Property member) {
    if (member.key instanceof Literal.Str key) {
      return key.value().equals("name") || key.value().equals("length");
    }
    return member.key instanceof Expr.Member symbol && symbol.name.equals("hasInstance");
  }
}
