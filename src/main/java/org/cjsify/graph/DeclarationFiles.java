package org.cjsify.graph;

import org.cjsify.builtin.BuiltIns;
import org.cjsify.fs.Folder;
import org.cjsify.resolve.ModuleFile;
import org.cjsify.resolve.Outcome;
import org.cjsify.resolve.Resolution;
import org.cjsify.resolve.Resolver;
import org.cjsify.resolve.Specifiers;
import org.cjsify.source.TypeScriptFiles;
import org.cjsify.tsconfig.PathMap;
import org.cjsify.unit.Request;
import org.cjsify.unit.ScriptUnit;
import org.cjsify.unit.parts.Symbol;
import org.jspecify.annotations.Nullable;

/** Answers a request that finds no code, but a {@code .d.ts} file. */
final class DeclarationFiles {
  static final String ONLY_TYPES = "it only declares types";

  /** A module that exports nothing, so that no value can be imported through it. */
  private static final String NO_VALUES = BuiltIns.HELPERS + "types.mjs";

  private DeclarationFiles() {}

  /** TypeScript may re-export from such a file. Any other use of it is an error. */
  static Resolution instead(Resolution failed, WalkNode node, int index, Resolver resolver) {
    if (node.unit == null || node.folder == null) {
      return failed;
    }
    ScriptUnit unit = node.unit.script();
    Request request = unit.requests().get(index);
    PathMap paths = node.config == null ? null : node.config.paths;
    for (String name : TypeScriptFiles.declarationsOf(request.path())) {
      if (exists(name, node.folder, paths, resolver)) {
        node.answeredByUse = true;
        boolean passesOn = unit.has(ScriptUnit.TYPESCRIPT) && isOnlyPassedOn(unit, index);
        return resolver.fixed(
            request.specifier(),
            passesOn ? Outcome.of(ModuleFile.builtIn(NO_VALUES)) : Outcome.unavailable(ONLY_TYPES));
      }
    }
    return failed;
  }

  private static boolean exists(
      String name, Folder from, @Nullable PathMap paths, Resolver resolver) {
    if (paths != null && Specifiers.isBare(name)) {
      for (String path : paths.candidates(name)) {
        if (resolver.resolveExactly(path).outcome.module() != null) {
          return true;
        }
      }
    }
    return resolver.resolve(from, name, true).outcome.module() != null;
  }

  private static boolean isOnlyPassedOn(ScriptUnit unit, int request) {
    boolean passed = unit.linkage().stars().contains(request);
    for (Symbol symbol : unit.linkage().symbols()) {
      boolean named = symbol.kind() == Symbol.Kind.IMPORT;
      if ((named || symbol.kind() == Symbol.Kind.NAMESPACE) && symbol.source() == request) {
        if (named ? !symbol.has(Symbol.UNREAD | Symbol.MAY_BE_TYPE) : !symbol.name().isEmpty()) {
          return false;
        }
        passed = true;
      }
    }
    return passed;
  }
}
