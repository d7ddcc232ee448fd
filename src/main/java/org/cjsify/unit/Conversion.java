package org.cjsify.unit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.builtin.Es5Libraries;
import org.cjsify.closure.Code;
import org.cjsify.closure.ModuleOptimizer;
import org.cjsify.closure.UnreadableException;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.cjsify.js.module.Defines;
import org.cjsify.js.module.Edits;
import org.cjsify.js.scope.Scopes;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.SourceKind;
import org.cjsify.sourcemap.Urls;
import org.cjsify.unit.parts.Symbol;
import org.cjsify.unit.parts.SymbolTable;
import org.jspecify.annotations.Nullable;

/** Rewrites the places where a parsed file meets other modules and its host. */
final class Conversion {
  final ParsedFile file;
  final UnitOptions options;
  final Wrapper wrapper;
  final Edits edits;
  final Requests requests;
  final RequireCalls calls;
  final SymbolTable symbols = new SymbolTable();
  final Imports imports;
  final boolean nodeInterop;
  int flags;

  /** Names that no variable of the bundle's may take, beside the file's free ones. */
  final Set<String> globals = new HashSet<>();

  /** What a CommonJS module is seen to export, if the format needs to know. */
  @Nullable CommonJsExports seenExports;

  Conversion(ParsedFile file, UnitOptions options) {
    UnitInput input = file.input;
    this.file = file;
    this.options = options;
    nodeInterop = input.typeModule() || input.kind() == SourceKind.MODULE;
    wrapper = new Wrapper(file.scopes);
    edits = new Edits(file.js.bytes(), file.parsed);
    edits.replace(0, file.parsed.hashbangEnd());
    requests = new Requests(file);
    boolean warns = options.warnComputedRequires() && !input.inPackage();
    calls = new RequireCalls(file, requests, edits, warns);
    imports = new Imports(file, wrapper, requests, symbols);
  }

  /** Converts a CommonJS or ES module, which is {@code bundled} or else keeps its place on disk. */
  void module(Defines defines, boolean bundled) {
    if (bundled && file.program.module && file.scopes.moduleSites().length > 0) {
      new ImportMetaRequests(file, edits, requests, imports, options).rewrite();
    }
    Uses uses = new Uses(this, defines, bundled);
    uses.scan(options.node() ? NodeGlobals.NAMES : List.of());
    // Only a file that passes its require about, or is written for AMD, can have any.
    if (calls.isComputed() || file.scopes.isNameUsed("define")) {
      IndirectRequires.find(file, calls);
    }
    if (options.node()) {
      fileName("__filename", file.input.name());
      fileName("__dirname", Urls.folderOf(file.input.name()));
      requestGlobals(uses);
    }
    if (file.program.module) {
      esModule(uses, bundled);
    } else {
      commonJs();
    }
    boolean evals = file.scopes.top().hasEval;
    flags |= (evals ? ScriptUnit.EVAL : 0) | (nodeInterop ? ScriptUnit.NODE_INTEROP : 0);
    if (calls.isComputed() || (evals && !file.program.module)) {
      flags |= ScriptUnit.COMPUTED_REQUIRE | ScriptUnit.REQUIRES_BY_NAME | ScriptUnit.READS_MAIN;
    } else if (options.minify()) {
      calls.useIndexes();
    } else {
      flags |= ScriptUnit.REQUIRES_BY_NAME;
    }
  }

  private void requestGlobals(Uses uses) {
    for (int i = 0; i < NodeGlobals.ALL.size(); i++) {
      NodeGlobals.Global global = NodeGlobals.ALL.get(i);
      Node use = uses.firstUse(global.name());
      if (use != null) {
        int request = requests.add(global.module(), Request.Kind.GLOBAL, false, use);
        Binding free = file.scopes.free(global.name());
        if (file.program.module && free != null) {
          symbols.add(free, Symbol.Kind.GLOBAL, request, "");
        }
      }
    }
    flags |= uses.firstUse("global") != null ? ScriptUnit.USES_GLOBAL : 0;
  }

  private void commonJs() {
    flags |= file.kind == SourceKind.JSON ? ScriptUnit.JSON : 0;
    // The function's own arguments hold its module and its require.
    flags |= file.scopes.free("arguments") != null ? ScriptUnit.INSPECTS_MODULES : 0;
    if (options.esm() && file.kind != SourceKind.JSON) {
      seenExports = new CommonJsExports(requests);
      seenExports.stmts(file.program.body);
    }
    wrapper.supplyAsParameter("require");
    wrapper.supplyAsParameter("module");
    wrapper.supplyAsParameter("exports");
    if (wrapper.usesTools()) {
      wrapper.parameters.add(wrapper.tools());
    }
  }

  private void esModule(Uses uses, boolean bundled) {
    flags |= ScriptUnit.ES_MODULE;
    flags |= file.program.typeScript ? ScriptUnit.TYPESCRIPT : 0;
    supplySymbol("require", Symbol.Kind.COMMONJS, "require");
    int[] await = file.parsed.topLevelAwait();
    flags |= await != null ? ScriptUnit.AWAITS : 0;
    boolean assigns =
        !nodeInterop
            && !file.isPageScript()
            && uses.touchesCommonJsExports()
            && !Exports.anyIn(file.program.body);
    if (assigns) {
      if (await != null) {
        throw file.error(
            await[0], await[1], "a file with top-level await must use export, not module.exports");
      }
      flags |= ScriptUnit.COMMONJS_EXPORTS;
    }
    // TypeScript that is written as CommonJS sees these, as it does after tsc.
    if (assigns || (!bundled && file.program.typeScript)) {
      supplySymbol("module", Symbol.Kind.COMMONJS, "module");
      supplySymbol("exports", Symbol.Kind.COMMONJS, "module.exports");
    } else if (uses.readsMain()) {
      // Or `require.main === module` would compare two undefined values, and hold in every file.
      supplySymbol("module", Symbol.Kind.COMMONJS, "module");
    }
  }

  /** Has the bundle declare {@code name} for an ES module that reads it without declaring it. */
  private void supplySymbol(String name, Symbol.Kind kind, String text) {
    Binding free = file.scopes.free(name);
    if (free != null) {
      symbols.add(wrapper.declare(free, Binding.Origin.VAR), kind, -1, text);
    }
  }

  private void fileName(String name, String path) {
    Binding own = file.scopes.topLevel(name);
    if (!file.scopes.isNameUsed(name)) {
      return;
    }
    if (file.program.module) {
      supplySymbol(name, Symbol.Kind.VALUE, new ByteBuilder(64).addQuoted("/" + path).toString());
    } else if (own != null && own.origin == Binding.Origin.VAR) {
      wrapper.initialize(own, Js.string("/" + path));
    } else {
      wrapper.supply(name, Js.string("/" + path));
    }
  }

  /** The names that the finished code, whose scopes these are, needs to be as they are. */
  List<String> globalsOf(Scopes scopes) {
    List<String> names = new ArrayList<>();
    if (!globals.isEmpty()) {
      names.addAll(globals);
      Collections.sort(names);
    }
    for (Binding binding : scopes.free()) {
      if (binding.origin == Binding.Origin.FREE) {
        names.add(binding.name);
      }
    }
    return names;
  }

  /** Lowers the converted code to ES5, and requests the libraries that the result calls. */
  Code lower(ModuleOptimizer optimizer) {
    try {
      Code lowered = optimizer.lower(options.compress() && file.kind != SourceKind.JSON);
      for (String library : optimizer.libraries()) {
        requests.add(Es5Libraries.module(library), Request.Kind.GLOBAL, false, new Stmt.Empty());
      }
      return lowered;
    } catch (UnreadableException e) {
      String message = "this cannot be lowered to ES5: " + e.getMessage();
      throw file.error(e.offset(), e.offset() + 1, message);
    }
  }

  /**
   * Converts a plain script. Each top-level variable is published as an accessor of the global
   * object, and a {@code var} starts with the value that the global had.
   */
  void script() {
    flags |= ScriptUnit.SCRIPT;
    List<Binding> declared = new ArrayList<>(file.scopes.top().bindings);
    Binding publish = wrapper.tools();
    wrapper.parameters.add(publish);
    for (Binding binding : declared) {
      if (binding.origin == Binding.Origin.ARGUMENTS) {
        continue;
      }
      Expr getter = Js.function(Js.exprs(), Js.stmts(Js.returns(Wrapper.use(binding))));
      Expr.Call call = Js.call(Wrapper.use(publish), Js.string(binding.name), getter);
      if (binding.origin != Binding.Origin.CONST) {
        call.arguments.add(setter(binding));
      }
      binding.pinned = true;
      boolean keepsValue = binding.origin == Binding.Origin.VAR;
      wrapper.prologue.add(Js.statement(keepsValue ? Js.assign(Wrapper.use(binding), call) : call));
    }
  }

  private static Expr setter(Binding binding) {
    binding.assigned = true;
    Binding arguments = new Binding("arguments", Binding.Origin.FREE, null);
    Expr value = new Expr.Index(Wrapper.use(arguments), Js.number(0));
    Stmt assignment = Js.statement(Js.assign(Wrapper.use(binding), value));
    return Js.function(Js.exprs(), Js.stmts(assignment));
  }
}
