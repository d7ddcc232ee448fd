package org.cjsify.unit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Finds the requests that reach the module's own {@code require} through another variable: the
 * {@code require} parameter of an AMD or UMD factory, or what {@code createRequire} gave.
 */
final class IndirectRequires extends SiteWalk {
  private static final String REQUIRE = "require";

  private record VariableCall(Binding variable, List<Expr> arguments, boolean inTry) {}

  private final ParsedFile file;
  private final RequireCalls calls;
  private final Set<Binding> parameters = new HashSet<>();
  private final Set<Binding> created = new HashSet<>();

  /**
   * Every call of a variable, which is known to be a created one only once its declaration is met.
   */
  private final List<VariableCall> variableCalls = new ArrayList<>();

  private boolean handsOverRequire;

  private IndirectRequires(ParsedFile file, RequireCalls calls) {
    this.file = file;
    this.calls = calls;
  }

  /** Adds them to {@code calls}, which has the direct ones. Defines must be in place already. */
  static void find(ParsedFile file, RequireCalls calls) {
    IndirectRequires walk = new IndirectRequires(file, calls);
    if (file.scopes.isParameter(REQUIRE)) {
      walk.findParameters(file.scopes.top());
    }
    if (!walk.parameters.isEmpty() || !file.createdRequires.isEmpty()) {
      walk.run();
    }
  }

  private void findParameters(Scope scope) {
    for (int i = 0; i < scope.bindings.size(); i++) {
      Binding binding = scope.bindings.get(i);
      if (binding.origin == Binding.Origin.PARAMETER && binding.name.equals(REQUIRE)) {
        parameters.add(binding);
      }
    }
    for (int i = 0; i < scope.children.size(); i++) {
      findParameters(scope.children.get(i));
    }
  }

  private void run() {
    addSites(Arrays.copyOf(file.parsed.tokenStarts(), file.parsed.tokenCount()));
    walk(file);
    for (VariableCall call : variableCalls) {
      if (created.contains(call.variable)) {
        calls.require(call.arguments, call.inTry);
      } else if (handsOverRequire && parameters.contains(call.variable)) {
        calls.requireIfFound(call.arguments.get(0));
      }
    }
  }

  @Override
  public Expr target(Expr target) {
    if (target instanceof Expr.Identifier id && file.createdRequires.contains(id.start)) {
      created.add(id.binding);
    }
    return super.target(target);
  }

  @Override
  Expr visit(Expr expr) {
    expr.rewriteChildren(this);
    if (expr instanceof Expr.Call call && !call.arguments.isEmpty() && !isDead()) {
      Binding callee = variableCalled(call.callee);
      if (callee != null) {
        variableCalls.add(new VariableCall(callee, call.arguments, isInTry()));
      }
      for (Expr argument : call.arguments) {
        handsOverRequire |= holdsOwnRequire(argument) || givesModuleToLoader(call, argument);
      }
    }
    return expr;
  }

  // f(...) and f.resolve(...)  →  f
  private static @Nullable Binding variableCalled(Expr callee) {
    Expr function =
        callee instanceof Expr.Member member && member.name.equals("resolve")
            ? member.object
            : callee;
    return function instanceof Expr.Identifier id ? id.binding : null;
  }

  // require      module.require      test ? require : null      [require, exports]
  private boolean holdsOwnRequire(Expr argument) {
    if (argument instanceof Expr.Member member) {
      return member.name.equals(REQUIRE) && isOwn(member.object, "module");
    }
    if (argument instanceof Expr.Conditional choice) {
      return holdsOwnRequire(choice.then) || holdsOwnRequire(choice.otherwise);
    }
    if (argument instanceof Expr.Binary either && either.operator.isLogical()) {
      return holdsOwnRequire(either.left) || holdsOwnRequire(either.right);
    }
    if (argument instanceof Expr.ArrayLiteral array) {
      for (Expr item : array.items) {
        if (isOwn(item, REQUIRE)) {
          return true;
        }
      }
    }
    return isOwn(argument, REQUIRE);
  }

  // An AMD loader for Node takes the require from the module: require('amdefine')(module)
  private boolean givesModuleToLoader(Expr.Call call, Expr argument) {
    return isOwn(argument, "module")
        && call.callee instanceof Expr.Call loader
        && isOwn(loader.callee, REQUIRE);
  }

  /** Whether it is what the bundle's loader supplies under that name. */
  private boolean isOwn(Expr expr, String name) {
    return expr instanceof Expr.Identifier id
        && id.name.equals(name)
        && id.binding != null
        && (id.binding.origin == Binding.Origin.FREE
            || id.binding.equals(file.scopes.topLevel(name)));
  }
}
