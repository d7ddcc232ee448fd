package org.cjsify.unit;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.cjsify.js.module.Edits;
import org.cjsify.js.module.Snippets;
import org.jspecify.annotations.Nullable;

/**
 * Takes the import and export declarations out of an ES module, from its tree and its text alike,
 * and has its prologue yield a getter for each variable that it exports. Re-exports get no code:
 * the linker lists them, less any that lead to a module that is left out.
 */
final class Exports {
  private static final String DEFAULT = "default";

  private final ParsedFile file;
  private final Wrapper wrapper;
  private final Imports imports;
  private final Edits edits;
  private final List<Property> getters = new ArrayList<>();
  private final List<String> own = new ArrayList<>();
  private final List<Integer> stars = new ArrayList<>();

  Exports(ParsedFile file, Wrapper wrapper, Imports imports, Edits edits) {
    this.file = file;
    this.wrapper = wrapper;
    this.imports = imports;
    this.edits = edits;
  }

  static boolean anyIn(List<Stmt> body) {
    for (Stmt stmt : body) {
      if (stmt instanceof ModuleStmt && !(stmt instanceof ModuleStmt.Import)) {
        return true;
      }
    }
    return false;
  }

  Linkage convert() {
    List<Stmt> body = new ArrayList<>(file.program.body.size());
    for (Stmt stmt : file.program.body) {
      Stmt kept = stmt instanceof ModuleStmt declaration ? convert(declaration) : stmt;
      if (kept != null) {
        body.add(kept);
      }
    }
    file.program.body = body;
    Expr offered = getters.isEmpty() ? null : new Expr.ObjectLiteral(getters);
    wrapper.prologue.add(Js.statement(new Expr.Yield(offered, false)));
    edits.splitHtmlCommentOpeners();
    return new Linkage(own, imports.taken(), stars);
  }

  private @Nullable Stmt convert(ModuleStmt stmt) {
    if (stmt instanceof ModuleStmt.ExportDecl export) {
      edits.replace(stmt.start, export.declaration.start);
      declared(export.declaration);
      return export.declaration;
    }
    if (stmt instanceof ModuleStmt.ExportDefault export) {
      return defaultExport(export);
    }
    if (stmt instanceof ModuleStmt.ExportList list) {
      for (ModuleStmt.Specifier specifier : list.specifiers) {
        listed(specifier.local(), specifier.external().value(), list.from);
      }
    } else if (stmt instanceof ModuleStmt.ExportAll all) {
      if (all.name == null) {
        stars.add(imports.request(all.from));
      } else {
        imports.noteReexport(imports.request(all.from), null, all.name.value(), all.name);
      }
    }
    edits.replace(stmt.start, stmt.end).separates = true;
    return null;
  }

  private void listed(Expr.Identifier local, String exportedAs, Literal.@Nullable Str from) {
    Imports.Imported imported = imports.find(local.binding);
    if (from != null) {
      imports.noteReexport(imports.request(from), local.name, exportedAs, local);
    } else if (imported != null) {
      imports.noteReexport(imported.request, imported.name, exportedAs, imported.mention);
    } else {
      export(exportedAs, Imports.bindingOf(local));
    }
  }

  private void declared(Stmt declaration) {
    Expr.Identifier name = nameOf(declaration);
    if (name != null) {
      export(name.name, Imports.bindingOf(name));
      return;
    }
    declaration.rewriteChildren(
        new Rewriter() {
          @Override
          public Expr expr(Expr value) {
            return value;
          }

          @Override
          public Expr target(Expr target) {
            if (target instanceof Expr.Identifier id) {
              export(id.name, Imports.bindingOf(id));
            }
            return super.target(target);
          }
        });
  }

  private static Expr.@Nullable Identifier nameOf(Node declaration) {
    if (declaration instanceof Stmt.FunctionDecl function) {
      return function.function.name;
    }
    return declaration instanceof Stmt.ClassDecl type ? type.body.name : null;
  }

  private Stmt defaultExport(ModuleStmt.ExportDefault stmt) {
    Expr.Identifier name = nameOf(stmt.value);
    if (name != null) {
      edits.replace(stmt.start, stmt.value.start);
      export(DEFAULT, Imports.bindingOf(name));
      return (Stmt) stmt.value;
    }
    if (stmt.value instanceof Stmt.FunctionDecl declaration) {
      return namelessFunction(stmt, declaration);
    }
    Expr value =
        stmt.value instanceof Stmt.ClassDecl type
            ? Node.at(new Expr.ClassExpr(type.body), type.start, type.end)
            : (Expr) stmt.value;
    Binding holder = inventDefault(Binding.Origin.CONST);
    Edits.Edit head = edits.replace(stmt.start, edits.tokenFrom(stmt.start + 1) + DEFAULT.length());
    head.before = "const " + holder.name + " =";
    if (isNameless(value)) {
      // As the value of a property it is named "default", as the language says.
      boolean closed = file.js.bytes()[stmt.end - 1] == ';';
      head.before += " {default:";
      edits.replace(closed ? stmt.end - 1 : stmt.end, stmt.end).before = "}.default;";
    }
    return Js.at(stmt.start, Js.declare(Stmt.Keyword.CONST, Wrapper.use(holder), value));
  }

  /** It stays a declaration, so that it is hoisted, and the loader corrects its name. */
  private Stmt namelessFunction(Stmt stmt, Stmt.FunctionDecl declaration) {
    Binding holder = inventDefault(Binding.Origin.FUNCTION);
    declaration.function.name = Wrapper.use(holder);
    int parenthesis = declaration.start;
    while (file.js.bytes()[parenthesis] != '(') {
      parenthesis = edits.tokenFrom(parenthesis + 1);
    }
    edits.replace(stmt.start, declaration.start);
    edits.replace(parenthesis, parenthesis).before = " " + holder.name;
    wrapper.prologue.add(
        Js.statement(Js.invoke(Wrapper.use(wrapper.tools()), "d", Wrapper.use(holder))));
    return declaration;
  }

  private Binding inventDefault(Binding.Origin origin) {
    Binding holder = wrapper.invent(DEFAULT, origin);
    holder.declarations = 1;
    export(DEFAULT, holder);
    return holder;
  }

  private static boolean isNameless(Expr value) {
    return (value instanceof Expr.FunctionExpr function && function.function.name == null)
        || (value instanceof Expr.ClassExpr type && type.body.name == null);
  }

  private void export(String name, Binding binding) {
    own.add(name);
    Property getter = Js.property(name, Js.arrow(Js.exprs(), Wrapper.use(binding)));
    getter.computed = name.equals("__proto__");
    if (getter.computed || !Snippets.isPlainName(name)) {
      getter.key = Js.string(name);
    }
    getters.add(getter);
  }
}
