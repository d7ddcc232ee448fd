package org.cjsify.js.scope;

import java.util.Collection;
import java.util.List;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Scope;
import org.jspecify.annotations.Nullable;

/** What scope analysis found in one file. {@link Binder} gives the invariants. */
public final class Scopes {
  private final Scope top;
  private final Symbols symbols;
  private final List<Binding> free;
  private final References references;
  private final int[] moduleSites;
  private final Expr.@Nullable Identifier repeatedParameter;
  private final Expr.@Nullable Identifier sloppyFunction;

  Scopes(
      Scope top,
      Symbols symbols,
      List<Binding> free,
      References references,
      int[] moduleSites,
      Expr.@Nullable Identifier repeatedParameter,
      Expr.@Nullable Identifier sloppyFunction) {
    this.sloppyFunction = sloppyFunction;
    this.repeatedParameter = repeatedParameter;
    this.top = top;
    this.symbols = symbols;
    this.free = free;
    this.references = references;
    this.moduleSites = moduleSites;
  }

  /** The first parameter that has the name of an earlier one, as sloppy code may. */
  public Expr.@Nullable Identifier repeatedParameter() {
    return repeatedParameter;
  }

  /** A function in a block that is used outside it, or declared twice in it, as sloppy code may. */
  public Expr.@Nullable Identifier sloppyFunction() {
    return sloppyFunction;
  }

  public Scope top() {
    return top;
  }

  /** The binding of a name that is used, and that nothing in the file declares for that use. */
  public @Nullable Binding free(String name) {
    Symbol symbol = symbols.find(name);
    return symbol == null || symbol.innermost != null ? null : symbol.outermost;
  }

  /** All that were free when the file was analysed, in the order of their names' appearance. */
  public Collection<Binding> free() {
    return free;
  }

  /** The binding that the file's top level declares under a name. */
  public @Nullable Binding topLevel(String name) {
    Symbol symbol = symbols.find(name);
    return symbol == null || symbol.innermost == null ? null : symbol.outermost;
  }

  /** Whether a variable of this name is declared or used anywhere in the file. */
  public boolean isNameUsed(String name) {
    return symbols.find(name) != null;
  }

  /** Whether any function of the file has a parameter of this name. */
  public boolean isParameter(String name) {
    Symbol symbol = symbols.find(name);
    return symbol != null && symbol.namesParameter;
  }

  /**
   * Where a free or top-level binding is named, other than by its declarations, rising. Any other
   * binding gives none.
   */
  public int[] references(Binding binding) {
    Symbol symbol = symbols.find(binding.name);
    return symbol != null && symbol.outermost == binding
        ? references.starts(symbol.lastReference)
        : new int[0];
  }

  /** Where each {@code import.meta} and {@code import()} starts, rising. */
  public int[] moduleSites() {
    return moduleSites;
  }
}
