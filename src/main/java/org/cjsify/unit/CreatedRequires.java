package org.cjsify.unit;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.scope.Scopes;
import org.cjsify.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * Turns {@code createRequire(import.meta.url)} into the module's own {@code require}. It writes
 * over the text with as many bytes, so the result can be parsed like any file and every place
 * holds.
 */
final class CreatedRequires extends Rewriter {
  private static final String CREATE = "createRequire";
  private static final String REQUIRE = "require";

  /** Where each variable is declared that holds the result under another name. */
  final Set<Integer> aliases = new HashSet<>();

  private final Source source;
  private final Scopes scopes;
  private final byte[] text;

  /** What the file imports from {@code module}: true for the function, false for all of it. */
  private final Map<Binding, Boolean> imported = new HashMap<>();

  /** Those of the imports that something else needs. */
  private final Set<Binding> stillUsed = new HashSet<>();

  private final Set<Binding> exported = new HashSet<>();
  private final Set<Binding> dropped = new HashSet<>();
  private boolean changed;

  CreatedRequires(Source source, Scopes scopes) {
    this.source = source;
    this.scopes = scopes;
    this.text = source.bytes().clone();
  }

  /** The file's imports of the core module {@code module}. */
  static List<ModuleStmt.Import> importsIn(Program program) {
    List<ModuleStmt.Import> found = new ArrayList<>(0);
    for (Stmt stmt : program.body) {
      if (stmt instanceof ModuleStmt.Import declaration
          && (declaration.from.value().equals("module")
              || declaration.from.value().equals("node:module"))) {
        found.add(declaration);
      }
    }
    return found;
  }

  /** The new text, or null if the file makes no such call, or has a {@code require} of its own. */
  @Nullable Source rewrite(Program program) {
    List<ModuleStmt.Import> imports = importsIn(program);
    for (ModuleStmt.Import declaration : imports) {
      noteImport(declaration);
    }
    noteExports(program);
    stmts(program.body);
    if (!changed || keepsOwnRequire()) {
      return null;
    }
    for (ModuleStmt.Import declaration : imports) {
      if (!isNeeded(declaration)) {
        overwrite(declaration, ";");
      }
    }
    return Source.decode(source.name(), text);
  }

  private void noteImport(ModuleStmt.Import declaration) {
    if (declaration.namespace != null) {
      imported.put(declaration.namespace.binding, false);
    }
    for (ModuleStmt.Specifier specifier : declaration.specifiers) {
      String name = specifier.external().value();
      if (name.equals(CREATE) || name.equals("default")) {
        imported.put(specifier.local().binding, name.equals(CREATE));
      } else {
        stillUsed.add(specifier.local().binding);
      }
    }
  }

  private void noteExports(Program program) {
    for (Stmt stmt : program.body) {
      if (stmt instanceof ModuleStmt.ExportList list && list.from == null) {
        for (ModuleStmt.Specifier specifier : list.specifiers) {
          exported.add(specifier.local().binding);
        }
      } else if (stmt instanceof ModuleStmt.ExportDecl export
          && export.declaration instanceof Stmt.Var variables) {
        for (Stmt.Declarator each : variables.declarators) {
          if (each.target instanceof Expr.Identifier id) {
            exported.add(id.binding);
          }
        }
      }
    }
    stillUsed.addAll(exported);
  }

  private boolean isNeeded(ModuleStmt.Import declaration) {
    boolean needed =
        declaration.namespace != null && stillUsed.contains(declaration.namespace.binding);
    for (ModuleStmt.Specifier specifier : declaration.specifiers) {
      needed |= stillUsed.contains(specifier.local().binding);
    }
    return needed;
  }

  /** Whether a variable that stays would capture the name that the calls have become. */
  private boolean keepsOwnRequire() {
    Binding own = scopes.topLevel(REQUIRE);
    return own != null && !dropped.contains(own);
  }

  // const require = createRequire(import.meta.url);  →  ;
  // const load = createRequire(import.meta.url);     →  const load = require;
  @Override
  public Stmt stmt(Stmt stmt) {
    if (!(stmt instanceof Stmt.Var variables)) {
      return super.stmt(stmt);
    }
    for (Stmt.Declarator each : variables.declarators) {
      if (each.value != null
          && isCreation(each.value)
          && each.target instanceof Expr.Identifier id
          && id.name.equals(REQUIRE)) {
        dropDeclaration(variables, id, each.value);
      } else if (each.value != null) {
        if (isCreation(each.value) && each.target instanceof Expr.Identifier id && isConstant(id)) {
          aliases.add(id.start);
        }
        target(each.target);
        expr(each.value);
      }
    }
    return stmt;
  }

  private static boolean isConstant(Expr.Identifier id) {
    return id.binding != null && !id.binding.assigned && id.binding.declarations == 1;
  }

  private void dropDeclaration(Stmt.Var variables, Expr.Identifier name, Expr value) {
    if (!isConstant(name) || exported.contains(name.binding)) {
      value.rewriteChildren(this);
      return;
    }
    if (variables.declarators.size() == 1) {
      overwrite(variables, ";");
    } else {
      overwrite(name, "{}");
      overwrite(value, "0");
    }
    dropped.add(name.binding);
  }

  @Override
  public Expr expr(Expr expr) {
    if (isCreation(expr)) {
      overwrite(expr, REQUIRE);
      return expr;
    }
    if (expr instanceof Expr.Identifier id && imported.containsKey(id.binding)) {
      stillUsed.add(id.binding);
    }
    return super.expr(expr);
  }

  private boolean isCreation(Expr expr) {
    return expr instanceof Expr.Call call
        && isCreateRequire(call.callee)
        && call.arguments.size() == 1
        && call.arguments.get(0) instanceof Expr.Member own
        && own.object instanceof Expr.ImportMeta
        && (own.name.equals("url") || own.name.equals("filename"));
  }

  private boolean isCreateRequire(Expr callee) {
    if (callee instanceof Expr.Member member) {
      return member.name.equals(CREATE)
          && member.object instanceof Expr.Identifier id
          && Boolean.FALSE.equals(imported.get(id.binding));
    }
    return callee instanceof Expr.Identifier id && Boolean.TRUE.equals(imported.get(id.binding));
  }

  /** Blanks a node, keeping its lines, and writes a word where its first line has room. */
  private void overwrite(Node node, String word) {
    for (int i = node.start; i < node.end; i++) {
      text[i] = text[i] == '\n' ? (byte) '\n' : (byte) ' ';
    }
    String blank = new String(text, node.start, node.end - node.start, US_ASCII);
    int at = node.start + blank.indexOf(" ".repeat(word.length()));
    System.arraycopy(word.getBytes(US_ASCII), 0, text, at, word.length());
    changed = true;
  }
}
