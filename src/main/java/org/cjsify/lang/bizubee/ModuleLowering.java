package org.cjsify.lang.bizubee;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.cjsify.lang.bizubee.Expression.Name;
import org.cjsify.lang.bizubee.Expression.Text;
import org.cjsify.lang.bizubee.Statement.Alias;
import org.cjsify.lang.bizubee.Statement.Export;
import org.cjsify.lang.bizubee.Statement.ExportValue;
import org.cjsify.lang.bizubee.Statement.Import;

/** Lowers the top level of an ES module. */
final class ModuleLowering {
  private final Lowering lowering;
  private final List<Alias> exports = new ArrayList<>();
  private boolean hasDefault;

  ModuleLowering(Lowering lowering) {
    this.lowering = lowering;
  }

  List<Stmt> module(List<Statement> file) {
    List<Stmt> body = new ArrayList<>();
    List<Statement> code = new ArrayList<>();
    for (Statement statement : file) {
      if (statement instanceof Import declaration) {
        body.add(importDeclaration(declaration));
      } else if (statement instanceof Export export) {
        note(export, code);
      } else {
        hasDefault |= statement instanceof ExportValue;
        code.add(statement);
      }
    }
    if (!hasDefault) {
      body.add(new ModuleStmt.ExportDefault(moduleObject()));
    }
    body.addAll(lowering.statements.list(code));
    if (!exports.isEmpty()) {
      body.add(new ModuleStmt.ExportList(specifiers(exports), null));
    }
    return body;
  }

  private void note(Export export, List<Statement> code) {
    if (export.declaration() != null) {
      code.add(export.declaration());
    }
    for (Alias alias : export.names()) {
      exports.add(alias);
      hasDefault |= alias.external().text().equals("default");
    }
  }

  private Stmt importDeclaration(Import declaration) {
    Name namespace = declaration.namespace();
    Text path = declaration.path();
    return Js.at(
        declaration.start(),
        new ModuleStmt.Import(
            specifiers(declaration.names()),
            namespace == null ? null : lowering.identifier(namespace),
            Js.at(path.start(), Js.string(request(path.value())))));
  }

  private static String request(String path) {
    return switch (path) {
      case "bizubee lib", "bizubee utils" -> "cjsify:bizubee/lib.js";
      case "standard" -> "cjsify:bizubee/standard.js";
      default -> path;
    };
  }

  private List<ModuleStmt.Specifier> specifiers(List<Alias> aliases) {
    List<ModuleStmt.Specifier> specifiers = new ArrayList<>(aliases.size());
    for (Alias alias : aliases) {
      Literal.Str external = Js.at(alias.external().start(), Js.key(alias.external().text()));
      specifiers.add(new ModuleStmt.Specifier(lowering.identifier(alias.local()), external));
    }
    return specifiers;
  }

  /** The default export of a module that gives none: a getter for each named export. */
  private Expr moduleObject() {
    Expr.ObjectLiteral object = Js.object();
    for (Alias alias : exports) {
      Expr getter =
          Js.function(Js.exprs(), Js.stmts(Js.returns(lowering.identifier(alias.local()))));
      object.properties.add(
          new Property(Property.Form.GETTER, Js.key(alias.external().text()), getter));
    }
    return object;
  }
}
