package org.cjsify.link.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.graph.Dependency;
import org.cjsify.js.minify.ShortNames;
import org.cjsify.js.print.Spelling;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.bind.Reference;
import org.cjsify.link.bind.Variable;
import org.cjsify.link.chunk.Chunk;
import org.cjsify.link.select.Selection;
import org.cjsify.unit.Query;
import org.jspecify.annotations.Nullable;

/** One ES module: its imports, its body and its exports. A split bundle has one for each chunk. */
final class EsmFormat implements Host {
  private final TopScope scope;
  private final Bundle bundle;
  private final Selection selection;
  private final Outline outline;
  private final Outline imports;
  private final Outline hostCode;
  private final Body body;

  /** What it exports, by name. */
  private final Map<String, Name> exports = new LinkedHashMap<>();

  /** The name under which it exports each variable that another chunk uses. */
  private final Map<Variable, String> shared = new HashMap<>();

  private @Nullable Name hostRequire;
  private @Nullable Set<LinkedModule> jsonModules;

  private EsmFormat(TopScope scope) {
    this.scope = scope;
    bundle = scope.bundle;
    selection = bundle.selection;
    outline = scope.newOutline();
    imports = outline.section();
    hostCode = outline.section();
    body = new Body(scope, this);
  }

  /** The outline of each file. They are made together, as each exports what the others use. */
  static Map<TopScope, Outline> outlines(Bundle bundle) {
    Map<TopScope, EsmFormat> files = new LinkedHashMap<>();
    for (TopScope scope : bundle.scopes()) {
      files.put(scope, new EsmFormat(scope));
      noteMirrors(scope);
    }
    for (EsmFormat file : files.values()) {
      file.writeBody();
    }
    for (EsmFormat file : files.values()) {
      file.body.prelude.writeHelpers(file.body.helpers);
    }
    Map<TopScope, Map<TopScope, List<Name>>> borrowed = new HashMap<>();
    for (EsmFormat file : files.values()) {
      borrowed.put(file.scope, files.size() == 1 ? Map.of() : file.borrow(files));
    }
    Map<TopScope, Outline> outlines = new LinkedHashMap<>();
    for (EsmFormat file : files.values()) {
      file.nameShared();
    }
    for (EsmFormat file : files.values()) {
      file.writeImports(requireNonNull(borrowed.get(file.scope)), files);
      file.writeExports();
      outlines.put(file.scope, file.outline);
    }
    return outlines;
  }

  /** Only a variable of the top level can be exported, which an isolated module's is not. */
  private static void noteMirrors(TopScope scope) {
    LinkedModule exporter = scope.chunk.exporter();
    if (exporter == null) {
      return;
    }
    for (Reference export : scope.bundle.selection.of(exporter).exports.values()) {
      Variable variable = export.whole();
      if (variable != null
          && variable.role == Variable.Role.DECLARED
          && variable.module().isIsolated()) {
        scope.bundle.mirrored.add(variable);
      }
    }
  }

  private void writeBody() {
    Outline files = scope.newOutline();
    body.globals.declareAll(List.of("define"), outline);
    writeFileNames();
    body.writeIncludes(outline);
    scope.definitions.writeFiles(files);
    body.write(files, false);
    outline.addItem(body.outline);
    LinkedModule exporter = scope.chunk.exporter();
    if (exporter != null) {
      chooseExports(exporter);
    }
  }

  /** Node gives an ES module no {@code __dirname}, but the CommonJS modules in it expect one. */
  private void writeFileNames() {
    if (bundle.options.node()) {
      return;
    }
    boolean used = false;
    for (LinkedModule module : scope.chunk.modules) {
      List<String> globals = module.unit.linkage().globals();
      used |= !module.isEs() && (globals.contains("__dirname") || globals.contains("__filename"));
    }
    if (used) {
      scope.names.reserve("__filename");
      scope.names.reserve("__dirname");
      addRequire(outline.add("var __filename="));
      addRequire(outline.add("(\"url\").fileURLToPath(import.meta.url),__dirname="));
      outline.add("(\"path\").dirname(__filename);").line();
    }
  }

  /**
   * What a chunk calls the namespace object that {@code import()} must give in place of its own.
   */
  static String exportNameOf(Variable namespace) {
    return namespace.role == Variable.Role.NODE_VIEW ? "node" : "namespace";
  }

  private void chooseExports(LinkedModule exporter) {
    if (scope.chunk.kind == Chunk.Kind.DYNAMIC) {
      for (boolean nodeInterop : new boolean[] {false, true}) {
        Variable namespace = bundle.graph.namespaceOf(exporter, nodeInterop);
        if (selection.isUsed(namespace)) {
          exports.put(exportNameOf(namespace), scope.names.of(namespace));
        }
      }
      if (!exports.isEmpty()) {
        return;
      }
    }
    if (!exporter.isEs()) {
      export("default", Reference.to(bundle.graph.variable(exporter, Variable.Role.EXPORTS)));
    }
    for (Map.Entry<String, Reference> export : selection.of(exporter).exports.entrySet()) {
      export(export.getKey(), export.getValue());
    }
    for (Reference object : selection.of(exporter).openStars) {
      exportAll(requireNonNull(object.variable()));
    }
  }

  private void export(String name, Reference reference) {
    Variable variable = reference.whole();
    if (variable != null && bundle.mirrored.contains(variable)) {
      exports.put(name, scope.glue(variable.module(), "copy" + variable.index));
    } else if (variable != null) {
      exports.put(name, scope.names.of(variable));
    } else {
      Name copy = scope.glue("export_" + (Spelling.isPlainName(name) ? name : "value"));
      scope.addValue(reference, null, outline.declare("var").add(copy).add("=")).declared("var");
      exports.put(name, copy);
    }
  }

  /** As in Node, {@code export *} from CommonJS passes on the names that its text shows. */
  private void exportAll(Variable object) {
    LinkedModule module = object.module();
    if (module.kind == LinkedModule.Kind.NATIVE) {
      outline.add("export*from").addQuoted(module.name).add(";").line();
      return;
    }
    for (String name : CommonJsNames.of(module)) {
      if (!exports.containsKey(name) && !name.equals("default")) {
        export(name, Reference.to(object, name));
      }
    }
  }

  /** The variables that this file uses and others declare, by the file that does. */
  private Map<TopScope, List<Name>> borrow(Map<TopScope, EsmFormat> files) {
    Map<TopScope, List<Name>> borrowed = new LinkedHashMap<>();
    for (Chunk chunk : scope.chunk.imports) {
      borrowed.put(bundle.scopeOf(chunk), new ArrayList<>());
    }
    for (Name name : scope.names.all()) {
      TopScope home = bundle.homeOf(name.variable);
      if (home != null && home != scope) {
        if (!borrowed.containsKey(home)) {
          borrowed.put(home, new ArrayList<>());
        }
        borrowed.get(home).add(name);
        requireNonNull(files.get(home)).shared.put(name.variable, "");
      }
    }
    return borrowed;
  }

  /** In the order of its own text, so that its bytes do not depend on the files that use it. */
  private void nameShared() {
    if (shared.isEmpty()) {
      return;
    }
    ShortNames aliases = new ShortNames(Set.of());
    for (Name name : scope.names.all()) {
      if (shared.containsKey(name.variable)) {
        String alias = aliases.get(exports.size());
        shared.put(name.variable, alias);
        exports.put(alias, name);
      }
    }
  }

  private void writeImports(Map<TopScope, List<Name>> borrowed, Map<TopScope, EsmFormat> files) {
    if (bundle.graph.hasNative()) {
      writeExternalImports();
    }
    for (Map.Entry<TopScope, List<Name>> each : borrowed.entrySet()) {
      Map<Variable, String> aliases = requireNonNull(files.get(each.getKey())).shared;
      List<Name> names = each.getValue();
      imports.add(names.isEmpty() ? "import" : "import{");
      for (int i = 0; i < names.size(); i++) {
        imports
            .comma(i)
            .add(requireNonNull(aliases.get(names.get(i).variable)))
            .add("as")
            .add(names.get(i));
      }
      imports.add(names.isEmpty() ? "" : "}from");
      imports.addQuoted(bundle.paths().path(scope.chunk, each.getKey().chunk)).add(";").line();
      scope.importedChunks.add(each.getKey().chunk);
    }
  }

  private void writeExternalImports() {
    Map<LinkedModule, List<Name>> byModule = new LinkedHashMap<>();
    for (LinkedModule module : scope.chunk.modules) {
      if (module.kind == LinkedModule.Kind.NATIVE) {
        byModule.put(module, new ArrayList<>());
      }
    }
    for (Name name : scope.names.all()) {
      if (name.variable.role == Variable.Role.NATIVE) {
        byModule.putIfAbsent(name.variable.module(), new ArrayList<>());
        requireNonNull(byModule.get(name.variable.module())).add(name);
      }
    }
    for (Map.Entry<LinkedModule, List<Name>> each : byModule.entrySet()) {
      String from = specifierOf(each.getKey()) + ";";
      Outline list = imports.another();
      int count = 0;
      for (Name name : each.getValue()) {
        if (name.variable.key.equals("*")) {
          imports.add("import*as").add(name).add("from" + from).line();
        } else {
          list.comma(count++).add(exportName(name.variable.key)).add("as").add(name);
        }
      }
      if (count > 0) {
        imports.add("import{").addItem(list).add("}from" + from).line();
      } else if (each.getValue().isEmpty()) {
        imports.add("import" + from).line();
      }
    }
  }

  /** The host refuses to import JSON unless the import says that it is. */
  private String specifierOf(LinkedModule external) {
    if (jsonModules == null) {
      jsonModules = new HashSet<>();
      for (LinkedModule module : bundle.graph.modules) {
        for (int i = 0; i < module.targets.size(); i++) {
          if (module.unit.requests().get(i).query() == Query.JSON) {
            jsonModules.add(module.targets.get(i));
          }
        }
      }
    }
    boolean json = jsonModules.contains(external);
    return Outline.quoted(external.name) + (json ? "with{type:\"json\"}" : "");
  }

  private static String exportName(String name) {
    return Spelling.isPlainName(name) ? name : Outline.quoted(name);
  }

  /** A file that neither imports nor exports anything must still be read as a module. */
  private void writeExports() {
    if (exports.isEmpty() && !imports.items.isEmpty()) {
      return;
    }
    outline.add("export{");
    int count = 0;
    for (Map.Entry<String, Name> export : exports.entrySet()) {
      outline.comma(count++).add(export.getValue()).add("as").add(exportName(export.getKey()));
    }
    outline.add("};");
  }

  @Override
  public void addRequire(Outline out) {
    if (bundle.options.node()) {
      out.add("0");
      return;
    }
    if (hostRequire == null) {
      hostRequire = scope.glue("__require");
      Name create = scope.glue("__createRequire");
      imports.add("import{createRequire as").add(create).add("}from\"node:module\";").line();
      hostCode.add("var").add(hostRequire).add("=").add(create).add("(import.meta.url);").line();
    }
    out.add(hostRequire);
  }

  @Override
  public void addModule(Outline out) {
    out.add("{parent:{}}");
  }

  @Override
  public void addIsMain(Outline out) {
    addRequire(out.add("(()=>{try{return "));
    addRequire(out.add(".resolve(globalThis.process.argv[1])==="));
    out.add("(\"url\").fileURLToPath(import.meta.url)}catch{}})()");
  }

  @Override
  public void addGlobalObject(Outline out) {
    out.add("globalThis");
  }

  @Override
  public void addSupplier(Dependency dependency, Outline out) {
    throw new IllegalStateException("an ES module imports what is left to the host");
  }
}
