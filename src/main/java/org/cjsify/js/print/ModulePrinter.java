package org.cjsify.js.print;

import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Precedence;
import org.cjsify.js.ast.Stmt;

/** Prints import and export declarations. */
final class ModulePrinter {
  private final TokenWriter out;
  private final StmtPrinter stmts;

  ModulePrinter(TokenWriter out, StmtPrinter stmts) {
    this.out = out;
    this.stmts = stmts;
  }

  void print(ModuleStmt stmt) {
    out.word(stmt instanceof ModuleStmt.Import ? "import" : "export");
    out.space();
    switch (stmt.kind) {
      case IMPORT -> importFrom((ModuleStmt.Import) stmt);
      case EXPORT_LIST -> exportList((ModuleStmt.ExportList) stmt);
      case EXPORT_ALL -> exportAll((ModuleStmt.ExportAll) stmt);
      case EXPORT_DECLARATION -> stmts.print(((ModuleStmt.ExportDecl) stmt).declaration);
      default -> exportDefault((ModuleStmt.ExportDefault) stmt);
    }
  }

  private void importFrom(ModuleStmt.Import stmt) {
    List<ModuleStmt.Specifier> named = stmt.specifiers;
    if (named.isEmpty() && stmt.namespace == null) {
      source(stmt.from, stmt.attributes);
      return;
    }
    if (!named.isEmpty() && named.get(0).external().value().equals("default")) {
      stmts.exprs.identifier(named.get(0).local());
      named = named.subList(1, named.size());
      if (!named.isEmpty() || stmt.namespace != null) {
        out.comma();
      }
    }
    if (stmt.namespace != null) {
      out.symbol('*');
      out.infix("as");
      stmts.exprs.identifier(stmt.namespace);
    } else if (!named.isEmpty()) {
      importedNames(named);
    }
    out.infix("from");
    source(stmt.from, stmt.attributes);
  }

  private void importedNames(List<ModuleStmt.Specifier> specifiers) {
    out.symbol('{');
    for (int i = 0; i < specifiers.size(); i++) {
      if (i > 0) {
        out.comma();
      }
      ModuleStmt.Specifier specifier = specifiers.get(i);
      if (hasTwoNames(specifier)) {
        name(specifier.external().value(), specifier.external().start);
        out.infix("as");
      }
      stmts.exprs.identifier(specifier.local());
    }
    out.symbol('}');
  }

  private void exportList(ModuleStmt.ExportList stmt) {
    out.symbol('{');
    for (int i = 0; i < stmt.specifiers.size(); i++) {
      if (i > 0) {
        out.comma();
      }
      ModuleStmt.Specifier specifier = stmt.specifiers.get(i);
      if (stmt.from == null) {
        stmts.exprs.identifier(specifier.local());
      } else {
        name(specifier.local().name, specifier.local().start);
      }
      if (hasTwoNames(specifier)) {
        out.infix("as");
        name(specifier.external().value(), specifier.external().start);
      }
    }
    out.symbol('}');
    if (stmt.from == null) {
      out.semicolon();
    } else {
      out.infix("from");
      source(stmt.from, stmt.attributes);
    }
  }

  private void exportAll(ModuleStmt.ExportAll stmt) {
    out.symbol('*');
    if (stmt.name != null) {
      out.infix("as");
      name(stmt.name.value(), stmt.name.start);
    }
    out.infix("from");
    source(stmt.from, stmt.attributes);
  }

  private void exportDefault(ModuleStmt.ExportDefault stmt) {
    out.word("default");
    out.space();
    if (stmt.value instanceof Expr value) {
      stmts.exprs.printAt(ExprPrinter.Start.DEFAULT_EXPORT, value, Precedence.ASSIGN);
      out.semicolon();
    } else {
      stmts.print((Stmt) stmt.value);
    }
  }

  private void source(Literal.Str from, List<String> attributes) {
    out.mark(from.start);
    out.string(from.value());
    if (!attributes.isEmpty()) {
      out.infix("with");
      for (int i = 0; i < attributes.size(); i += 2) {
        out.symbol(i == 0 ? '{' : ',');
        name(attributes.get(i), Expr.NOWHERE);
        out.symbol(':');
        out.space();
        out.string(attributes.get(i + 1));
      }
      out.symbol('}');
    }
    out.semicolon();
  }

  private void name(String name, int sourceOffset) {
    out.mark(sourceOffset);
    if (Spelling.isPlainName(name)) {
      out.word(name);
    } else {
      out.string(name);
    }
  }

  private static boolean hasTwoNames(ModuleStmt.Specifier specifier) {
    return !ExprPrinter.printedName(specifier.local()).equals(specifier.external().value());
  }
}
