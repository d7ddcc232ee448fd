package org.cjsify.js.scope;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Scope;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/** The open scopes, and the rules for declaring names in them. */
final class Environment {

  private static final int NO_WITH = -1;

  private final Source source;
  private final Symbols symbols = new Symbols();
  private final References references;
  private Frame frame = new Frame(null, true, 0, 0);
  private int newestSerial;
  private Expr.@Nullable Identifier repeatedParameter;
  private Expr.@Nullable Identifier sloppyFunction;

  /** The serial of the scope round the innermost {@code with} statement. */
  private int withSerial = NO_WITH;

  Environment(Source source, boolean strict) {
    this.source = source;
    references = new References(source.bytes().length);
    frame.scope.strict = strict;
  }

  Scope scope() {
    return frame.scope;
  }

  Scope open(boolean isFunction, boolean strict) {
    frame = new Frame(frame, isFunction, ++newestSerial, references.size());
    frame.scope.strict = strict;
    return frame.scope;
  }

  /** Ends the parameters of a function or catch clause, which do not see the body's names. */
  void beginBody() {
    frame.firstReference = references.size();
  }

  /** Returns what {@link #leaveWith} takes. */
  int enterWith() {
    int outer = withSerial;
    withSerial = frame.serial;
    return outer;
  }

  void leaveWith(int outer) {
    withSerial = outer;
  }

  void use(Expr.Identifier name, boolean writes) {
    references.add(symbols.get(name.name), name, writes, withSerial);
  }

  int referenceCount() {
    return references.size();
  }

  void noteDirectEval() {
    for (Scope scope = frame.scope; scope != null && !scope.hasEval; scope = scope.parent) {
      scope.hasEval = true;
    }
  }

  /** Declares a parameter or an expression's own name. */
  void declareParameter(Expr.Identifier name, Binding.Origin origin, boolean mayRepeat) {
    Symbol symbol = symbols.get(name.name);
    Declaration declaration = symbol.innermost;
    if (declaration == null || declaration.frame != frame) {
      declaration = add(symbol, frame, origin);
    } else if (!mayRepeat) {
      throw redeclared(name);
    } else if (repeatedParameter == null) {
      repeatedParameter = name;
    }
    attach(name, declaration.binding);
  }

  /** Declares a name that its scope may have only once, and no {@code var} may cross. */
  void declareLexical(Expr.Identifier name, Binding.Origin origin) {
    attach(name, lexical(name, origin).binding);
  }

  private Declaration lexical(Expr.Identifier name, Binding.Origin origin) {
    Symbol symbol = symbols.get(name.name);
    Declaration visible = symbol.innermost;
    if (visible != null && visible.frame == frame) {
      throw redeclared(name);
    }
    Declaration hoisted = inFunction(symbol);
    if (hoisted != null && hoisted.lastVarSerial >= frame.serial) {
      throw redeclared(name);
    }
    Declaration declaration = add(symbol, frame, origin);
    declaration.lexical = true;
    return declaration;
  }

  /** The declaration of a name in the current function's own scope. */
  private @Nullable Declaration inFunction(Symbol symbol) {
    Declaration declaration = symbol.innermost;
    while (declaration != null && declaration.frame.serial > frame.function.serial) {
      declaration = declaration.outer;
    }
    return declaration != null && declaration.frame == frame.function ? declaration : null;
  }

  /** Declares a plain function in a block of sloppy code. */
  void declareLegacyFunction(Expr.Identifier name) {
    Symbol symbol = symbols.get(name.name);
    Declaration declaration = symbol.innermost;
    if (declaration == null || declaration.frame != frame || !declaration.legacyFunction) {
      declaration = lexical(name, Binding.Origin.FUNCTION);
      declaration.legacyFunction = true;
      declaration.blockFunction = name;
      declaration.binding.pinned = true;
      declaration.earlierHoistable = symbol.hoistable;
      symbol.hoistable = declaration;
      if (frame.function.hoistable == null) {
        frame.function.hoistable = new ArrayList<>();
      }
      frame.function.hoistable.add(symbol);
    } else if (sloppyFunction == null) {
      sloppyFunction = name;
    }
    attach(name, declaration.binding);
  }

  /** Declares a {@code var}, or a function at the top of a function. */
  void declareVar(Expr.Identifier name, Binding.Origin origin) {
    Symbol symbol = symbols.get(name.name);
    Frame function = frame.function;
    Declaration visible = symbol.innermost;
    Declaration caught = null;
    Declaration found = visible;
    for (; found != null && found.frame.serial > function.serial; found = found.outer) {
      if (found.lexical) {
        throw redeclared(name);
      }
      // One identifier declares the function's variable and assigns the catch clause's.
      caught = found;
      caught.binding.pinned = true;
      caught.binding.assigned = true;
    }
    if (found == null || found.frame != function) {
      Declaration outer = found;
      found = add(symbol, function, origin);
      if (caught != null) {
        symbol.innermost = visible;
        caught.outer = found;
        found.outer = outer;
      }
    } else if (found.lexical) {
      throw redeclared(name);
    } else if (origin == Binding.Origin.FUNCTION && found.binding.origin == Binding.Origin.VAR) {
      found.binding.origin = origin;
    }
    for (Declaration each = visible; caught != null && each != null && each != found; ) {
      each.binding.namesake = found.binding;
      found.binding.assigned = true;
      each = each.outer;
    }
    found.lastVarSerial = newestSerial;
    found.binding.pinned |= caught != null || withSerial >= function.serial;
    attach(name, found.binding);
  }

  private static Declaration add(Symbol symbol, Frame owner, Binding.Origin origin) {
    Binding binding = new Binding(symbol.name, origin, owner.scope);
    owner.scope.bindings.add(binding);
    symbol.namesParameter |= origin == Binding.Origin.PARAMETER;
    Declaration declaration = new Declaration(symbol, owner, binding);
    declaration.outer = symbol.innermost;
    symbol.innermost = declaration;
    declaration.sibling = owner.lastDeclaration;
    owner.lastDeclaration = declaration;
    return declaration;
  }

  private static void attach(Expr.Identifier name, Binding binding) {
    name.binding = binding;
    binding.declarations++;
  }

  private SourceException redeclared(Expr.Identifier name) {
    return source.error(name.start, name.end, "'" + name.name + "' is already declared");
  }

  /** Closes a function that has its own {@code arguments}. */
  void closeWithArguments(int firstReference, boolean aliasesParameters) {
    hoistLegacyFunctions();
    Symbol symbol = symbols.arguments;
    if (symbol == null) {
      close();
      return;
    }
    Scope scope = frame.scope;
    int serial = frame.serial;
    boolean used = symbol.lastReference >= firstReference;
    Declaration own = inFunction(symbol);
    if (own != null) {
      own.binding.pinned = true;
      if (own.binding.origin == Binding.Origin.VAR) {
        own.binding.origin = Binding.Origin.ARGUMENTS;
      }
    }
    close();
    if (symbol.lastReference >= firstReference) {
      Binding implicit = new Binding(symbol.name, Binding.Origin.ARGUMENTS, scope);
      implicit.pinned = true;
      scope.bindings.add(implicit);
      symbol.lastReference =
          references.claim(symbol.lastReference, firstReference, implicit, serial);
    }
    if (used && aliasesParameters) {
      for (Binding binding : scope.bindings) {
        binding.assigned |= binding.origin == Binding.Origin.PARAMETER;
      }
    }
  }

  void close() {
    hoistLegacyFunctions();
    for (Declaration each = frame.lastDeclaration; each != null; each = each.sibling) {
      Symbol symbol = each.symbol;
      symbol.lastReference = settle(each);
      symbol.innermost = each.outer;
      if (symbol.hoistable != null && !each.legacyFunction) {
        stopHoisting(each);
      }
    }
    if (frame.parent != null) {
      frame = frame.parent;
    }
  }

  /** Claims a declaration's references, and returns the latest that is left. */
  private int settle(Declaration declaration) {
    Binding binding = declaration.binding;
    if (sloppyFunction == null
        && !declaration.legacyFunction
        && declaration.symbol.lastReference >= declaration.firstReference) {
      sloppyFunction = declaration.blockFunction;
    }
    if (frame.scope.hasEval) {
      binding.pinned = true;
      binding.assigned |=
          binding.origin != Binding.Origin.CONST && binding.origin != Binding.Origin.IMPORT;
    }
    return references.claim(
        declaration.symbol.lastReference, declaration.firstReference, binding, frame.serial);
  }

  /** A lexical name keeps its namesakes in the blocks below from hoisting, if it stays one. */
  private void stopHoisting(Declaration obstacle) {
    Symbol symbol = obstacle.symbol;
    while (symbol.hoistable != null && symbol.hoistable.frame.serial > frame.serial) {
      obstacle.binding.pinned = true;
      if (!obstacle.lexical) {
        return;
      }
      symbol.hoistable = symbol.hoistable.earlierHoistable;
    }
  }

  /** Gives each function in a block of sloppy code its {@code var} (Annex B.3.2). */
  private void hoistLegacyFunctions() {
    List<Symbol> names = frame.hoistable;
    if (names == null) {
      return;
    }
    frame.hoistable = null;
    for (Symbol symbol : names) {
      while (symbol.hoistable != null && symbol.hoistable.frame.serial > frame.serial) {
        Expr.Identifier name = symbol.hoistable.blockFunction;
        symbol.hoistable = symbol.hoistable.earlierHoistable;
        Declaration hoisted = inFunction(symbol);
        if (hoisted == null) {
          hoisted = add(symbol, frame, Binding.Origin.VAR);
        }
        hoisted.binding.pinned = true;
        hoisted.binding.assigned |= !hoisted.lexical;
        if (!hoisted.lexical && hoisted.binding.origin != Binding.Origin.PARAMETER) {
          hoisted.blockFunction = name;
        }
      }
    }
  }

  /** Ends the walk. The top level's declarations and references stay linked, for look-ups. */
  Scopes finish(int[] moduleSites) {
    hoistLegacyFunctions();
    List<Binding> free = new ArrayList<>();
    for (int i = 0; i < symbols.count(); i++) {
      Symbol symbol = symbols.at(i);
      Declaration declaration = symbol.innermost;
      if (declaration != null) {
        symbol.outermost = declaration.binding;
        declaration.binding.pinned |= symbol == symbols.arguments;
        settle(declaration);
      } else if (symbol.lastReference != References.NONE) {
        Binding binding = new Binding(symbol.name, Binding.Origin.FREE, null);
        binding.pinned = frame.scope.hasEval;
        symbol.outermost = binding;
        references.claim(symbol.lastReference, 0, binding, 0);
        free.add(binding);
      }
    }
    return new Scopes(
        frame.scope, symbols, free, references, moduleSites, repeatedParameter, sloppyFunction);
  }
}
