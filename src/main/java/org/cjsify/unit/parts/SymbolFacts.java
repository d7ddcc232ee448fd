package org.cjsify.unit.parts;

import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.scope.Scopes;

/** Reads from the top-level declarations what other modules may rely on about each symbol. */
final class SymbolFacts {
  private final SymbolTable symbols;
  private final boolean minify;

  SymbolFacts(SymbolTable symbols, boolean minify) {
    this.symbols = symbols;
    this.minify = minify;
  }

  void learn(Program program, Scopes scopes) {
    for (Binding binding : scopes.top().bindings) {
      if (binding.symbol >= 0 && symbols.get(binding.symbol).isDeclared() && !isFixed(binding)) {
        symbols.addFlags(binding.symbol, Symbol.ASSIGNED);
      }
    }
    for (Stmt stmt : program.body) {
      if (stmt instanceof Stmt.FunctionDecl declaration) {
        Expr.Identifier name = declaration.function.name;
        if (name != null && name.binding != null) {
          learnFunction(name.binding.symbol, declaration.function);
        }
      }
    }
    for (Stmt stmt : program.body) {
      if (stmt instanceof Stmt.Var variables) {
        for (Stmt.Declarator each : variables.declarators) {
          if (each.target instanceof Expr.Identifier id
              && id.binding != null
              && each.value != null) {
            learnValue(id.binding, each.value);
          }
        }
      }
    }
  }

  private static boolean isFixed(Binding binding) {
    return !binding.assigned && binding.declarations <= 1;
  }

  void learnFunction(int symbol, Function function) {
    if (!function.arrow && function.readsThis) {
      symbols.addFlags(symbol, Symbol.READS_THIS);
    }
    if (minify
        && !symbols.get(symbol).has(Symbol.ASSIGNED | Symbol.NO_SIDE_EFFECTS)
        && SilentFunctions.isSilent(function, symbols, null)) {
      symbols.addFlags(symbol, Symbol.NO_SIDE_EFFECTS);
    }
  }

  private void learnValue(Binding binding, Expr value) {
    int symbol = binding.symbol;
    if (value instanceof Expr.FunctionExpr held) {
      learnFunction(symbol, held.function);
      return;
    }
    int copied = value.kind == Kind.IDENTIFIER ? symbols.find(value) : -1;
    if (copied >= 0 && symbols.get(copied).has(Symbol.READS_THIS)) {
      symbols.addFlags(symbol, Symbol.READS_THIS);
    }
    if (minify && isFixed(binding)) {
      int flags = symbols.get(symbol).flags();
      flags |= KnownGlobals.isSymbol(value) ? Symbol.KEY : 0;
      boolean primitive = Effects.givesPrimitive(value) && !mayBeBigOrTagged(value);
      flags |= primitive ? Symbol.PRIMITIVE : 0;
      symbols.describe(symbol, symbols.find(value), Literals.textOf(value), flags);
    }
  }

  private static boolean mayBeBigOrTagged(Expr value) {
    return (value instanceof Expr.Template template && template.tag != null)
        || (value instanceof Expr.Unary unary && unary.operand.kind == Kind.BIGINT)
        || (value instanceof Expr.Binary binary
            && (binary.left.kind == Kind.BIGINT || binary.right.kind == Kind.BIGINT));
  }
}
