package org.cjsify.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cjsify.builtin.Es5Libraries;
import org.cjsify.graph.Dependency;
import org.cjsify.graph.Graph;
import org.cjsify.graph.GraphModule;
import org.cjsify.js.module.ExportName;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.ByteBuilder;
import org.cjsify.unit.Linkage;
import org.cjsify.unit.NodeGlobals;
import org.cjsify.unit.Request;
import org.cjsify.unit.ScriptUnit;

/**
 * Writes a bundle: a function that returns the definitions, the loader, and the loader's settings.
 * {@code loader.js} describes a definition. No unit's code or mappings are read, only copied.
 */
final class UmdWriter {
  private final Graph graph;
  private final LinkOptions options;
  private final boolean inPlace;
  private final ExportTables tables;
  private final List<GraphModule> kept;
  private final Definitions definitions;
  private final Script script;
  private final ByteBuilder out;

  /** The definition of each module that supplies a global in use, by its name. */
  private final Map<String, Integer> suppliers = new TreeMap<>();

  private int flags;

  UmdWriter(
      Graph graph,
      ExportTables tables,
      List<GraphModule> kept,
      LinkOptions options,
      boolean inPlace) {
    this.graph = graph;
    this.options = options;
    this.inPlace = inPlace;
    this.tables = tables;
    this.kept = kept;
    definitions = new Definitions(graph.modules().size(), kept);
    script = new Script(options.map());
    out = script.glue;
  }

  List<BuiltFile> write() {
    for (GraphModule module : kept) {
      survey(module);
    }
    out.add("(function(d,l,s){l(d,s)})(function(").add(Definitions.SERVICES).add("){");
    writeSharedScope();
    out.add("return[");
    for (GraphModule module : kept) {
      writeModule(module);
    }
    List<Integer> entries = entries();
    for (String definition : definitions.added()) {
      out.add('[').add(definition).add("],");
    }
    out.add("]},");
    script.newline();
    out.add(RuntimePart.LOADER.text(options.minify())).add(',');
    writeSettings(entries);
    out.add(");\n");
    return script.finish(options.fileName());
  }

  private void survey(GraphModule module) {
    flags |= module.script().flags();
    List<Request> requests = module.script().requests();
    for (int i = 0; i < requests.size(); i++) {
      if (requests.get(i).kind() == Request.Kind.GLOBAL) {
        suppliers.put(
            requests.get(i).specifier(), definitions.numberOf(module.dependencies().get(i)));
      }
    }
  }

  private boolean anyUnit(int flag) {
    return (flags & flag) != 0;
  }

  /** Hides the host's module systems from every module, and holds Node's globals for them. */
  private void writeSharedScope() {
    out.add("var define,require,module,exports");
    if (anyUnit(ScriptUnit.USES_GLOBAL)) {
      out.add(",global=").add(Definitions.SERVICES).add(".root");
    }
    for (NodeGlobals.Global global : NodeGlobals.ALL) {
      if (suppliers.containsKey(global.module())) {
        out.add(',').add(global.name());
      }
    }
    if (!es5Libraries().isEmpty()) {
      out.add(',').add(Es5Libraries.NAMESPACE).add("={}");
    }
    out.add(';');
  }

  private List<Integer> es5Libraries() {
    List<Integer> libraries = new ArrayList<>();
    for (Map.Entry<String, Integer> supplier : suppliers.entrySet()) {
      if (supplier.getKey().startsWith(Es5Libraries.PREFIX)) {
        libraries.add(supplier.getValue());
      }
    }
    return libraries;
  }

  private void writeModule(GraphModule module) {
    ScriptUnit unit = module.script();
    boolean include = unit.has(ScriptUnit.SCRIPT);
    out.add(include ? "[function(){" + Definitions.SERVICES + ".script(" : "[");
    script.newline();
    script.add(unit, module.inPackage());
    if (include) {
      out.add(")}");
    }
    // A computed require is relative to its module, which therefore keeps its path.
    boolean named =
        !options.minify()
            || (unit.has(ScriptUnit.COMPUTED_REQUIRE) && !graph.additional().isEmpty());
    boolean byName = unit.has(ScriptUnit.REQUIRES_BY_NAME) && !unit.requests().isEmpty();
    boolean es = unit.has(ScriptUnit.ES_MODULE);
    if (named || es || !unit.requests().isEmpty()) {
      writeDependencies(module);
    }
    if (named) {
      out.add(',').addQuoted("/" + module.name());
    } else if (byName || es) {
      out.add(",0");
    }
    if (byName) {
      writeSpecifiers(unit.requests());
    } else if (es) {
      out.add(",0");
    }
    if (es) {
      writeLinkage(module);
    }
    out.add(']').add(',');
  }

  private void writeDependencies(GraphModule module) {
    List<Request> requests = module.script().requests();
    out.add(',').add('[');
    // Requests for globals come last, and no code refers to them.
    for (int i = 0; i < requests.size() && requests.get(i).kind() != Request.Kind.GLOBAL; i++) {
      Dependency dependency = module.dependencies().get(i);
      separate(i);
      if (dependency.kind() == Dependency.Kind.MISSING) {
        out.addQuoted(requests.get(i).specifier());
      } else {
        out.addDecimal(definitions.numberOf(dependency));
      }
    }
    out.add(']');
  }

  private void writeSpecifiers(List<Request> requests) {
    int end = requests.size();
    while (end > 0 && requests.get(end - 1).kind() != Request.Kind.REQUIRE) {
      end--;
    }
    out.add(',').add('[');
    for (int i = 0; i < end; i++) {
      separate(i);
      if (requests.get(i).kind() == Request.Kind.REQUIRE) {
        out.addQuoted(requests.get(i).specifier());
      } else {
        out.add('0');
      }
    }
    out.add(']');
  }

  private void writeLinkage(GraphModule module) {
    ScriptUnit unit = module.script();
    int imports = 0;
    for (Request request : unit.requests()) {
      imports += request.kind() == Request.Kind.IMPORT ? 1 : 0;
    }
    out.add(',').add('[').addDecimal(imports);
    out.add(unit.has(ScriptUnit.NODE_INTEROP) ? ",1" : ",0");
    List<Linkage.Import> passedOn = passedOn(module);
    if (unit.has(ScriptUnit.COMMONJS_EXPORTS)) {
      out.add(",1");
    } else if (!passedOn.isEmpty() || !unit.linkage().stars().isEmpty()) {
      out.add(",0,");
      writeStars(module);
      writeReexports(passedOn);
    }
    out.add(']');
  }

  private List<Linkage.Import> passedOn(GraphModule module) {
    List<Linkage.Import> passedOn = new ArrayList<>(0);
    for (Linkage.Import each : module.script().linkage().imports()) {
      if (each.isReexport() && !definitions.isLeftOut(module.dependencies().get(each.request()))) {
        passedOn.add(each);
      }
    }
    return passedOn;
  }

  private void writeStars(GraphModule module) {
    List<Integer> stars = new ArrayList<>();
    for (int star : module.script().linkage().stars()) {
      if (!definitions.isLeftOut(module.dependencies().get(star))) {
        stars.add(star);
      }
    }
    writeNumbers(stars);
    out.add(',');
    writeStrings(stars.isEmpty() ? List.of() : new ArrayList<>(tables.of(module).ambiguous));
  }

  private void writeReexports(List<Linkage.Import> passedOn) {
    out.add(',').add('[');
    for (int i = 0; i < passedOn.size(); i++) {
      Linkage.Import each = passedOn.get(i);
      separate(i);
      out.add('[').addQuoted(each.exportedAs()).add(',').addDecimal(each.request());
      if (each.use() == Linkage.Use.REEXPORT) {
        out.add(',').addQuoted(each.name());
      }
      out.add(']');
    }
    out.add(']');
  }

  private List<Integer> entries() {
    List<Integer> entries = es5Libraries();
    if (suppliers.size() > entries.size()) {
      entries.add(definitions.add(globalsDefinition()));
    }
    for (GraphModule module : graph.includes()) {
      entries.add(definitions.numberOf(module));
    }
    for (GraphModule module : graph.entries()) {
      entries.add(definitions.numberOf(module));
    }
    return entries;
  }

  /** A module that runs before all others, and sets the globals of the shared scope. */
  private String globalsDefinition() {
    StringBuilder body = new StringBuilder();
    List<Integer> dependencies = new ArrayList<>();
    for (NodeGlobals.Global global : NodeGlobals.ALL) {
      Integer supplier = suppliers.get(global.module());
      if (supplier != null) {
        body.append(global.name()).append("=r(").append(dependencies.size()).append(')');
        body.append(global.isMember() ? "." + global.name() : "").append(';');
        dependencies.add(supplier);
      }
    }
    return "function(r){" + body + "}," + dependencies;
  }

  private void writeSettings(List<Integer> entries) {
    out.add("{entries:");
    writeNumbers(entries);
    if (!options.exports().isEmpty()) {
      out.add(",globals:[");
      for (int i = 0; i < options.exports().size(); i++) {
        separate(i);
        writeStrings(options.exports().get(i));
      }
      out.add(']');
      writeOwners();
    }
    if (options.amdId() != null) {
      out.add(",amdId:").addQuoted(options.amdId());
    }
    if (!definitions.externals().isEmpty()) {
      out.add(",externals:");
      writeStrings(definitions.externals());
    }
    if (!graph.additional().isEmpty()) {
      writePaths();
    }
    if (anyUnit(ScriptUnit.MARKED_DATA)) {
      writeData();
    }
    out.add(options.node() ? "" : ",main:1").add(inPlace ? ",own:1" : "");
    writeParts();
    out.add('}');
  }

  /** A page's {@code let} or {@code const} is no key of the global object: only a name finds it. */
  private void writeOwners() {
    List<String> reads = new ArrayList<>();
    boolean any = false;
    for (List<String> keys : options.exports()) {
      String first = keys.get(0);
      boolean named = keys.size() > 1 && ExportName.isVariable(first);
      reads.add(named ? "typeof " + first + "!=\"undefined\"&&" + first : "0");
      any |= named;
    }
    if (any) {
      out.add(",owners:function(){return[").add(String.join(",", reads)).add("]}");
    }
  }

  /** Lists the JSON modules whose data would pass for the mark of a compiled ES module. */
  private void writeData() {
    List<Integer> numbers = new ArrayList<>();
    for (GraphModule module : kept) {
      if (module.script().has(ScriptUnit.MARKED_DATA)) {
        numbers.add(definitions.numberOf(module));
      }
    }
    out.add(",data:");
    writeNumbers(numbers);
  }

  private void writePaths() {
    out.add(",paths:{");
    int count = 0;
    for (Map.Entry<String, GraphModule> path :
        ComputedPaths.of(graph.additional(), options.extensions()).entrySet()) {
      separate(count++);
      out.addQuoted(path.getKey()).add(':').addDecimal(definitions.numberOf(path.getValue()));
    }
    out.add('}');
  }

  private void writeParts() {
    List<RuntimePart> parts = new ArrayList<>();
    if (anyUnit(ScriptUnit.ES_MODULE | ScriptUnit.DYNAMIC_IMPORT)) {
      parts.add(RuntimePart.ES_MODULES);
    }
    if (anyUnit(ScriptUnit.COMPUTED_REQUIRE)) {
      parts.add(RuntimePart.COMPUTED);
    }
    if (anyUnit(ScriptUnit.SCRIPT) || definitions.usesHost()) {
      parts.add(RuntimePart.HOST);
    }
    out.add(",parts:[");
    for (int i = 0; i < parts.size(); i++) {
      separate(i);
      out.add(parts.get(i).text(options.minify()));
    }
    out.add(']');
  }

  private void writeNumbers(List<Integer> numbers) {
    out.add('[');
    for (int i = 0; i < numbers.size(); i++) {
      separate(i);
      out.addDecimal(numbers.get(i));
    }
    out.add(']');
  }

  private void writeStrings(List<String> strings) {
    out.add('[');
    for (int i = 0; i < strings.size(); i++) {
      separate(i);
      out.addQuoted(strings.get(i));
    }
    out.add(']');
  }

  private void separate(int index) {
    if (index > 0) {
      out.add(',');
    }
  }
}
