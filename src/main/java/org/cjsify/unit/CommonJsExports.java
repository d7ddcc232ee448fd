package org.cjsify.unit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Rewriter;
import org.jspecify.annotations.Nullable;

/**
 * Reads from a CommonJS module's text which names it exports, much as Node does. An ES-module
 * bundle has to spell out the names that its entry passes on with {@code export *}.
 */
final class CommonJsExports extends Rewriter {
  private final Requests requests;
  private final Set<String> names = new LinkedHashSet<>();
  private final Set<Integer> stars = new LinkedHashSet<>();

  CommonJsExports(Requests requests) {
    this.requests = requests;
  }

  List<Linkage.Export> exports() {
    List<Linkage.Export> exports = new ArrayList<>();
    for (String name : names) {
      if (!name.equals("__esModule")) {
        exports.add(new Linkage.Export(name, -1));
      }
    }
    return exports;
  }

  List<Integer> stars() {
    return new ArrayList<>(stars);
  }

  @Override
  public Expr expr(Expr expr) {
    if (expr instanceof Expr.Assign assign && assign.operator == Operator.ASSIGN) {
      assigned(assign.target, assign.value);
    } else if (expr instanceof Expr.Call call && call.arguments.size() > 1) {
      Expr first = call.arguments.get(0);
      if (isExports(first)
          && call.callee instanceof Expr.Member method
          && method.name.equals("defineProperty")) {
        addKey(call.arguments.get(1));
      } else if (isExports(call.arguments.get(1))) {
        // __exportStar(require("./a"), exports)
        addStar(first);
      }
    }
    return super.expr(expr);
  }

  private void assigned(Expr target, Expr value) {
    if (target instanceof Expr.Member member && isExports(member.object)) {
      names.add(member.name);
    } else if (target instanceof Expr.Index index && isExports(index.object)) {
      addKey(index.key);
    } else if (target.kind == Kind.MEMBER && isExports(target)) {
      addStar(value);
      for (Property property :
          value instanceof Expr.ObjectLiteral all ? all.properties : List.<Property>of()) {
        if (property.form == Property.Form.SPREAD) {
          addStar(property.value);
        } else if (!property.computed) {
          addKey(property.key);
        }
      }
    }
  }

  private void addKey(@Nullable Expr key) {
    if (key instanceof Literal.Str name) {
      names.add(name.value());
    }
  }

  private void addStar(@Nullable Expr value) {
    if (value instanceof Expr.Call call
        && isNamed(call.callee, "require")
        && call.arguments.size() == 1
        && call.arguments.get(0) instanceof Literal.Str specifier
        && requests.indexOfRequire(specifier.value()) >= 0) {
      stars.add(requests.indexOfRequire(specifier.value()));
    }
  }

  private static boolean isExports(Expr expr) {
    return isNamed(expr, "exports")
        || (expr instanceof Expr.Member member
            && member.name.equals("exports")
            && isNamed(member.object, "module"));
  }

  private static boolean isNamed(Expr expr, String name) {
    return expr instanceof Expr.Identifier id && id.name.equals(name);
  }
}
