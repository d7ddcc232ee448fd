package org.cjsify.link.format;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.bind.Reference;
import org.cjsify.link.bind.Variable;
import org.cjsify.link.chunk.Layout;
import org.cjsify.link.select.Cycles;
import org.cjsify.link.select.Kept;
import org.cjsify.link.select.Selection;
import org.cjsify.source.Slice;
import org.cjsify.unit.Linkage;
import org.cjsify.unit.ScriptUnit;
import org.cjsify.unit.parts.Holes;
import org.cjsify.unit.parts.Parts;
import org.cjsify.unit.parts.Symbol;

/** Writes one module in the form that its layout asks for: at the top level, or in a function. */
final class ModuleWriter {
  private static final List<Variable.Role> VIEWS =
      List.of(Variable.Role.DEFAULT_HOLDER, Variable.Role.VIEW, Variable.Role.NODE_VIEW);

  private final TopScope scope;
  private final Bundle bundle;
  private final Layout layout;
  private final Selection selection;
  private final StandIns standIns;
  private final Set<String> licences = new HashSet<>();

  private final Map<Integer, Name> cycleStates = new HashMap<>();

  /** Comes before all that runs. */
  private final Outline top;

  ModuleWriter(TopScope scope, StandIns standIns, Outline top) {
    this.scope = scope;
    this.standIns = standIns;
    this.top = top;
    bundle = scope.bundle;
    layout = bundle.layout;
    selection = bundle.selection;
  }

  /** Adds a module's statements, which run where they stand. */
  void writeInPlace(LinkedModule module, Outline out) {
    if (!module.isEs()) {
      writeLoad(module, true, out);
    } else if (module.isIsolated()) {
      out.add(scope.glue(module, "init")).add("();").line();
    } else {
      writeHeading(module, out);
      writeStars(module, out);
      PartWriter writer = new PartWriter(scope, module);
      for (int part = 0; part < module.parts.count; part++) {
        if (isWanted(module, part)) {
          writer.write(part, out, top);
        }
      }
      out.line();
    }
  }

  private boolean isWanted(LinkedModule module, int part) {
    return selection.of(module).liveParts[part] && !module.parts.has(part, Parts.LICENCE);
  }

  private void writeHeading(LinkedModule module, Outline out) {
    if (!bundle.options.minify()) {
      out.add("// ").addQuoted(module.name).add("\n");
    }
    Parts parts = module.parts;
    boolean anyCode = false;
    for (int part = 0; part < parts.count && parts.has(0, Parts.LICENCE); part++) {
      anyCode |= isWanted(module, part);
    }
    Slice code = module.unit.code();
    if (anyCode && licences.add(new Slice(code.array, code.offset, parts.start[1]).toString())) {
      out.addItem(Outline.Range.of(module, 0, parts.start[1]));
    }
  }

  /** Completes a namespace with the names of the CommonJS modules that have just run. */
  private void writeStars(LinkedModule module, Outline out) {
    Variable namespace = module.existing(Variable.Role.NAMESPACE);
    List<Reference> objects = selection.of(module).openStars;
    if (namespace != null && selection.isUsed(namespace) && !objects.isEmpty()) {
      out.add(scope.helper(Helper.STARS)).add("(").add(scope.names.of(namespace)).add(",[");
      for (int i = 0; i < objects.size(); i++) {
        scope.addValue(objects.get(i), null, out.comma(i));
      }
      out.add("]);").line();
    }
  }

  /** Runs a module that is no ES module, and sets the variables through which it is imported. */
  private void writeLoad(LinkedModule module, boolean declares, Outline out) {
    if (module.kind == LinkedModule.Kind.NATIVE) {
      return;
    }
    Variable exports = module.existing(Variable.Role.EXPORTS);
    if (exports == null || !selection.isUsed(exports)) {
      addExports(module, out.add(module.kind == LinkedModule.Kind.STAND_IN ? "0," : ""))
          .add(";")
          .line();
      return;
    }
    Name value = scope.names.of(exports);
    addExports(module, assign(value, declares, out));
    assigned(declares, out);
    for (Variable.Role role : VIEWS) {
      Variable view = module.existing(role);
      if (view != null && selection.isUsed(view)) {
        assign(scope.names.of(view), declares, out);
        scope.pureCall(
            role == Variable.Role.DEFAULT_HOLDER ? Helper.DEFAULT_HOLDER : Helper.VIEW, out);
        out.add(value).add(role == Variable.Role.NODE_VIEW ? ",1)" : ")");
        assigned(declares, out);
      }
    }
  }

  private Outline addExports(LinkedModule module, Outline out) {
    if (module.unit.has(ScriptUnit.SCRIPT)) {
      return standIns.addInclude(module, out);
    }
    return selection.of(module).defined
        ? scope.addLoader(module, out).add("()")
        : standIns.addValue(module, out);
  }

  private Outline assign(Name name, boolean declares, Outline out) {
    if (!declares) {
      top.declare("var").add(name).declared("var");
    }
    return (declares ? out.declare("var") : out).add(name).add("=");
  }

  private static void assigned(boolean declares, Outline out) {
    if (declares) {
      out.declared("var");
    } else {
      out.add(";").line();
    }
  }

  /** Adds the function that runs a lazy or isolated module, with its variables and functions. */
  void writeWrapped(LinkedModule module, Outline out) {
    if (module.isIsolated()) {
      writeIsolated(module, out);
      return;
    }
    boolean hasCode = module.isEs() && !layout.isHoisted(module);
    PartWriter writer = new PartWriter(scope, module);
    if (hasCode) {
      writeHeading(module, out);
      writeDeclarations(module, writer, out, top);
    }
    beginInit(module, out.declare("var").add(scope.glue(module, "init")).add("="));
    if (hasCode) {
      writeStatements(module, writer, out);
    } else if (!module.isEs()) {
      writeLoad(module, false, out);
    }
    endInit(module, out).declared("var");
  }

  private void writeDeclarations(
      LinkedModule module, PartWriter writer, Outline out, Outline renamed) {
    Kept kept = selection.of(module);
    Parts parts = module.parts;
    Set<Variable> variables = new LinkedHashSet<>();
    for (int part = 0; part < parts.count; part++) {
      if (!isWanted(module, part)) {
        continue;
      }
      if (parts.has(part, Parts.FUNCTION)) {
        writer.write(part, out, renamed);
        out.line();
        continue;
      }
      if (parts.has(part, Parts.CLASS)) {
        variables.add(bundle.graph.variable(module, parts.symbol[part]));
      }
      for (int hole = parts.firstHole[part]; hole < parts.firstHole[part + 1]; hole++) {
        if ((module.holes.flags[hole] & Holes.KIND) == Holes.DECLARE
            && kept.fillings[hole] != null) {
          variables.add(bundle.graph.variable(module, module.holes.operand[hole]));
        }
      }
    }
    for (Variable variable : variables) {
      out.declare("var").add(scope.nameOf(variable, module));
      if (scope.isChecked(variable)) {
        out.add("=").add(scope.helper(Helper.INITIALIZED));
      }
      out.declared("var");
    }
  }

  private void writeStatements(LinkedModule module, PartWriter writer, Outline out) {
    writeStars(module, out);
    for (int part = 0; part < module.parts.count; part++) {
      if (isWanted(module, part) && !module.parts.has(part, Parts.FUNCTION)) {
        writer.write(part, out, top);
      }
    }
    out.line();
  }

  private void beginInit(LinkedModule module, Outline out) {
    String async = module.unit.has(ScriptUnit.AWAITS) ? "async" : "";
    if (!layout.isLazy(module)) {
      scope.procedure(out.add(async)).line();
      return;
    }
    List<LinkedModule> before = layout.workBefore(module);
    if (layout.isAsync(module)) {
      scope.thunk(scope.pureCall(Helper.ASYNC, out)).add("[");
      for (int i = 0; i < before.size(); i++) {
        scope.addRunner(before.get(i), out.comma(i));
      }
      scope.procedure(scope.endThunk(out.add("]")).add(",").add(async)).line();
      return;
    }
    scope.procedure(scope.pureCall(Helper.LAZY, out)).line();
    for (LinkedModule need : before) {
      scope.addRunner(need, out).add("();").line();
    }
  }

  private Outline endInit(LinkedModule module, Outline out) {
    if (!layout.isLazy(module)) {
      return out.add("}");
    }
    Cycles cycles = selection.cycles;
    if (cycles.isCyclic(module) && !cycles.isEnteredByRequire(module) && !layout.isAsync(module)) {
      return out.add("},").add(stateOf(cycles.cycleOf(module))).add(")");
    }
    return out.add(module.unit.has(ScriptUnit.AWAITS) ? "},1)" : "})");
  }

  private Name stateOf(int cycle) {
    Name state = cycleStates.get(cycle);
    if (state == null) {
      state = scope.glue("__cycle");
      cycleStates.put(cycle, state);
      top.declare("var").add(state).add("={}").declared("var");
    }
    return state;
  }

  /**
   * Its variables keep their names, in a function of their own, and others read them by getters.
   */
  private void writeIsolated(LinkedModule module, Outline out) {
    Name init = scope.glue(module, "init");
    PartWriter writer = new PartWriter(scope, module);
    Outline copies = out.another();
    top.declare("var").add(init).declared("var");
    writeHeading(module, out);
    out.add("(function(){").line();
    writeDeclarations(module, writer, out, out.section());
    writeGetters(module, out, copies);
    Outline declarations = out.section();
    beginInit(module, out.add(outside(init, module)).add("="));
    writeImportsForEval(module, declarations, out);
    writeStatements(module, writer, out);
    endInit(module, out.addItem(copies)).add("})();").line();
  }

  /** Notes that an isolated module's own variables must not hide {@code name}. */
  private static Name outside(Name name, LinkedModule module) {
    name.noteSpelling(module, "");
    return name;
  }

  private void writeGetters(LinkedModule module, Outline out, Outline copies) {
    Set<Integer> exported = new TreeSet<>();
    for (Linkage.Export export : module.unit.linkage().exports()) {
      if (module.symbols.get(export.symbol()).isDeclared()) {
        exported.add(export.symbol());
      }
    }
    for (int symbol : exported) {
      Variable variable = bundle.graph.variable(module, symbol);
      Name getter = outside(scope.nameOf(variable, null), module);
      top.declare("var").add(getter).declared("var");
      scope.addValue(Reference.to(variable), module, scope.thunk(out.add(getter).add("=")));
      scope.endThunk(out).add(";").line();
      if (bundle.mirrored.contains(variable)) {
        Name copy = outside(scope.glue(module, "copy" + symbol), module);
        top.declare("var").add(copy).declared("var");
        copies.add(copy).add("=").add(getter).add("();");
      }
    }
  }

  /** An import that can change has no copy, which would go stale: {@code eval} does not see it. */
  private void writeImportsForEval(LinkedModule module, Outline declarations, Outline out) {
    for (int i = 0; i < module.symbols.size(); i++) {
      Symbol symbol = module.symbols.get(i);
      Reference reference = selection.bindings.of(module, i);
      Variable variable = reference == null ? null : reference.variable();
      boolean imported =
          symbol.kind() == Symbol.Kind.IMPORT || symbol.kind() == Symbol.Kind.NAMESPACE;
      if (reference != null
          && variable != null
          && (imported || symbol.kind() == Symbol.Kind.COMMONJS)
          && !symbol.name().isEmpty()
          && !variable.symbol.has(Symbol.ASSIGNED)
          && !selection.cycles.isCyclic(module)) {
        Name copy = scope.glue("");
        copy.text = symbol.name();
        scope.names.reserve(symbol.name());
        declarations.declare("var").add(copy).declared("var");
        scope.addValue(reference, module, out.add(copy).add("=")).add(";").line();
      }
    }
  }
}
