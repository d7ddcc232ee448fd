package org.cjsify.js.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Pattern;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.ast.TypeScriptStmt;
import org.cjsify.js.build.Js;
import org.cjsify.js.print.Spelling;
import org.jspecify.annotations.Nullable;

/** Small questions about trees, and pieces of them, that several passes need. */
final class Trees {
  private Trees() {}

  /** The declaration behind any {@code export}, or else the statement itself. */
  static Node declarationOf(Stmt stmt) {
    if (stmt instanceof ModuleStmt.ExportDecl export) {
      return export.declaration;
    }
    return stmt instanceof ModuleStmt.ExportDefault export ? export.value : stmt;
  }

  /** The name of a declaration that can have only one. */
  static Expr.@Nullable Identifier nameOf(Node declaration) {
    if (declaration instanceof Stmt.FunctionDecl function) {
      return function.function.name;
    } else if (declaration instanceof Stmt.ClassDecl type) {
      return type.body.name;
    } else if (declaration instanceof TypeScriptStmt.EnumDecl enumeration) {
      return enumeration.name;
    } else if (declaration instanceof TypeScriptStmt.Namespace namespace) {
      return namespace.name;
    }
    return declaration instanceof TypeScriptStmt.ImportAlias alias ? alias.name : null;
  }

  /** The values that these statements themselves declare, other than by importing. */
  static Set<String> declaredBy(List<Stmt> stmts) {
    Set<String> names = new HashSet<>();
    for (Stmt stmt : stmts) {
      addDeclared(declarationOf(stmt), names);
    }
    return names;
  }

  static void addDeclared(Node declaration, Collection<String> names) {
    if (declaration instanceof Stmt.Var variables) {
      for (Stmt.Declarator declarator : variables.declarators) {
        addBound(declarator.target, names);
      }
      return;
    }
    Expr.Identifier name = nameOf(declaration);
    if (name != null) {
      names.add(name.name);
    }
  }

  /** Adds the variables of a name or pattern. */
  static void addBound(Expr target, Collection<String> names) {
    if (target instanceof Expr.Identifier variable) {
      names.add(variable.name);
    } else if (target instanceof Pattern.Default element) {
      addBound(element.target, names);
    } else if (target instanceof Pattern.Rest rest) {
      addBound(rest.target, names);
    } else if (target instanceof Pattern.ArrayPattern array) {
      for (Expr item : array.items) {
        addBound(item, names);
      }
    } else if (target instanceof Pattern.ObjectPattern object) {
      for (Property property : object.properties) {
        addBound(requireNonNull(property.value), names);
      }
    }
  }

  /** Another mention of a name, at the same place. */
  static Expr.Identifier again(Expr.Identifier name) {
    Expr.Identifier copy = Node.at(Js.id(name.name), name.start, name.end);
    copy.binding = name.binding;
    return copy;
  }

  /** {@code object.name}, or {@code object["name"]} where the name needs quotes. */
  static Expr access(Expr object, String name) {
    return Spelling.isPlainName(name)
        ? Js.member(object, name)
        : new Expr.Index(object, Js.string(name));
  }

  /** {@code export { local as exported }}. */
  static Stmt export(String local, String exported, int start) {
    List<ModuleStmt.Specifier> specifiers = new ArrayList<>(1);
    specifiers.add(
        new ModuleStmt.Specifier(Js.at(start, Js.id(local)), Js.at(start, Js.key(exported))));
    return Js.at(start, new ModuleStmt.ExportList(specifiers, null));
  }

  /** Whether it is a function or class that takes its name from what it is assigned to. */
  static boolean isNameless(Expr value) {
    return (value instanceof Expr.FunctionExpr function && function.function.name == null)
        || (value instanceof Expr.ClassExpr type && type.body.name == null);
  }

  static Function functionOf(Property member) {
    return ((Expr.FunctionExpr) requireNonNull(member.value)).function;
  }

  static Property member(Property.Form form, Expr key, @Nullable Expr value, boolean isStatic) {
    Property member = new Property(form, key, value);
    member.isStatic = isStatic;
    return member;
  }

  static Property staticBlock(List<Stmt> body) {
    Property block = new Property(Property.Form.STATIC_BLOCK, null, Js.function(Js.exprs(), body));
    block.isStatic = true;
    return block;
  }

  static boolean hasKey(Property member, String name) {
    return !member.computed && member.key instanceof Literal.Str key && key.value().equals(name);
  }

  static boolean isConstructor(Property member) {
    return !member.isStatic && hasKey(member, "constructor");
  }

  static void replaceAll(List<Stmt> list, List<Stmt> now) {
    list.clear();
    list.addAll(now);
  }
}
