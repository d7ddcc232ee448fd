package org.cjsify.closure.es5;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.jspecify.annotations.Nullable;

/**
 * Keeps {@code new} and {@code extends} from taking an arrow, method, generator or async function,
 * and {@code call} and {@code apply} from taking a class. In ES5 all are plain functions, and a
 * check in each would slow every call, so the check goes where one of them may be misused. Another
 * module may misuse any function that this one makes as it loads, so those are all marked.
 */
final class Constructions extends Rewriter {
  private final Context context;

  /** The module's functions that are not constructors, with the name that each goes by. */
  private final Map<Function, String> plain = new HashMap<>();

  private final Set<String> plainNames = new HashSet<>();
  private final Set<Binding> classes = new HashSet<>();
  private final Set<Binding> loopVariables = new HashSet<>();

  /** The top-level variables that hold what a call gave, as a {@code require} does. */
  private final Set<Binding> required = new HashSet<>();

  /** The names by which the module asks for a constructor. */
  private final Set<String> asked = new HashSet<>();

  /** Whether it asks for one that could be any of its functions. */
  private boolean asksAny;

  private boolean started;

  Constructions(Context context) {
    this.context = context;
  }

  @Override
  public void stmts(List<Stmt> stmts) {
    if (started) {
      super.stmts(stmts);
      return;
    }
    started = true;
    new Inventory().stmts(stmts);
    plainNames.addAll(plain.values());
    super.stmts(stmts);
    plain.forEach(
        (function, name) -> {
          if (asksAny || asked.contains(name)) {
            context.nonConstructors.add(function);
          }
        });
  }

  @Override
  public Expr expr(Expr expr) {
    super.expr(expr);
    if (expr instanceof Expr.New creation) {
      creation.callee = checked(creation.callee);
    } else if (expr instanceof Expr.Member member && member.name.equals("prototype")) {
      askFor(member.object);
    } else if (expr instanceof Expr.Call call && call.callee instanceof Expr.Member method) {
      call(method, call.arguments);
    }
    return expr;
  }

  @Override
  public void classBody(ClassBody body) {
    super.classBody(body);
    if (body.parent != null) {
      body.parent = checked(body.parent);
    }
  }

  // Type.call(self)  →  Type.call(receiver(Type, "call", self))
  private void call(Expr.Member method, List<Expr> arguments) {
    if (!(method.object instanceof Expr.Identifier object)
        || arguments.isEmpty()
        || arguments.get(0).kind == Kind.SPREAD) {
      return;
    }
    if (object.name.equals("Reflect") && method.name.equals("construct")) {
      // The second argument is a list, and the first and third are constructors.
      for (int i = 0; i < arguments.size() && i <= 2; i += 2) {
        arguments.set(i, checked(arguments.get(i)));
      }
    } else if ((classes.contains(object.binding) || isForeign(object))
        && method.chain == Expr.Chain.NONE
        && (method.name.equals("call") || method.name.equals("apply"))) {
      Expr name = Js.string(method.name);
      arguments.set(0, context.call(Helper.RECEIVER, Trees.copy(object), name, arguments.get(0)));
    }
  }

  /** Whether a value may be another module's. */
  private boolean isForeign(Expr value) {
    if (value instanceof Expr.Member member) {
      return isForeign(member.object);
    }
    if (value instanceof Expr.Identifier variable && variable.binding != null) {
      return variable.binding.origin == Binding.Origin.FREE
          ? context.imports.contains(variable.name)
          : required.contains(variable.binding);
    }
    return value.kind == Kind.CALL;
  }

  // new f()  →  new (constructible(f))()
  private Expr checked(Expr value) {
    boolean unknown =
        value instanceof Expr.Identifier variable
            && variable.binding != null
            && (variable.binding.origin == Binding.Origin.PARAMETER
                || loopVariables.contains(variable.binding));
    asksAny |= unknown;
    return askFor(value) || unknown || isForeign(value)
        ? Js.at(value.start, context.call(Helper.CONSTRUCTIBLE, value))
        : value;
  }

  /** Notes that {@code value} is taken for a constructor, and tells whether it may be none. */
  private boolean askFor(Expr value) {
    if (value instanceof Expr.FunctionExpr held && plain.containsKey(held.function)) {
      context.nonConstructors.add(held.function);
      return true;
    }
    String name = lastName(value);
    if (name == null || !plainNames.contains(name)) {
      return false;
    }
    asked.add(name);
    return true;
  }

  private static @Nullable String lastName(Expr value) {
    if (value instanceof Expr.Member member) {
      return member.name;
    }
    return value instanceof Expr.Identifier variable ? variable.name : null;
  }

  /** Finds the module's classes, its loop variables, and the functions that cannot construct. */
  private final class Inventory extends Rewriter {
    /** How many functions are round the node, the module's own included. */
    private int depth;

    @Override
    public void function(Function function) {
      if (function.arrow || function.async || function.generator) {
        String inferred = context.functionNames.getOrDefault(function, "");
        plain.putIfAbsent(function, function.name == null ? inferred : function.name.name);
      }
      depth++;
      super.function(function);
      depth--;
    }

    @Override
    public Expr expr(Expr expr) {
      super.expr(expr);
      if (expr instanceof Expr.Assign assignment) {
        noteValue(assignment.target, assignment.value);
      } else if (expr instanceof Expr.ObjectLiteral object) {
        object.properties.forEach(each -> markIfShared(each.value));
      }
      return expr;
    }

    @Override
    public void properties(List<Property> properties) {
      for (Property property : properties) {
        String key = Keys.text(property);
        if (property.form == Property.Form.METHOD
            && !"constructor".equals(key)
            && property.value instanceof Expr.FunctionExpr method) {
          plain.put(method.function, key == null ? "" : key);
        }
      }
      super.properties(properties);
    }

    /** The helper that defines the methods of a class marks those. */
    private void markIfShared(@Nullable Expr value) {
      if (depth == 1
          && value instanceof Expr.FunctionExpr held
          && plain.containsKey(held.function)) {
        context.nonConstructors.add(held.function);
      }
    }

    @Override
    public Stmt stmt(Stmt stmt) {
      super.stmt(stmt);
      if (stmt instanceof Stmt.ClassDecl type) {
        noteClass(type.body.name);
      } else if (stmt instanceof Stmt.Var declaration) {
        declaration.declarators.forEach(each -> noteValue(each.target, each.value));
      } else if (stmt instanceof Stmt.ForEach loop
          && loop.left instanceof Stmt.Var declaration
          && declaration.declarators.get(0).target instanceof Expr.Identifier variable
          && variable.binding != null) {
        loopVariables.add(variable.binding);
      }
      return stmt;
    }

    private void noteValue(Expr target, @Nullable Expr value) {
      markIfShared(value);
      if (depth == 1 && value != null && isForeign(value)) {
        Trees.mapTargets(target, this::noteRequired);
      }
      String name = lastName(target);
      if (value instanceof Expr.ClassExpr) {
        noteClass(target);
      } else if (name != null && value instanceof Expr.FunctionExpr held) {
        plain.replace(held.function, name);
      }
    }

    private Expr noteRequired(Expr target) {
      if (target instanceof Expr.Identifier variable && variable.binding != null) {
        required.add(variable.binding);
      }
      return target;
    }

    private void noteClass(@Nullable Expr name) {
      if (name instanceof Expr.Identifier variable
          && variable.binding != null
          && variable.binding.declarations == 1
          && !variable.binding.assigned) {
        classes.add(variable.binding);
      }
    }
  }
}
