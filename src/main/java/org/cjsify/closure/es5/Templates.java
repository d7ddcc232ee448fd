package org.cjsify.closure.es5;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.cjsify.js.ast.Escapes;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.build.Js;

/** Lowers templates. Closure would use {@code +}, which asks an object for its number first. */
final class Templates extends Pass {
  private static final Pattern WELL_FORMED_ESCAPE =
      Pattern.compile(
          "(?s)\\\\(?:[^ux0-9]|0(?![0-9])|x\\p{XDigit}{2}|u\\p{XDigit}{4}"
              + "|u\\{0*(?:10\\p{XDigit}{4}|\\p{XDigit}{1,5})})");

  /** Variables of the module's function: a tag gets the same strings each time from one place. */
  private final List<String> sites = new ArrayList<>();

  private int depth;

  Templates(Context context) {
    super(context);
  }

  @Override
  public void function(Function function) {
    depth++;
    super.function(function);
    if (--depth == 0 && !sites.isEmpty()) {
      Trees.prepend(function, Js.stmts(Js.declareAll(sites)));
    }
  }

  @Override
  public Expr expr(Expr expr) {
    super.expr(expr);
    if (!(expr instanceof Expr.Template template)) {
      return expr;
    }
    return Js.at(
        expr.start, template.tag == null ? concatenated(template) : called(template.tag, template));
  }

  // `a${b}c${d}`  →  "a".concat(b, "c").concat(d)
  private static Expr concatenated(Expr.Template template) {
    Expr text = Js.at(template.start, Js.string(Escapes.cook(template.raws.get(0))));
    for (int i = 0; i < template.substitutions.size(); i++) {
      Expr.Call call = Js.invoke(text, "concat", template.substitutions.get(i));
      String raw = template.raws.get(i + 1);
      if (!raw.isEmpty()) {
        call.arguments.add(Js.string(Escapes.cook(raw)));
      }
      text = call;
    }
    return text;
  }

  // tag`a${b}`  →  tag(_strings || (_strings = template(["a", ""], ["a", ""])), b)
  private Expr called(Expr tag, Expr.Template template) {
    Expr.ArrayLiteral cooked = Js.array();
    Expr.ArrayLiteral raws = Js.array();
    for (String raw : template.raws) {
      boolean wellFormed = !WELL_FORMED_ESCAPE.matcher(raw).replaceAll("").contains("\\");
      cooked.items.add(wellFormed ? Js.string(Escapes.cook(raw)) : Js.undefined());
      raws.items.add(Js.string(raw));
    }
    String site = context.fresh("strings");
    sites.add(site);
    Expr made = Js.assign(Js.id(site), context.call(Helper.TEMPLATE, cooked, raws));
    Expr.Call call = Js.call(tag, Js.binary(Js.id(site), Operator.OR, made));
    call.arguments.addAll(template.substitutions);
    return call;
  }
}
