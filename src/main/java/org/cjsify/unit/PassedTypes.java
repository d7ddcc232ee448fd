package org.cjsify.unit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.fs.PathText;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.lower.Destination;
import org.cjsify.js.lower.Lowering;
import org.cjsify.js.parse.Dialect;
import org.cjsify.js.parse.Goal;
import org.cjsify.js.parse.Parsed;
import org.cjsify.js.parse.Parser;
import org.cjsify.js.scope.Scopes;
import org.cjsify.source.Limits;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.cjsify.source.SourceKind;
import org.cjsify.source.TypeScriptFiles;
import org.cjsify.sourcemap.Urls;
import org.jspecify.annotations.Nullable;

/**
 * Takes out of a TypeScript file the types that it re-exports without the word {@code type}. A
 * bundle's linker finds those, but Node refuses an ES module that names them. So a directory build
 * reads the files that the names come from.
 */
final class PassedTypes {
  private static final List<String> ENDINGS =
      List.of("", ".ts", ".tsx", ".js", "/index.ts", "/index.tsx", "/index.js");

  private enum Meaning {
    UNKNOWN,
    TYPE,
    VALUE
  }

  /** A parsed file. With no scopes, it is a declaration file, which has only types. */
  private record File(String name, Program program, @Nullable Scopes scopes) {}

  private final UnitInput input;
  private final File own;
  private final Map<String, @Nullable File> files = new HashMap<>();
  private final Set<String> asked = new HashSet<>();

  PassedTypes(ParsedFile file) {
    input = file.input;
    own = new File(input.name(), file.program, file.scopes);
  }

  void drop() {
    Set<String> locals = new HashSet<>();
    List<Stmt> kept = new ArrayList<>();
    for (Stmt stmt : own.program.body) {
      if (keepsExport(stmt, locals)) {
        kept.add(stmt);
      }
    }
    if (!locals.isEmpty()) {
      kept.removeIf(stmt -> stmt instanceof ModuleStmt.Import each && losesAll(each, locals));
    }
    own.program.body = kept;
  }

  /** Adds to {@code locals} the imports whose exports are dropped. */
  private boolean keepsExport(Stmt stmt, Set<String> locals) {
    if (stmt instanceof ModuleStmt.ExportAll all) {
      File target = find(own, all.from.value());
      return target == null || target.scopes != null;
    }
    if (stmt instanceof ModuleStmt.ExportDefault export
        && export.value instanceof Expr.Identifier name
        && isType("default")) {
      locals.add(name.name);
      return false;
    }
    if (!(stmt instanceof ModuleStmt.ExportList list) || list.specifiers.isEmpty()) {
      return true;
    }
    List<ModuleStmt.Specifier> values = new ArrayList<>();
    for (ModuleStmt.Specifier each : list.specifiers) {
      asked.clear();
      if (meaningOf(each, list, own) != Meaning.TYPE) {
        values.add(each);
      } else if (list.from == null) {
        locals.add(each.local().name);
      }
    }
    list.specifiers = values;
    return !values.isEmpty();
  }

  private boolean isType(String export) {
    asked.clear();
    return meaningOf(export, own) == Meaning.TYPE;
  }

  private static boolean losesAll(ModuleStmt.Import declaration, Set<String> types) {
    declaration.specifiers = new ArrayList<>(declaration.specifiers);
    return declaration.specifiers.removeIf(each -> types.contains(each.local().name))
        && declaration.specifiers.isEmpty()
        && declaration.namespace == null;
  }

  private Meaning meaningOf(String export, @Nullable File file) {
    if (file == null || !asked.add(file.name + "\0" + export)) {
      return Meaning.UNKNOWN;
    }
    if (file.scopes == null || file.program.typeExports.contains(export)) {
      return Meaning.TYPE;
    }
    for (Stmt stmt : file.program.body) {
      if (stmt instanceof ModuleStmt.ExportList list) {
        for (ModuleStmt.Specifier each : list.specifiers) {
          if (each.external().value().equals(export)) {
            return meaningOf(each, list, file);
          }
        }
      } else if (stmt instanceof ModuleStmt.ExportDefault value && export.equals("default")) {
        return value.value instanceof Expr.Identifier name
            ? ofLocal(name.name, file)
            : Meaning.VALUE;
      }
    }
    return file.scopes.topLevel(export) != null ? Meaning.VALUE : fromStars(export, file);
  }

  private Meaning meaningOf(ModuleStmt.Specifier export, ModuleStmt.ExportList list, File file) {
    String local = export.local().name;
    return list.from == null
        ? ofLocal(local, file)
        : meaningOf(local, find(file, list.from.value()));
  }

  private Meaning ofLocal(String name, File file) {
    for (Stmt stmt : file.program.body) {
      if (stmt instanceof ModuleStmt.Import declaration) {
        for (ModuleStmt.Specifier each : declaration.specifiers) {
          if (each.local().name.equals(name)) {
            return meaningOf(each.external().value(), find(file, declaration.from.value()));
          }
        }
      }
    }
    return Meaning.VALUE;
  }

  /** A declaration file is not read, and so shows nothing about one name among many. */
  private Meaning fromStars(String export, File file) {
    boolean type = false;
    for (Stmt stmt : file.program.body) {
      if (stmt instanceof ModuleStmt.ExportAll all && all.name == null) {
        File target = find(file, all.from.value());
        Meaning meaning =
            target == null || target.scopes == null ? Meaning.UNKNOWN : meaningOf(export, target);
        if (meaning == Meaning.VALUE) {
          return meaning;
        }
        type |= meaning == Meaning.TYPE;
      }
    }
    return type ? Meaning.TYPE : Meaning.UNKNOWN;
  }

  /** The TypeScript that a relative specifier names, or null for anything else. */
  private @Nullable File find(File from, String specifier) {
    if (!specifier.startsWith(".")) {
      return null;
    }
    String path = PathText.normalize("./" + Urls.folderOf(from.name) + "/" + specifier);
    if (!files.containsKey(path)) {
      files.put(path, read(path));
    }
    return files.get(path);
  }

  private @Nullable File read(String path) {
    List<String> names = new ArrayList<>(TypeScriptFiles.sourcesOf(path));
    for (String ending : ENDINGS) {
      names.add(path + ending);
    }
    names.addAll(TypeScriptFiles.declarationsOf(path));
    for (String name : names) {
      byte[] bytes = input.neighbours().read(PathText.normalize("./" + name));
      if (bytes != null) {
        return parse(name, bytes);
      }
    }
    return null;
  }

  private @Nullable File parse(String name, byte[] bytes) {
    if (TypeScriptFiles.isDeclaration(name)) {
      return new File(name, new Program(List.of()), null);
    }
    if (!name.endsWith(".ts") && !name.endsWith(".tsx") && !name.endsWith(".mts")) {
      return null;
    }
    try {
      Source source = Source.decode(name, bytes);
      Dialect dialect = name.endsWith(".tsx") ? Dialect.TSX : Dialect.TYPESCRIPT;
      Parsed parsed =
          Parser.parse(source, Goal.DETECT, dialect, input.compilerOptions(), Limits.MAX_NESTING);
      Lowering lowering =
          new Lowering(
              source,
              parsed,
              SourceKind.JAVASCRIPT,
              input.compilerOptions(),
              Destination.MODULE_FILE);
      return new File(name, parsed.program(), lowering.typeScript());
    } catch (SourceException reportedWhenThatFileIsBuilt) {
      return null;
    }
  }
}
