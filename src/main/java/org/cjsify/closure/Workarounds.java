package org.cjsify.closure;

import java.util.List;
import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Escapes;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.build.Js;

/** Rewrites what Closure would refuse to lower, or lower wrongly, into forms that it gets right. */
final class Workarounds extends Rewriter {
  @Override
  public Expr expr(Expr expr) {
    super.expr(expr);
    if (expr instanceof Literal.Regex regex && Survey.isNewer(regex)) {
      return constructed(regex);
    }
    if (expr instanceof Expr.Template template && template.tag == null) {
      return concatenated(template);
    }
    if (expr instanceof Expr.Call call
        && call.chain != Expr.Chain.NONE
        && call.callee instanceof Expr.Sequence) {
      // Closure breaks (0, a.f)?.(), which is how an import is called if it is there.
      call.callee = Js.binary(Js.number(0), Operator.OR, call.callee);
    }
    return expr;
  }

  /** As a call, a regular expression parses everywhere, and works where the engine can run it. */
  private static Expr constructed(Literal.Regex regex) {
    // The name RegExp may be a local's.
    Expr constructor = Js.member(new Literal.Regex("x", ""), "constructor");
    List<Expr> arguments = Js.exprs(Js.string(regex.pattern), Js.string(regex.flags));
    return Node.at(new Expr.New(constructor, arguments), regex.start, regex.end);
  }

  /** Closure would use {@code +}, which asks an object for {@code valueOf} first. */
  private static Expr concatenated(Expr.Template template) {
    if (template.substitutions.isEmpty()) {
      return template;
    }
    Expr head = Js.at(template.start, Js.string(Escapes.cook(template.raws.get(0))));
    Expr.Call call = Js.invoke(head, "concat");
    for (int i = 0; i < template.substitutions.size(); i++) {
      call.arguments.add(template.substitutions.get(i));
      String text = template.raws.get(i + 1);
      if (!text.isEmpty()) {
        call.arguments.add(Js.string(Escapes.cook(text)));
      }
    }
    return Node.at(call, template.start, template.end);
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
