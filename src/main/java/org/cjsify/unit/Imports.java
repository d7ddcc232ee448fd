package org.cjsify.unit;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Stmt;
import org.cjsify.source.Place;
import org.cjsify.unit.parts.Symbol;
import org.cjsify.unit.parts.SymbolTable;

/** Gives an ES module's imports their requests and their symbols. */
final class Imports {
  private final ParsedFile file;
  private final Wrapper wrapper;
  private final Requests requests;
  private final SymbolTable symbols;

  /** The requests of declarations that list no name, and so want the module whatever it exports. */
  private final BitSet unlisted = new BitSet();

  /** Reads the declarations, so that their requests come first and in running order. */
  Imports(ParsedFile file, Wrapper wrapper, Requests requests, SymbolTable symbols) {
    this.file = file;
    this.wrapper = wrapper;
    this.requests = requests;
    this.symbols = symbols;
    if (file.program.module) {
      for (Stmt stmt : file.program.body) {
        declare(stmt);
      }
    }
  }

  private void declare(Stmt stmt) {
    if (stmt instanceof ModuleStmt.Import declaration) {
      int request = request(declaration.from);
      if (declaration.specifiers.isEmpty()) {
        unlisted.set(request);
      }
      if (!declaration.attributes.isEmpty() || declaration.from.value().indexOf('?') > 0) {
        UnsupportedImports.warn(declaration, file);
      }
      for (ModuleStmt.Specifier specifier : declaration.specifiers) {
        Literal.Str external = specifier.external();
        Node mention = external.start == Node.NOWHERE ? specifier.local() : external;
        Binding local = bindingOf(specifier.local());
        local.symbol = add(local.name, request, external.value(), mention);
      }
      if (declaration.namespace != null) {
        symbols.add(bindingOf(declaration.namespace), Symbol.Kind.NAMESPACE, request, "");
      }
    } else if (stmt instanceof ModuleStmt.ExportList list && list.from != null) {
      int request = request(list.from);
      unlisted.set(request, unlisted.get(request) || list.specifiers.isEmpty());
    } else if (stmt instanceof ModuleStmt.ExportAll all) {
      unlisted.set(request(all.from));
    }
  }

  /** Flags the imports of the requests that tsc would drop if all their names were types. */
  void flagOnlyPassedOn() {
    BitSet wanted = (BitSet) unlisted.clone();
    List<Symbol> all = symbols.all();
    for (int i = 0; i < all.size(); i++) {
      Symbol each = all.get(i);
      if (each.kind() == Symbol.Kind.NAMESPACE
          || (each.kind() == Symbol.Kind.IMPORT && !each.has(Symbol.UNREAD | Symbol.MAY_BE_TYPE))) {
        wanted.set(each.source());
      }
    }
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).kind() == Symbol.Kind.IMPORT && !wanted.get(all.get(i).source())) {
        symbols.addFlags(i, Symbol.ONLY_PASSED_ON);
      }
    }
  }

  static Binding bindingOf(Expr.Identifier id) {
    return Objects.requireNonNull(id.binding);
  }

  /** The index of the request that a declaration makes. */
  int request(Literal.Str from) {
    return requests.add(from.value(), Request.Kind.IMPORT, false, from);
  }

  /** Adds the symbol for an export of a request. One that is only passed on has no local name. */
  int add(String local, int request, String export, Node mention) {
    Place place = file.place(mention.start, mention.end);
    return symbols.add(Symbol.Kind.IMPORT, local, request, export, place);
  }

  /** Imports a module that the file does not declare, and gives a read of its default export. */
  Expr addDefault(Literal.Str from) {
    return addDefault(from, false);
  }

  Expr addDefault(Literal.Str from, boolean optional) {
    int request = requests.add(from.value(), Request.Kind.IMPORT, optional, from);
    Binding local = wrapper.invent("imported", Binding.Origin.IMPORT);
    local.symbol = add(local.name, request, "default", from);
    return Wrapper.use(local);
  }
}
