package org.cjsify.closure.es5;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.jspecify.annotations.Nullable;

/**
 * Lowers object literals. From the first property that ES5 cannot write, each is defined by a
 * helper: an assignment, which Closure would use, runs setters and can change the prototype.
 */
final class ObjectLiterals extends Pass {
  private int loopDepth;

  ObjectLiterals(Context context) {
    super(context);
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    int loops = Trees.isLoop(stmt) ? 1 : 0;
    loopDepth += loops;
    super.stmt(stmt);
    loopDepth -= loops;
    return stmt;
  }

  // {a, [b]: 1, ...c}  →  (_object = {a: a}, define(_object, b, 1), copy(_object, c), _object)
  @Override
  public Expr expr(Expr expr) {
    super.expr(expr);
    if (!(expr instanceof Expr.ObjectLiteral literal)) {
      return expr;
    }
    List<Property> all = literal.properties;
    literal.properties = new ArrayList<>();
    Keys keys = new Keys();
    String object = null;
    List<Expr> steps = new ArrayList<>();
    for (Property property : all) {
      String home = lowerSuper(property);
      if (object == null && home == null && fitsLiteral(property) && keys.addNew(property)) {
        literal.properties.add(spelledOut(property));
        continue;
      }
      if (object == null) {
        object = temporary("object");
        steps.add(Js.assign(Js.id(object), literal));
      }
      steps.add(definition(object, property, home));
    }
    if (object == null) {
      return literal;
    }
    steps.add(Js.id(object));
    return Js.at(expr.start, Trees.inOrder(steps));
  }

  /** Gives the name by which a method now finds its object, or null if it has no need to. */
  private @Nullable String lowerSuper(Property property) {
    if (property.form == Property.Form.VALUE || property.form == Property.Form.SPREAD) {
      return null;
    }
    Function method = functionOf(property);
    List<String> home = new ArrayList<>();
    Supplier<Expr> naming =
        () -> {
          if (home.isEmpty()) {
            home.add(context.fresh("home"));
          }
          return Js.id(home.get(0));
        };
    boolean strict = requireNonNull(method.scope).strict;
    new MethodBody(context, naming, Js::undefined, strict).stmts(method.body);
    return home.isEmpty() ? null : home.get(0);
  }

  private boolean fitsLiteral(Property property) {
    String key = Keys.text(property);
    return switch (property.form) {
      case SPREAD -> false;
      // To give an accessor its turn's variables, Closure moves the whole literal into a function.
      case GETTER -> key != null && loopDepth == 0;
      case SETTER -> key != null && loopDepth == 0 && functionOf(property).parameters.size() == 1;
      default -> key != null && (!key.equals("__proto__") || Keys.setsPrototype(property));
    };
  }

  private static Property spelledOut(Property property) {
    property.shorthand = false;
    if (property.form == Property.Form.METHOD) {
      property.form = Property.Form.VALUE;
    }
    return property;
  }

  private Expr definition(String object, Property property, @Nullable String home) {
    Expr value = requireNonNull(property.value);
    if (property.form == Property.Form.SPREAD) {
      return Js.at(property.start, context.call(Helper.COPY, Js.id(object), value));
    }
    if (Keys.setsPrototype(property)) {
      return Js.at(property.start, context.call(Helper.SET_PROTOTYPE, Js.id(object), value));
    }
    if (property.form == Property.Form.VALUE) {
      Expr key = requireNonNull(property.key);
      Expr converted = property.computed ? context.call(Helper.KEY, key) : key;
      return define(context, Js.id(object), converted, value, property);
    }
    if (home != null) {
      // The temporary is set again whenever the literal is evaluated, so the method needs a copy.
      property.value = Js.call(Js.arrow(Js.exprs(Js.id(home)), value), Js.id(object));
    }
    return member(context, Js.id(object), property, true);
  }

  /** Defines the value or field {@code property}. */
  static Expr define(Context context, Expr object, Expr key, Expr value, Property property) {
    Expr.Call call = context.call(Helper.DEFINE, object, key, value);
    if (context.namedByKey.contains(property)) {
      call.arguments.add(Js.bool(true));
    }
    return Js.at(property.start, call);
  }

  /** Defines the method, getter or setter {@code property}. The helper gives it its name. */
  static Expr member(Context context, Expr object, Property property, boolean enumerable) {
    Expr value = requireNonNull(property.value);
    if (value instanceof Expr.FunctionExpr method) {
      context.functionNames.remove(method.function);
    }
    Expr.Call call = context.call(Helper.MEMBER, object, requireNonNull(property.key), value);
    if (enumerable || property.form != Property.Form.METHOD) {
      String slot =
          switch (property.form) {
            case GETTER -> "get";
            case SETTER -> "set";
            default -> "value";
          };
      call.arguments.add(Js.string(slot));
    }
    if (enumerable) {
      call.arguments.add(Js.bool(true));
    }
    return Js.at(property.start, call);
  }

  private static Function functionOf(Property property) {
    return ((Expr.FunctionExpr) requireNonNull(property.value)).function;
  }
}
