package org.cjsify.link.format;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.bind.Reference;
import org.cjsify.link.bind.Variable;
import org.cjsify.link.chunk.Chunk;
import org.cjsify.link.chunk.Layout;
import org.cjsify.link.select.Selection;
import org.cjsify.unit.ScriptUnit;
import org.cjsify.unit.parts.Symbol;
import org.jspecify.annotations.Nullable;

/** The top level of one file, and how the things that it names are written there. */
final class TopScope {
  final Bundle bundle;
  final Chunk chunk;
  final Names names = new Names();
  final Definitions definitions;
  final List<Chunk> importedChunks = new ArrayList<>();

  /** The helpers that it declares. */
  final Map<Helper, Variable> helpers = new TreeMap<>();

  /** The function that does each {@code import()}, by the namespace that it gives. */
  final Map<Variable, Name> importers = new LinkedHashMap<>();

  /** The names that its modules use and do not declare. */
  final Set<String> globals = new HashSet<>();

  /** The flags of all its units. */
  private int flags;

  private final Layout layout;
  private final Selection selection;
  private final boolean arrows;

  TopScope(Bundle bundle, Chunk chunk) {
    this.bundle = bundle;
    this.chunk = chunk;
    layout = bundle.layout;
    selection = bundle.selection;
    // A program of CommonJS modules alone may be meant for an ES5 engine.
    arrows =
        bundle.options.esm() || (bundle.anyUnit(ScriptUnit.ES_MODULE) && !bundle.options.es5());
    definitions = new Definitions(this);
    for (LinkedModule module : chunk.modules) {
      note(module.unit);
    }
    for (String global : globals) {
      names.reserve(global);
    }
  }

  private void note(ScriptUnit unit) {
    flags |= unit.flags();
    List<String> own = unit.linkage().globals();
    for (int i = 0; i < own.size(); i++) {
      globals.add(own.get(i));
    }
  }

  boolean anyUnit(int flag) {
    return (flags & flag) != 0;
  }

  Outline newOutline() {
    return new Outline(bundle.options.minify());
  }

  Name helper(Helper helper) {
    return names.of(bundle.helper(helper, this));
  }

  /** A new variable of this file's own. */
  Name glue(String hint) {
    return names.of(bundle.glue(hint, this));
  }

  /** A variable that the bundle declares for a module, such as the function that runs it. */
  Name glue(LinkedModule module, String key) {
    return names.of(bundle.graph.variable(module, Variable.Role.GLUE, key));
  }

  /** Starts a call that another bundler may drop if its value is unused. */
  Outline pureCall(Helper helper, Outline out) {
    return out.add(keepsAnnotations() ? "/*#__PURE__*/" : "").add(helper(helper)).add("(");
  }

  /** Whether the file may be bundled again. */
  boolean keepsAnnotations() {
    return bundle.options.esm() && !selection.options.split();
  }

  /** Starts a function with no parameters that returns what follows, up to {@link #endThunk}. */
  Outline thunk(Outline out) {
    return out.add(arrows ? "()=>" : "function(){return");
  }

  Outline endThunk(Outline out) {
    return arrows ? out : out.add("}");
  }

  /** Starts the body of a function with no parameters. */
  Outline procedure(Outline out) {
    return out.add(arrows ? "()=>{" : "function(){");
  }

  /** Adds the function that runs a lazy module. */
  Outline addRunner(LinkedModule module, Outline out) {
    return hasInit(module) ? out.add(glue(module, "init")) : addLoader(module, out);
  }

  /** A CommonJS module that sets no variable needs only its loader. */
  boolean hasInit(LinkedModule module) {
    return module.kind != LinkedModule.Kind.COMMONJS
        || module.unit.has(ScriptUnit.SCRIPT)
        || selection.isUsed(module.existing(Variable.Role.EXPORTS));
  }

  /** Adds the loader's function for a module. */
  Outline addLoader(LinkedModule module, Outline out) {
    Definitions table = bundle.scopeOf(layout.homeOf(module)).definitions;
    return out.add(names.of(table.loaders())).add("[" + table.numberOf(module) + "]");
  }

  /** The function that does {@code import()} of {@code target} for a module. */
  Name importer(LinkedModule from, LinkedModule target) {
    Variable namespace = bundle.graph.namespaceOf(target, from.unit.has(ScriptUnit.NODE_INTEROP));
    Name name = importers.get(namespace);
    if (name == null) {
      name = glue("import_" + target.hint());
      importers.put(namespace, name);
    }
    return name;
  }

  /** The name of a variable, as the code of {@code user} may use it. */
  Name nameOf(Variable variable, @Nullable LinkedModule user) {
    LinkedModule owner = variable.owner;
    if (variable.symbol.kind() == Symbol.Kind.DYNAMIC_IMPORT && owner != null) {
      return importer(owner, owner.targets.get(variable.symbol.source()));
    }
    if (isOutOfReach(variable, user)) {
      return glue(variable.module(), "get" + variable.index);
    }
    Name name = names.of(variable);
    boolean fixed =
        variable.symbol.kind() == Symbol.Kind.GLOBAL
            || (variable.role == Variable.Role.DECLARED && variable.module().isIsolated());
    if (fixed) {
      name.text = variable.symbol.name().equals("default") ? "$default" : variable.symbol.name();
    }
    return name;
  }

  /** An isolated module's variables are read from outside through getters. */
  private static boolean isOutOfReach(Variable variable, @Nullable LinkedModule user) {
    return variable.role == Variable.Role.DECLARED
        && variable.owner != user
        && variable.module().isIsolated();
  }

  /** Whether a variable is a {@code var} that has to act as if it had a temporal dead zone. */
  boolean isChecked(Variable variable) {
    return variable.symbol.kind() == Symbol.Kind.LEXICAL
        && isWrapped(variable.module())
        && selection.isEarly(variable);
  }

  /** Whether a module's statements are in a function, and so its declarations are assignments. */
  boolean isWrapped(LinkedModule module) {
    return module.isIsolated() || (layout.isLazy(module) && !layout.isHoisted(module));
  }

  /** A CommonJS module that is imported while it runs may still replace its exports. */
  private boolean isReloaded(Variable variable) {
    return variable.holdsExports() && selection.cycles.isCyclic(variable.module());
  }

  /**
   * In a cycle, a CommonJS module's exports may be read before it has run. They are undefined. The
   * code of a module that is in no cycle runs after all that it imports.
   */
  private boolean mayBeUnset(Variable variable, @Nullable LinkedModule user) {
    return variable.holdsExports()
        && (user == null ? selection.cycles.any() : selection.cycles.isCyclic(user))
        && selection.isEarly(variable);
  }

  /** Whether reading a variable takes a call, and not just its name. */
  boolean isCalled(Variable variable, @Nullable LinkedModule user) {
    return isOutOfReach(variable, user) || isChecked(variable) || isReloaded(variable);
  }

  /** Adds a read of {@code reference} by the code of {@code user}, or by glue. */
  Outline addValue(Reference reference, @Nullable LinkedModule user, Outline out) {
    Variable variable = reference.variable();
    if (variable == null) {
      return out.add(reference.literal());
    }
    if (isOutOfReach(variable, user)) {
      out.add(nameOf(variable, user)).add("()");
    } else if (isChecked(variable)) {
      out.add(helper(Helper.INITIALIZED)).add("(").add(nameOf(variable, user)).add(")");
    } else if (!isReloaded(variable)
        && reference.property() != null
        && mayBeUnset(variable, user)) {
      out.add("(").add(nameOf(variable, user)).add("||0)");
    } else if (!isReloaded(variable)) {
      out.add(nameOf(variable, user));
    } else if (variable.role == Variable.Role.EXPORTS) {
      addLoader(variable.module(), out).add("()");
    } else {
      addLoader(variable.module(), out.add(helper(Helper.DEFAULT_HOLDER)).add("(")).add("())");
    }
    return reference.property() == null ? out : out.addMember(reference.property());
  }
}
