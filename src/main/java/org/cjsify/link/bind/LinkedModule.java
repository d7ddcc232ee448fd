package org.cjsify.link.bind;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.graph.Dependency;
import org.cjsify.graph.GraphModule;
import org.cjsify.unit.Linkage;
import org.cjsify.unit.Request;
import org.cjsify.unit.ScriptUnit;
import org.cjsify.unit.parts.Holes;
import org.cjsify.unit.parts.Parts;
import org.cjsify.unit.parts.Symbol;
import org.jspecify.annotations.Nullable;

/** A module, or what stands in for one that is not bundled, with the modules that it asks for. */
public final class LinkedModule {
  /** What gives a module its exports. */
  public enum Kind {
    ES,
    /** A function that the loader calls. */
    COMMONJS,
    /** A value that the bundle or its host has ready, such as an external. */
    STAND_IN,
    /** An external that an ES-module bundle imports. */
    NATIVE
  }

  public final int index;
  public final Kind kind;

  /** Its name from the root, or the host's name for it. */
  public final String name;

  /** Null unless its code comes from a file. */
  public final @Nullable GraphModule source;

  /** Null if it is bundled. */
  public final @Nullable Dependency dependency;

  public final ScriptUnit unit;
  public final List<Symbol> symbols;
  public final Parts parts;
  public final Holes holes;

  /** What each request leads to. */
  public final List<LinkedModule> targets = new ArrayList<>();

  /** The modules that run before it, in order. */
  public final List<LinkedModule> imports = new ArrayList<>();

  /** The modules that it may run, at once, by calling {@code require}. */
  public final List<LinkedModule> requires = new ArrayList<>();

  /**
   * An ES module that exports through {@code module.exports} is two modules: itself, and the
   * CommonJS one that others see, which requires it. Each is the other's twin.
   */
  public @Nullable LinkedModule twin;

  /** The requests that {@link TypeImports} has dropped, or null if there are none. */
  @Nullable BitSet typeRequests;

  /** Its declared variables, and those that the bundle declares for its other symbols. */
  final @Nullable Variable[] variables;

  final Map<String, Variable> supplied = new HashMap<>();

  private @Nullable List<Integer> readExports;

  LinkedModule(
      int index,
      Kind kind,
      String name,
      @Nullable GraphModule source,
      @Nullable Dependency dependency) {
    this.index = index;
    this.kind = kind;
    this.name = name;
    this.source = source;
    this.dependency = dependency;
    unit = source == null ? ScriptUnit.NO_CODE : source.script();
    symbols = unit.linkage().symbols();
    parts = unit.linkage().body().parts();
    holes = unit.linkage().body().holes();
    variables = new Variable[symbols.size()];
  }

  public boolean isEs() {
    return kind == Kind.ES;
  }

  /** Whether the request is an import that runs its module. */
  public boolean runsFirst(int request) {
    return unit.requests().get(request).kind() == Request.Kind.IMPORT
        && (typeRequests == null || !typeRequests.get(request));
  }

  /** Whether a direct {@code eval} sees its variables, so that they need a scope of their own. */
  public boolean isIsolated() {
    return isEs() && unit.has(ScriptUnit.EVAL);
  }

  /** False if it need not run unless one of its exports is used. */
  public boolean hasSideEffects() {
    GraphModule file = source == null && twin != null ? twin.source : source;
    return file == null || (file.sideEffects() && !unit.has(ScriptUnit.JSON));
  }

  /** The symbols of the imports that it exports again, and that its own code reads too. */
  public List<Integer> readExports() {
    if (readExports == null) {
      readExports = new ArrayList<>(0);
      for (Linkage.Export export : unit.linkage().exports()) {
        Symbol symbol = symbols.get(export.symbol());
        if (symbol.kind() == Symbol.Kind.IMPORT && !symbol.has(Symbol.UNREAD)) {
          readExports.add(export.symbol());
        }
      }
    }
    return readExports;
  }

  /** The variable that the bundle declares for it in this role, if anything has asked for that. */
  public @Nullable Variable existing(Variable.Role role) {
    return supplied.isEmpty() ? null : supplied.get(role.name());
  }

  /** A word for the names of the variables that the bundle declares for it. */
  public String hint() {
    int end = name.length();
    int start = name.lastIndexOf('/') + 1;
    if (name.startsWith("index.", start) && start > 1) {
      end = start - 1;
      start = name.lastIndexOf('/', end - 1) + 1;
    }
    StringBuilder hint = new StringBuilder();
    for (int i = start;
        i < end && (name.charAt(i) != '.' || i == start) && hint.length() < 32;
        i++) {
      char c = name.charAt(i);
      boolean fits =
          c < 0x80 && (i == start ? Character.isLetter(c) : Character.isLetterOrDigit(c));
      hint.append(fits ? c : '_');
    }
    return hint.toString();
  }

  @Override
  public int hashCode() {
    return index;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }
}
