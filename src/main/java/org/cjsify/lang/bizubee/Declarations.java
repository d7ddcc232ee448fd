package org.cjsify.lang.bizubee;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.lang.bizubee.Expression.ArrayPattern;
import org.cjsify.lang.bizubee.Expression.Defaulted;
import org.cjsify.lang.bizubee.Expression.Entry;
import org.cjsify.lang.bizubee.Expression.Name;
import org.cjsify.lang.bizubee.Expression.ObjectPattern;
import org.cjsify.lang.bizubee.Expression.Spread;
import org.cjsify.lang.bizubee.Statement.Alias;
import org.cjsify.lang.bizubee.Statement.DeclareClass;
import org.cjsify.lang.bizubee.Statement.DeclareFunction;
import org.cjsify.lang.bizubee.Statement.Export;
import org.cjsify.lang.bizubee.Statement.Import;
import org.cjsify.lang.bizubee.Statement.Variable;
import org.cjsify.lang.bizubee.Statement.Variables;

/** Finds the names that statements and patterns declare, in source order. */
final class Declarations {
  private Declarations() {}

  /** The names that a statement adds to the block that it stands in. */
  static List<Name> of(Statement statement) {
    if (statement instanceof Variables declaration) {
      List<Name> names = new ArrayList<>(2);
      for (Variable variable : declaration.variables()) {
        collect(variable.target(), names);
      }
      return names;
    } else if (statement instanceof DeclareFunction declaration) {
      return List.of(declaration.name());
    } else if (statement instanceof DeclareClass declaration) {
      return List.of(declaration.name());
    } else if (statement instanceof Export export && export.declaration() != null) {
      return of(export.declaration());
    } else if (statement instanceof Import declaration) {
      return imported(declaration);
    }
    return List.of();
  }

  private static List<Name> imported(Import declaration) {
    List<Name> names = new ArrayList<>();
    for (Alias alias : declaration.names()) {
      names.add(alias.local());
    }
    if (declaration.namespace() != null) {
      names.add(declaration.namespace());
    }
    return names;
  }

  static List<Name> of(List<Expression> patterns) {
    List<Name> names = new ArrayList<>(patterns.size());
    for (Expression pattern : patterns) {
      collect(pattern, names);
    }
    return names;
  }

  private static void collect(Expression pattern, List<Name> names) {
    if (pattern instanceof Name name) {
      names.add(name);
    } else if (pattern instanceof Defaulted defaulted) {
      collect(defaulted.target(), names);
    } else if (pattern instanceof Spread rest) {
      collect(rest.value(), names);
    } else if (pattern instanceof ArrayPattern array) {
      for (Expression item : array.items()) {
        collect(item, names);
      }
    } else if (pattern instanceof ObjectPattern object) {
      for (Entry entry : object.entries()) {
        collect(entry.value(), names);
      }
    }
  }
}
