package org.cjsify.js.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cjsify.js.ast.Extensions;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.FreshNames;
import org.cjsify.js.parse.Chars;
import org.cjsify.js.parse.Parsed;
import org.cjsify.js.scope.Binder;
import org.cjsify.js.scope.Scopes;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.cjsify.source.SourceKind;
import org.cjsify.tsconfig.CompilerOptions;
import org.jspecify.annotations.Nullable;

/**
 * Lowers one file and binds it, once. What adds or moves declarations comes before the binding, and
 * what must know the meaning of a name comes after.
 */
public final class Lowering {
  private static final String USE_STRICT = "use strict";

  final Source source;
  final Program program;
  final Extensions extensions;
  final CompilerOptions options;
  final RuntimeImports runtime;
  final SourceKind kind;
  final Destination destination;

  private final Parsed parsed;
  private @Nullable FreshNames names;

  public Lowering(
      Source source,
      Parsed parsed,
      SourceKind kind,
      CompilerOptions options,
      Destination destination) {
    this.kind = kind;
    this.destination = destination;
    Extensions found = parsed.extensions();
    this.source = source;
    this.parsed = parsed;
    this.program = parsed.program();
    this.extensions = found == null ? new Extensions() : found;
    this.options = options;
    this.runtime = new RuntimeImports(this);
  }

  /**
   * Lowers JavaScript, with or without JSX.
   *
   * @throws SourceException at the first error
   */
  public Scopes javaScript() {
    lowerElements();
    lowerClassesAndUsing();
    runtime.declare(program.module);
    return Binder.bind(source, program);
  }

  /**
   * Lowers TypeScript.
   *
   * @throws SourceException at the first error
   */
  public Scopes typeScript() {
    program.typeScript = true;
    lowerElements();
    TypeNames.drop(program, extensions);
    StatementLowering statements = null;
    if (extensions.hasTypeScriptStatements) {
      statements = new StatementLowering(this);
      statements.lower();
    }
    lowerClassesAndUsing();
    boolean assignsExports = extensions.assignsExports;
    boolean requires = statements != null && statements.requires && kind != SourceKind.MODULE;
    boolean leansToCommonJs = kind == SourceKind.COMMONJS || assignsExports || requires;
    runtime.declare(
        program.module && !assignsExports && (!leansToCommonJs || program.importsOrExports()));
    if (options.alwaysStrict() && !program.module) {
      makeStrict();
    }
    Scopes scopes = Binder.bind(source, program);
    List<Stmt.Var> aliases = statements == null ? List.of() : statements.aliases;
    if (!extensions.ambientEnums.isEmpty()) {
      new AmbientEnums(extensions.ambientEnums, aliases).stmts(program.body);
    }
    if (statements != null) {
      statements.members.resolve(program);
    }
    if (!options.verbatimModules()) {
      UnusedImports.drop(program, scopes, aliases);
    }
    if (leansToCommonJs && program.module && !needsModule(scopes)) {
      program.module = false;
      makeStrict();
    }
    if (requires && program.module && destination == Destination.BUNDLE) {
      RequireOrder.keep(program, aliases);
    }
    return scopes;
  }

  private void lowerElements() {
    if (!extensions.elements.isEmpty()) {
      new JsxLowering(this).lower(extensions.elements);
      // As in tsc, the import of the runtime makes it a module, unless it shows itself to be none.
      program.module =
          program.module
              || (!runtime.isEmpty() && kind == SourceKind.JAVASCRIPT && parsed.mayBeModule());
    }
  }

  private void lowerClassesAndUsing() {
    if (!extensions.classes.isEmpty() || assignsFields()) {
      new ClassLowering(this).stmts(program.body);
    }
    if (!extensions.usings.isEmpty()) {
      new UsingLowering(this).lower(program);
    }
  }

  boolean assignsFields() {
    return options.assignsFields() && extensions.hasFields;
  }

  private boolean needsModule(Scopes scopes) {
    for (int site : scopes.moduleSites()) {
      if (site >= 0 && Chars.startsWith(source.bytes(), site, "import.meta")) {
        return true;
      }
    }
    return program.importsOrExports() || parsed.topLevelAwait() != null;
  }

  private void makeStrict() {
    if (!program.directives.contains(USE_STRICT)) {
      program.directives = new ArrayList<>(program.directives);
      program.directives.add(0, USE_STRICT);
    }
  }

  /** A name that the file has nowhere. */
  String fresh(String hint) {
    if (names == null) {
      names = new FreshNames(Set.of());
    }
    String name = names.next(hint);
    while (parsed.hasWord(name)) {
      name = names.next(hint);
    }
    return name;
  }

  /** Where the comments at the top of the file end. */
  int firstToken() {
    return parsed.tokenCount() == 0 ? 0 : parsed.tokenStarts()[0];
  }

  SourceException error(Node node, String message) {
    return source.error(node.start, node.end, message);
  }
}
