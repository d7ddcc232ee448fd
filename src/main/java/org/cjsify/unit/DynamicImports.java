package org.cjsify.unit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.builtin.BuiltIns;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.build.Js;
import org.cjsify.sourcemap.Urls;
import org.cjsify.unit.parts.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Turns each {@code import()} into a call of a function that the bundle supplies, or leaves it to
 * the host.
 */
final class DynamicImports {
  private final Conversion conversion;
  private final UnitOptions options;
  private final RequireCalls calls;
  private final boolean globs;
  private final Map<Integer, Binding> byRequest = new HashMap<>();

  /** With {@code globs}, a computed request that is a pattern of files bundles those files. */
  DynamicImports(Conversion conversion, boolean globs) {
    this.conversion = conversion;
    this.options = conversion.options;
    this.calls = conversion.calls;
    this.globs = globs;
  }

  /** Rewrites a call whose arguments are rewritten already. */
  Expr rewrite(Expr.ImportCall call, boolean dead, boolean optional) {
    // ES5 has no import(), even for the host or in dead code.
    if (!options.es5() && (dead || isUrl(call.request))) {
      return call;
    }
    boolean json = call.options != null && ImportAttributes.asksForJson(call.options);
    Expr callee = dead ? loader() : ofGlob(call.request, json, optional);
    if (callee != null) {
      return replace(call, callee);
    }
    String specifier = RequireCalls.specifierOf(call.request);
    if (specifier != null && conversion.file.program.module && !isUrl(call.request)) {
      return ofConstant(call, calls.importOf(specifier, call.request, json, optional));
    }
    Expr original = call.request;
    call.request = calls.importCall(original, json, optional);
    if (!isComputed(call.request, original)) {
      return replace(call, loader());
    }
    if (options.esm() && options.warnComputedRequires() && original.kind != Kind.CONDITIONAL) {
      return call;
    }
    conversion.flags |= ScriptUnit.COMPUTED_IMPORT;
    return replace(call, Js.member(loader(), conversion.nodeInterop ? "n" : "i"));
  }

  /** Whether some arm has not become the index of a request. */
  private static boolean isComputed(Expr request, @Nullable Expr original) {
    if (request instanceof Expr.Conditional choice) {
      return isComputed(choice.then, null) || isComputed(choice.otherwise, null);
    }
    return request == original || request.kind != Kind.NUMBER;
  }

  /** Whether it is a URL, or surely starts like one. A core module's {@code node:} is none. */
  static boolean isUrl(Expr request) {
    Expr first = request;
    while (first instanceof Expr.Binary sum && sum.operator == Operator.ADD) {
      first = sum.left;
    }
    String start =
        first instanceof Expr.Template template && template.tag == null
            ? template.raws.get(0)
            : first instanceof Literal.Str text ? text.value() : "";
    return start.startsWith("//")
        || (Urls.hasScheme(start)
            && start.indexOf(':') > 1
            && !start.startsWith("node:")
            && !BuiltIns.isName(start));
  }

  // import("./a.js")  →  _import()
  private Expr ofConstant(Expr.ImportCall call, int request) {
    Binding function = byRequest.get(request);
    if (function == null) {
      function = conversion.wrapper.invent("import", Binding.Origin.VAR);
      conversion.symbols.add(function, Symbol.Kind.DYNAMIC_IMPORT, request, "");
      byRequest.put(request, function);
    }
    Expr.Call load = replace(call, Wrapper.use(function));
    load.arguments.remove(0);
    return load;
  }

  // import(`./a/${b}.js`)  →  _loader("glob:...")(`./a/${b}.js`)
  private @Nullable Expr ofGlob(Expr request, boolean json, boolean optional) {
    if (!globs) {
      return null;
    }
    if (conversion.file.program.module) {
      Literal.Str glob = calls.globSpecifier(request, Glob.Form.IMPORT, json);
      return glob == null ? null : conversion.imports.addDefault(glob);
    }
    List<Expr> glob = calls.requireGlob(request, Glob.Form.IMPORT, json, optional);
    return glob == null ? null : new Expr.Call(loader(), glob);
  }

  private Expr loader() {
    Binding loader = conversion.wrapper.tools();
    if (conversion.file.program.module && loader.symbol < 0) {
      conversion.symbols.add(loader, Symbol.Kind.COMMONJS, -1, "later");
    }
    return Wrapper.use(loader);
  }

  private Expr.Call replace(Expr.ImportCall call, Expr callee) {
    conversion.edits.replace(call.start, call.start + "import".length()).value = callee;
    List<Expr> arguments = Js.exprs(call.request);
    if (call.options != null) {
      arguments.add(call.options);
    }
    return Node.at(new Expr.Call(Js.at(call.start, callee), arguments), call.start, call.end);
  }
}
