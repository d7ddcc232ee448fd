package org.cjsify.unit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.cjsify.js.module.Edits;
import org.cjsify.unit.parts.Symbol;
import org.cjsify.unit.parts.SymbolTable;
import org.jspecify.annotations.Nullable;

/**
 * Takes the import and export declarations out of an ES module, from its tree and its text alike.
 */
final class Exports {
  static final String DEFAULT = "default";

  /** The variable behind each export that the module declares or imports by name. */
  final Map<String, Binding> variables = new LinkedHashMap<>();

  /** The exports that are passed on with {@code from}. */
  final List<Linkage.Export> passedOn = new ArrayList<>();

  final List<Integer> stars = new ArrayList<>();

  /** The variable that holds a default export with no name of its own. */
  @Nullable Binding defaultHolder;

  /**
   * The import that {@code export default} or {@code export =} names, if that is all that the code
   * does with it.
   */
  @Nullable Binding defaultImport;

  /** Each declaration, and where it started with any {@code export} before it. */
  final Map<Stmt, Integer> starts = new HashMap<>();

  private final ParsedFile file;
  private final Wrapper wrapper;
  private final Imports imports;
  private final SymbolTable symbols;
  private final Edits edits;

  /**
   * Whether a nameless function or class is given a name, which it then has in place of "default".
   */
  private final boolean namesDefault;

  Exports(Conversion conversion, boolean namesDefault) {
    file = conversion.file;
    wrapper = conversion.wrapper;
    imports = conversion.imports;
    symbols = conversion.symbols;
    edits = conversion.edits;
    this.namesDefault = namesDefault;
  }

  static boolean anyIn(List<Stmt> body) {
    for (Stmt stmt : body) {
      if (stmt instanceof ModuleStmt && !(stmt instanceof ModuleStmt.Import)) {
        return true;
      }
    }
    return false;
  }

  void convert() {
    List<Stmt> body = new ArrayList<>(file.program.body.size());
    boolean annotated = !file.parsed.noSideEffects().isEmpty();
    for (Stmt stmt : file.program.body) {
      Stmt kept = stmt instanceof ModuleStmt declaration ? convert(declaration) : stmt;
      if (kept != null) {
        body.add(kept);
        if (annotated) {
          starts.put(kept, stmt.start);
        }
      }
    }
    file.program.body = body;
    if (file.program.assignedExport instanceof Expr.Identifier name
        && Imports.bindingOf(name).origin == Binding.Origin.IMPORT) {
      defaultImport = name.binding;
    }
    if (defaultImport != null
        && file.scopes.references(defaultImport).length
            > 1 + Collections.frequency(variables.values(), defaultImport)) {
      defaultImport = null;
    }
    if (file.parsed.hasNotDecrement()) {
      edits.splitHtmlCommentOpeners();
    }
  }

  private @Nullable Stmt convert(ModuleStmt stmt) {
    if (stmt instanceof ModuleStmt.ExportDecl export) {
      edits.replace(stmt.start, export.declaration.start);
      declared(export.declaration);
      return export.declaration;
    }
    if (stmt instanceof ModuleStmt.ExportDefault export) {
      return export.value instanceof Expr value
          ? defaultValue(export, value)
          : defaultDeclaration(export);
    }
    if (stmt instanceof ModuleStmt.ExportList list) {
      for (ModuleStmt.Specifier specifier : list.specifiers) {
        listed(specifier.local(), specifier.external().value(), list.from);
      }
    } else if (stmt instanceof ModuleStmt.ExportAll all) {
      int request = imports.request(all.from);
      if (all.name == null) {
        stars.add(request);
      } else {
        int namespace = symbols.add(Symbol.Kind.NAMESPACE, "", request, "", Symbol.NOWHERE);
        passedOn.add(new Linkage.Export(all.name.value(), namespace));
      }
    }
    edits.replace(stmt.start, stmt.end).separates = !file.program.directives.isEmpty();
    return null;
  }

  private void listed(Expr.Identifier local, String exportedAs, Literal.@Nullable Str from) {
    if (from == null) {
      variables.put(exportedAs, Imports.bindingOf(local));
    } else {
      int symbol = imports.add("", imports.request(from), local.name, local);
      passedOn.add(new Linkage.Export(exportedAs, symbol));
    }
  }

  private void declared(Stmt declaration) {
    Expr.Identifier name = nameOf(declaration);
    if (name != null) {
      variables.put(name.name, Imports.bindingOf(name));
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
              variables.put(id.name, Imports.bindingOf(id));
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

  private Stmt defaultDeclaration(ModuleStmt.ExportDefault stmt) {
    edits.replace(stmt.start, stmt.value.start);
    Expr.Identifier name = nameOf(stmt.value);
    if (name != null) {
      variables.put(DEFAULT, Imports.bindingOf(name));
    } else if (stmt.value instanceof Stmt.FunctionDecl declaration) {
      Expr.Identifier holder = inventDefault(Binding.Origin.FUNCTION);
      declaration.function.name = namesDefault ? holder : null;
    } else {
      Expr.Identifier holder = inventDefault(Binding.Origin.CLASS);
      ((Stmt.ClassDecl) stmt.value).body.name = namesDefault ? holder : null;
    }
    return (Stmt) stmt.value;
  }

  // export default a + b  →  const _default = a + b
  private Stmt defaultValue(ModuleStmt.ExportDefault stmt, Expr value) {
    if (value instanceof Expr.Identifier name
        && Imports.bindingOf(name).origin == Binding.Origin.IMPORT) {
      defaultImport = name.binding;
    }
    Expr.Identifier holder = inventDefault(Binding.Origin.CONST);
    Edits.Edit head = edits.replace(stmt.start, edits.tokenFrom(stmt.start + 1) + DEFAULT.length());
    head.before = "const ";
    head.value = holder;
    head.after = " =";
    return Node.at(Js.declare(Stmt.Keyword.CONST, holder, value), stmt.start, stmt.end);
  }

  private Expr.Identifier inventDefault(Binding.Origin origin) {
    defaultHolder = wrapper.invent(DEFAULT, origin);
    defaultHolder.declarations = 1;
    variables.put(DEFAULT, defaultHolder);
    return Wrapper.use(defaultHolder);
  }
}
