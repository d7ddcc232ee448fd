package org.cjsify.js.lower;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.builtin.BuiltIns;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;

/** The functions that lowered code calls: those of the JSX runtime, and our own helpers. */
final class RuntimeImports {
  private final Lowering lowering;

  /** By request, then by exported name: the local name, at the place of its first use. */
  private final Map<String, Map<String, Expr.Identifier>> requests = new LinkedHashMap<>();

  RuntimeImports(Lowering lowering) {
    this.lowering = lowering;
  }

  boolean isEmpty() {
    return requests.isEmpty();
  }

  /** A mention of a module's export, for the construct at {@code start}. */
  Expr use(String request, String export, int start) {
    Map<String, Expr.Identifier> exports = requests.get(request);
    if (exports == null) {
      exports = new LinkedHashMap<>();
      requests.put(request, exports);
    }
    Expr.Identifier local = exports.get(export);
    if (local == null) {
      local = Js.at(start, Js.id(lowering.fresh(export)));
      exports.put(export, local);
    }
    return Js.id(local.name);
  }

  /** A call of the helper that is the one export of the built-in module of its name. */
  Expr.Call callHelper(String name, int start, Expr... arguments) {
    Expr helper = use(BuiltIns.HELPERS + name + ".mjs", name, start);
    return Js.at(start, Js.call(helper, arguments));
  }

  /** Puts the imports, or else the calls of {@code require}, at the top of the program. */
  void declare(boolean asImports) {
    if (requests.isEmpty()) {
      return;
    }
    List<Stmt> head = new ArrayList<>();
    for (Map.Entry<String, Map<String, Expr.Identifier>> entry : requests.entrySet()) {
      String request = entry.getKey();
      Expr.Identifier first = entry.getValue().values().iterator().next();
      Literal.Str from = Node.at(Js.string(request), first.start, first.start + 1);
      if (lowering.destination != Destination.BUNDLE && request.startsWith(BuiltIns.HELPERS)) {
        head.add(InlineHelper.declare(request, first.name, lowering.program));
      } else {
        head.add(asImports ? imported(from, entry.getValue()) : required(from, entry.getValue()));
      }
    }
    lowering.program.body.addAll(0, head);
  }

  private static Stmt imported(Literal.Str from, Map<String, Expr.Identifier> exports) {
    List<ModuleStmt.Specifier> specifiers = new ArrayList<>();
    for (Map.Entry<String, Expr.Identifier> export : exports.entrySet()) {
      specifiers.add(new ModuleStmt.Specifier(export.getValue(), Js.key(export.getKey())));
    }
    return new ModuleStmt.Import(specifiers, null, from);
  }

  private static Stmt required(Literal.Str from, Map<String, Expr.Identifier> exports) {
    List<Stmt.Declarator> declarators = new ArrayList<>();
    for (Map.Entry<String, Expr.Identifier> export : exports.entrySet()) {
      Expr request = Node.at(Js.string(from.value()), from.start, from.end);
      Expr value = Js.member(Js.call(Js.id("require"), request), export.getKey());
      declarators.add(new Stmt.Declarator(export.getValue(), value));
    }
    return new Stmt.Var(Stmt.Keyword.VAR, declarators);
  }
}
