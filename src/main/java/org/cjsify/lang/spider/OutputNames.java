package org.cjsify.lang.spider;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.FreshNames;
import org.cjsify.js.build.Js;
import org.cjsify.source.ByteBuilder;

/** The names in one file's output that the program did not choose, and what they stand for. */
final class OutputNames {
  private final Scopes scopes;
  private final FreshNames fresh;
  private final Map<String, String> byRole = new HashMap<>();
  private final Map<Symbol, String> renamed = new HashMap<>();
  private final Map<Symbol, String> parents = new HashMap<>();
  private final Map<Helper, String> helpers = new EnumMap<>(Helper.class);

  /** Declarations that go before the program's function, where its names do not reach. */
  final List<Stmt> outside = new ArrayList<>();

  OutputNames(Scopes scopes, Set<String> words) {
    this.scopes = scopes;
    this.fresh = new FreshNames(words);
  }

  String fresh(String hint) {
    return fresh.next(hint);
  }

  /** One name for a role throughout the file; inner uses of the role hide outer ones. */
  String role(String role) {
    String name = byRole.get(role);
    if (name == null) {
      name = fresh.next(role);
      byRole.put(role, name);
    }
    return name;
  }

  Expr.Identifier id(String role) {
    return Js.id(role(role));
  }

  /** A name of the program's that is no import. */
  Expr.Identifier variable(Term.Name name) {
    Symbol symbol = name.symbol;
    String text = symbol != null && symbol.captures ? alias(renamed, symbol) : name.text;
    return Js.at(name.start(), Js.id(text));
  }

  /** The variable that holds the parent of a declared function. */
  Expr.Identifier parentOf(Symbol child) {
    return Js.id(alias(parents, child));
  }

  private String alias(Map<Symbol, String> aliases, Symbol symbol) {
    String name = aliases.get(symbol);
    if (name == null) {
      name = fresh.next(symbol.name);
      aliases.put(symbol, name);
    }
    return name;
  }

  /** A global such as {@code Math}, even if the program has a name like it. */
  Expr global(String name) {
    if (!scopes.isDeclared(name)) {
      return Js.id(name);
    }
    if (!byRole.containsKey(name)) {
      outside.add(Js.declare(Stmt.Keyword.CONST, id(name), Js.id(name)));
    }
    return id(name);
  }

  Expr.Call call(Helper helper, Expr... arguments) {
    String name = helpers.get(helper);
    if (name == null) {
      name = fresh.next(helper.function);
      helpers.put(helper, name);
    }
    return Js.call(Js.id(name), arguments);
  }

  void appendHelpers(ByteBuilder out) {
    for (Map.Entry<Helper, String> helper : helpers.entrySet()) {
      out.add(helper.getKey().declaration(helper.getValue()));
    }
  }
}
