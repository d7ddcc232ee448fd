package org.cjsify.js.scope;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.source.Source;

/** Checks that a module exports each name once, and only variables that it declares. */
final class ExportCheck {
  private final Source source;
  private final Set<String> names = new HashSet<>();
  private final List<Expr.Identifier> locals = new ArrayList<>();

  ExportCheck(Source source) {
    this.source = source;
  }

  void add(String name, int start, int end) {
    if (!names.add(name)) {
      throw source.error(start, end, "'" + name + "' is already exported");
    }
  }

  void add(Literal.Str name) {
    add(name.value(), name.start, name.end);
  }

  void requireDeclared(Expr.Identifier local) {
    locals.add(local);
  }

  void check(Scopes scopes) {
    for (Expr.Identifier local : locals) {
      if (scopes.topLevel(local.name) == null) {
        throw source.error(local.start, local.end, "'" + local.name + "' is not declared");
      }
    }
  }
}
