package org.cjsify.unit;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.cjsify.js.module.Defines;
import org.cjsify.js.module.Edits;
import org.cjsify.source.SourceKind;
import org.cjsify.sourcemap.Urls;

/** Turns a parsed file into the body of the function that the bundle's loader calls. */
final class Conversion {
  final ParsedFile file;
  final Wrapper wrapper;
  final Edits edits;
  final Requests requests;
  final RequireCalls calls;
  final Imports imports;
  final boolean nodeInterop;
  int flags;
  Linkage linkage = Linkage.NONE;
  private final UnitOptions options;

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
    imports = new Imports(file, wrapper, requests);
  }

  /** Converts a CommonJS or ES module, which is {@code bundled} or else keeps its place on disk. */
  void module(Defines defines, boolean bundled) {
    if (bundled && file.program.module && file.scopes.moduleSites().length > 0) {
      new ImportMetaRequests(file, edits, requests, imports, options.node()).rewrite();
    }
    Uses uses = new Uses(this, defines, bundled, options.node());
    uses.scan(watchedNames());
    // Only a file that passes its require about, or is written for AMD, can have any.
    if (calls.isComputed() || file.scopes.isNameUsed("define")) {
      IndirectRequires.find(file, calls);
    }
    if (bundled) {
      fileName("__filename", file.input.name());
      fileName("__dirname", Urls.folderOf(file.input.name()));
    }
    if (options.node()) {
      requestGlobals(uses);
    }
    if (file.program.module) {
      esModule(uses);
    } else {
      commonJs();
    }
    if (calls.isComputed() || file.scopes.top().hasEval) {
      flags |= ScriptUnit.COMPUTED_REQUIRE | ScriptUnit.REQUIRES_BY_NAME;
    } else if (options.minify()) {
      calls.useIndexes();
    } else {
      flags |= ScriptUnit.REQUIRES_BY_NAME;
    }
    flags |= uses.importsDynamically() ? ScriptUnit.DYNAMIC_IMPORT : 0;
  }

  private List<String> watchedNames() {
    List<String> names = new ArrayList<>();
    if (options.node()) {
      names.add("global");
      for (NodeGlobals.Global global : NodeGlobals.ALL) {
        names.add(global.name());
      }
    }
    if (file.program.module) {
      names.add("exports");
    }
    return names;
  }

  private void requestGlobals(Uses uses) {
    for (NodeGlobals.Global global : NodeGlobals.ALL) {
      Node use = uses.firstUse(global.name());
      if (use != null) {
        requests.add(global.module(), Request.Kind.GLOBAL, false, use);
      }
    }
    flags |= uses.firstUse("global") != null ? ScriptUnit.USES_GLOBAL : 0;
  }

  private void commonJs() {
    if (file.kind == SourceKind.JSON && file.js.contains("__esModule")) {
      flags |= ScriptUnit.MARKED_DATA;
    }
    wrapper.supplyAsParameter("require");
    wrapper.supplyAsParameter("module");
    wrapper.supplyAsParameter("exports");
    if (wrapper.usesTools()) {
      wrapper.parameters.add(wrapper.tools());
    }
  }

  private void esModule(Uses uses) {
    flags |= ScriptUnit.ES_MODULE | (nodeInterop ? ScriptUnit.NODE_INTEROP : 0);
    wrapper.supply("require", tool("r"));
    if (!nodeInterop && uses.touchesCommonJsExports() && !Exports.anyIn(file.program.body)) {
      flags |= ScriptUnit.COMMONJS_EXPORTS;
      wrapper.supply("module", tool("m"));
      wrapper.supply("exports", Js.member(tool("m"), "exports"));
    }
    linkage = new Exports(file, wrapper, imports, edits).convert();
  }

  private Expr tool(String name) {
    return Js.member(Wrapper.use(wrapper.tools()), name);
  }

  private void fileName(String name, String path) {
    Binding own = file.scopes.topLevel(name);
    if (own != null && own.origin == Binding.Origin.VAR && !file.program.module) {
      wrapper.initialize(own, Js.string("/" + path));
    } else if (file.scopes.free(name) != null) {
      wrapper.supply(name, Js.string("/" + path));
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
