package org.cjsify.closure.es5;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Pattern;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.cjsify.js.print.Spelling;

/** Takes one pattern apart into plain assignments, in the order in which the language runs it. */
final class Destructuring {
  private final Pass pass;
  private final Context context;
  private List<Expr> steps = new ArrayList<>();

  Destructuring(Pass pass) {
    this.pass = pass;
    this.context = pass.context;
  }

  List<Expr> steps(Expr pattern, Expr value) {
    assign(pattern, value);
    return steps;
  }

  /** The steps as one expression, whose value is that of the right side. */
  Expr assignment(Expr pattern, Expr value) {
    String kept = keep("value", value);
    if (pattern instanceof Pattern.ArrayPattern array) {
      array(array, Js.id(kept), value.kind == Kind.ARRAY);
    } else {
      assign(pattern, Js.id(kept));
    }
    steps.add(Js.id(kept));
    return Trees.inOrder(steps);
  }

  private void assign(Expr target, Expr value) {
    if (target instanceof Pattern.Default element) {
      // a = 1  →  a = (_value = next) === void 0 ? 1 : _value
      String given = pass.temporary("value");
      Expr missing = Trees.isUndefined(Js.assign(Js.id(given), value));
      assign(element.target, Js.conditional(missing, element.value, Js.id(given)));
    } else if (target instanceof Pattern.ArrayPattern array) {
      array(array, value, value.kind == Kind.ARRAY);
    } else if (target instanceof Pattern.ObjectPattern object) {
      object(object, value);
    } else {
      steps.add(Js.at(target.start, Js.assign(target, value)));
    }
  }

  private String keep(String hint, Expr value) {
    String name = pass.temporary(hint);
    steps.add(Js.assign(Js.id(name), value));
    return name;
  }

  // {a, [b]: c, ...d}  →  a = _source.a, _key = key(b), c = _source[_key],
  //                       d = copy({}, _source, ["a", _key])
  private void object(Pattern.ObjectPattern pattern, Expr value) {
    String source =
        keep("source", startsWithRead(pattern) ? value : context.call(Helper.COERCIBLE, value));
    Expr.ArrayLiteral taken = Js.array();
    for (Property property : pattern.properties) {
      String key = Keys.text(property);
      Expr read;
      if (property.form == Property.Form.SPREAD) {
        read = context.call(Helper.COPY, Js.object(), Js.id(source), taken);
      } else if (key == null) {
        String computed = keep("key", context.call(Helper.KEY, requireNonNull(property.key)));
        taken.items.add(Js.id(computed));
        read = new Expr.Index(Js.id(source), Js.id(computed));
      } else {
        taken.items.add(Js.string(key));
        read =
            Spelling.isPlainName(key)
                ? Js.member(Js.id(source), key)
                : new Expr.Index(Js.id(source), Js.string(key));
      }
      assign(requireNonNull(property.value), Js.at(property.start, read));
    }
  }

  /** Whether the first thing that the pattern does will throw for a missing object anyway. */
  private static boolean startsWithRead(Pattern.ObjectPattern pattern) {
    if (pattern.properties.isEmpty()) {
      return false;
    }
    Property first = pattern.properties.get(0);
    Expr target = first.value instanceof Pattern.Default element ? element.target : first.value;
    return Keys.text(first) != null
        && (target instanceof Expr.Identifier || target instanceof Pattern);
  }

  // [a, , ...b]  →  _cursor = iterate(value), a = _cursor.step(), _cursor.skip(),
  //                 b = _cursor.rest(), _cursor.close()
  private void array(Pattern.ArrayPattern pattern, Expr value, boolean needsNoClosing) {
    String cursor = keep("cursor", Js.at(pattern.start, context.call(Helper.ITERATE, value)));
    if (needsNoClosing || pattern.items.stream().allMatch(Destructuring::cannotThrow)) {
      items(pattern, cursor);
      if (!needsNoClosing) {
        steps.add(Js.invoke(Js.id(cursor), "close"));
      }
      return;
    }
    List<Expr> outer = steps;
    steps = new ArrayList<>();
    items(pattern, cursor);
    Stmt guarded = Loops.closing(context, cursor, Js.stmts(Js.statement(Trees.inOrder(steps))));
    steps = outer;
    steps.add(Trees.runInPlace(Js.arrow(Js.exprs(), Js.stmts(guarded)), Js.exprs()));
  }

  private void items(Pattern.ArrayPattern pattern, String cursor) {
    for (Expr item : pattern.items) {
      if (item.kind == Kind.HOLE) {
        steps.add(Js.invoke(Js.id(cursor), "skip"));
      } else if (item instanceof Pattern.Rest rest) {
        assign(rest.target, Js.invoke(Js.id(cursor), "rest"));
      } else {
        assign(item, Js.invoke(Js.id(cursor), "step"));
      }
    }
  }

  private static boolean cannotThrow(Expr item) {
    if (item instanceof Pattern.Default element) {
      return cannotThrow(element.target) && element.value instanceof Literal;
    }
    if (item instanceof Pattern.Rest rest) {
      return cannotThrow(rest.target);
    }
    return item.kind == Kind.HOLE
        || (item instanceof Expr.Identifier name
            && name.binding != null
            && name.binding.origin != Binding.Origin.FREE);
  }
}
