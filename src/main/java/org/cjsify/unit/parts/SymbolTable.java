package org.cjsify.unit.parts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Literal;
import org.cjsify.source.Place;
import org.jspecify.annotations.Nullable;

/** Numbers the symbols of one ES module. A binding that is one holds its number. */
public final class SymbolTable {
  private final List<Symbol> symbols = new ArrayList<>();

  /** For each symbol whose members are read, the symbols of those by their keys. */
  private final Map<Integer, Map<String, Integer>> members = new HashMap<>();

  /** The symbol of {@code require} for each request. */
  private final Map<Integer, Integer> requires = new HashMap<>();

  public List<Symbol> all() {
    return symbols;
  }

  public Symbol get(int symbol) {
    return symbols.get(symbol);
  }

  public int add(Symbol.Kind kind, String name, int source, String text, Place place) {
    int flags = kind == Symbol.Kind.IMPORT ? Symbol.UNREAD : 0;
    symbols.add(new Symbol(kind, name, source, text, flags, place));
    return symbols.size() - 1;
  }

  /** Makes {@code binding} a symbol that no message is about. */
  public void add(Binding binding, Symbol.Kind kind, int source, String text) {
    binding.symbol = add(kind, binding.name, source, text, Symbol.NOWHERE);
  }

  /** Makes a symbol of a top-level variable, function or class. */
  public int declare(Binding binding, String name) {
    Symbol.Kind kind =
        switch (binding.origin) {
          case VAR -> Symbol.Kind.VAR;
          case FUNCTION -> Symbol.Kind.FUNCTION;
          default -> Symbol.Kind.LEXICAL;
        };
    binding.symbol = add(kind, name, -1, "", Symbol.NOWHERE);
    return binding.symbol;
  }

  /** Replaces what is known of a symbol. */
  void describe(int symbol, int source, String text, int flags) {
    Symbol old = symbols.get(symbol);
    symbols.set(symbol, new Symbol(old.kind(), old.name(), source, text, flags, old.place()));
  }

  public void addFlags(int symbol, int flags) {
    Symbol old = symbols.get(symbol);
    if ((old.flags() & flags) != flags) {
      describe(symbol, old.source(), old.text(), old.flags() | flags);
    }
  }

  void noteRead(int symbol) {
    Symbol old = symbols.get(symbol);
    if (old.has(Symbol.UNREAD)) {
      describe(symbol, old.source(), old.text(), old.flags() & ~Symbol.UNREAD);
    }
  }

  /** The symbol that {@code expr} is, or -1: a top-level name, or constant members of an import. */
  int find(Expr expr) {
    if (expr instanceof Expr.Identifier id) {
      return id.binding == null ? -1 : id.binding.symbol;
    }
    Expr root = expr;
    // Namespaces nest a few deep at most, and the limit keeps a long chain linear.
    for (int depth = 0; depth < 8 && keyOf(root) != null; depth++) {
      root = objectOf(root);
    }
    return root instanceof Expr.Identifier id
            && id.binding != null
            && id.binding.symbol >= 0
            && isImported(id.binding.symbol)
        ? member(find(objectOf(expr)), requireNonNull(keyOf(expr)))
        : -1;
  }

  /**
   * The symbol for the callee of a minified {@code require(3)}, or -1 for any other call. Each
   * request has its own, so that a module is dropped with the last call that asks for it.
   */
  int requireOf(Expr.Call call) {
    int callee = call.callee.kind == Kind.IDENTIFIER ? find(call.callee) : -1;
    if (callee < 0
        || get(callee).kind() != Symbol.Kind.COMMONJS
        || !get(callee).text().equals("require")
        || call.arguments.size() != 1
        || !(call.arguments.get(0) instanceof Literal.Num index)) {
      return -1;
    }
    int request = (int) index.value;
    Integer known = requires.putIfAbsent(request, symbols.size());
    return known != null
        ? known
        : add(Symbol.Kind.COMMONJS, "", request, "require", Symbol.NOWHERE);
  }

  private int member(int owner, String key) {
    Map<String, Integer> own = members.get(owner);
    if (own == null) {
      own = new HashMap<>();
      members.put(owner, own);
    }
    Integer known = own.putIfAbsent(key, symbols.size());
    return known != null ? known : add(Symbol.Kind.MEMBER, key, owner, key, Symbol.NOWHERE);
  }

  /** The key of a plain access such as {@code a.b} or {@code a["b"]}; null for anything else. */
  static @Nullable String keyOf(Expr expr) {
    if (expr instanceof Expr.Member member) {
      return member.chain == Expr.Chain.NONE && member.name.charAt(0) != '#' ? member.name : null;
    }
    return expr instanceof Expr.Index index
            && index.chain == Expr.Chain.NONE
            && index.key instanceof Literal.Str key
        ? key.value()
        : null;
  }

  static Expr objectOf(Expr access) {
    return access instanceof Expr.Member member ? member.object : ((Expr.Index) access).object;
  }

  boolean isImported(int symbol) {
    Symbol.Kind kind = symbols.get(symbol).kind();
    return kind == Symbol.Kind.IMPORT
        || kind == Symbol.Kind.NAMESPACE
        || kind == Symbol.Kind.MEMBER;
  }

  boolean mayBeConstant(int symbol) {
    Symbol found = symbols.get(symbol);
    return found.isDeclared()
        ? !found.text().isEmpty() || found.source() >= 0
        : found.kind() == Symbol.Kind.IMPORT || found.kind() == Symbol.Kind.MEMBER;
  }
}
