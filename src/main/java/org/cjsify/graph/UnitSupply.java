package org.cjsify.graph;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.cjsify.builtin.BuiltIns;
import org.cjsify.cache.CachedUnit;
import org.cjsify.cache.Inputs;
import org.cjsify.cache.Inputs.Neighbour;
import org.cjsify.cache.UnitStore;
import org.cjsify.fs.ChangeHints;
import org.cjsify.fs.Digest;
import org.cjsify.fs.Fact;
import org.cjsify.fs.FileContent;
import org.cjsify.fs.FileKind;
import org.cjsify.fs.Root;
import org.cjsify.fs.Snapshot;
import org.cjsify.fs.Stamp;
import org.cjsify.handler.Handler;
import org.cjsify.lang.Handlers;
import org.cjsify.resolve.ModuleFile;
import org.cjsify.resolve.Resolver;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.SourceException;
import org.cjsify.source.SourceKind;
import org.cjsify.source.TypeScriptFiles;
import org.cjsify.task.Services;
import org.cjsify.tsconfig.CompilerOptions;
import org.cjsify.unit.AssetCompiler;
import org.cjsify.unit.PageCompiler;
import org.cjsify.unit.Query;
import org.cjsify.unit.StyleUnit;
import org.cjsify.unit.Unit;
import org.cjsify.unit.UnitCompiler;
import org.cjsify.unit.UnitInput;
import org.jspecify.annotations.Nullable;

/**
 * Gives each module of one walk its unit. A cached one is used if it has the same key, the same
 * content and the same neighbours; a stamp stands for content only when it vouches for it.
 */
final class UnitSupply {
  /**
   * What a watcher's reports prove, with no look at the disk.
   *
   * @param lastWalk the modules that were being watched, by name
   * @param hints those of their files that may have changed
   * @param neighbours whether all their neighbours are as they were
   */
  record Unchanged(Map<String, WalkNode> lastWalk, ChangeHints hints, boolean neighbours) {}

  final Resolver resolver;
  private final WalkOptions options;
  private final Services services;
  private final Root root;
  private final UnitStore store;
  private final Unchanged unchanged;
  private final @Nullable DirectoryCompiler directory;
  private final IdentityHashMap<Handler, String> versions = new IdentityHashMap<>();
  private final @Nullable Consumer<String> compiling;
  private @Nullable UnitCompiler compiler;
  private @Nullable StyleSupply styles;

  UnitSupply(
      WalkOptions options,
      Resolver resolver,
      Services services,
      UnitStore store,
      Unchanged unchanged,
      @Nullable DirectoryCompiler directory,
      @Nullable Consumer<String> compiling) {
    this.directory = directory;
    this.compiling = compiling;
    this.options = options;
    this.resolver = resolver;
    this.services = services;
    this.root = resolver.names();
    this.store = store;
    this.unchanged = unchanged;
  }

  /** Spends the wait for the store on the stamps that the walk will ask for. */
  void stampWhileLoading(List<Fact> facts) {
    for (int i = 0; i < facts.size() && store.isLoading(); i++) {
      Fact fact = facts.get(i);
      if (fact.kind == FileKind.FILE && fact.content() == null) {
        fact.stampAhead();
      }
    }
  }

  /** Sets the node's unit, or else its error. */
  void supply(WalkNode node) {
    try {
      configure(node);
      findOrCompile(node);
    } catch (SourceException e) {
      node.error = e.diagnostic();
    } catch (StackOverflowError e) {
      node.error = Diagnostic.error(node.module.name(), "nested too deeply to compile");
    } catch (RuntimeException e) {
      // Naming the file is what lets the user report the fault, or work round it.
      node.error = Diagnostic.error(node.module.name(), "a fault in cjsify itself: " + origin(e));
    }
  }

  /** Finds the node's handler, and what governs it if it is TypeScript or JSX. */
  private void configure(WalkNode node) {
    node.handler = handlerOf(node);
    if (node.folder == null || !Handlers.isDialect(node.handler)) {
      return;
    }
    if (TypeScriptFiles.isDeclaration(node.module.name())) {
      String problem = "cannot bundle this file: " + DeclarationFiles.ONLY_TYPES;
      throw new SourceException(Diagnostic.error(node.module.name(), problem));
    }
    node.governable = !node.inPackage();
    node.config = node.governable ? resolver.configOf(node.folder, node.nameInFolder()) : null;
  }

  private static String origin(RuntimeException fault) {
    StackTraceElement[] trace = fault.getStackTrace();
    String what = fault.getClass().getSimpleName();
    what +=
        trace.length == 0 ? "" : " in " + trace[0].getFileName() + ":" + trace[0].getLineNumber();
    return fault.getMessage() == null ? what : what + ": " + fault.getMessage();
  }

  @SuppressWarnings("ReferenceEquality")
  private void findOrCompile(WalkNode node) {
    Handler handler = node.handler;
    String version = handler == null ? "" : versionOf(handler, node);
    Handler maker = version.isEmpty() ? handler : null;
    String key = keyOf(node, handler, version);
    node.key = key;
    node.handlerVersion = version;
    CachedUnit cached = store.get(key);
    if (cached != null && cached.maker != maker) {
      cached = null;
    }
    if (cached != null && isKnownUnchanged(node, cached) && reuse(node, cached, null)) {
      return;
    }
    Fact file = node.module.file();
    Stamp stamp = file == null ? Stamp.NONE : file.stamp();
    if (cached != null && cached.inputs().file().isVouchedFor(stamp) && reuse(node, cached, null)) {
      return;
    }
    node.inputs = new Inputs(Snapshot.UNREADABLE, List.of());
    byte[] bytes = read(node, stamp);
    Snapshot snapshot = new Snapshot(stamp, Digest.ofFile(bytes));
    if (cached == null
        || !cached.inputs().file().sameContent(snapshot)
        || !reuse(node, cached, stamp.settled() ? snapshot : null)) {
      Unit unit = compile(node, handler, bytes, snapshot);
      node.unit = unit;
      node.cached = new CachedUnit(key, Objects.requireNonNull(node.inputs), unit, maker);
      store.put(node.cached);
    }
  }

  private @Nullable Handler handlerOf(WalkNode node) {
    if (node.given != null) {
      return null;
    }
    String name = node.module.name();
    Handlers handlers = options.handlers();
    if (node.query == Query.RAW || node.query == Query.JSON) {
      return node.query == Query.RAW ? handlers.text() : handlers.json();
    }
    if (node.query == Query.URL || node.query == Query.PAGE) {
      return null;
    }
    return node.module.file() == null
        ? handlers.forBuiltIn(name)
        : handlers.forFile(name, node.module.coffeeScript1());
  }

  /** Asked once a walk, so that all of a handler's files are built under one version. */
  private String versionOf(Handler handler, WalkNode node) {
    synchronized (versions) {
      String version = versions.get(handler);
      if (version == null) {
        try {
          version = Objects.requireNonNullElse(handler.version(), "");
        } catch (SourceException e) {
          throw e;
        } catch (RuntimeException e) {
          String message = "the handler " + handler.name() + " failed: " + e.getMessage();
          throw new SourceException(Diagnostic.error(node.module.name(), message));
        }
        versions.put(handler, version);
      }
      return version;
    }
  }

  private String keyOf(WalkNode node, @Nullable Handler handler, String version) {
    ModuleFile module = node.module;
    // A builder, since the JIT would copy all of String.concat into each place that called it.
    StringBuilder key = new StringBuilder(node.name.length() + 8).append(node.name);
    if (node.query != Query.NONE) {
      key.append("\0query");
    }
    if (node.script || module.typeModule()) {
      key.append(node.script ? "\0script" : "\0module");
    }
    if (node.pageScript) {
      key.append("\0in a page");
    }
    if (node.config != null) {
      key.append('\0').append(node.config.key);
    }
    SourceKind kind = kindOf(node);
    if (kind == SourceKind.ASSET) {
      key.append("\0asset");
    } else if (isStyle(kind)) {
      node.sass = kind == SourceKind.SASS;
      key.append('\0').append(styles().version(node, kind));
    }
    if (directory != null && directory.isForModulePackage(module.name())) {
      key.append("\0for a module package");
    }
    if (handler != null) {
      key.append("\0\0").append(handler.name()).append('\0').append(version);
    }
    // The name itself has its hash already.
    return key.length() == node.name.length() ? node.name : key.toString();
  }

  private boolean isKnownUnchanged(WalkNode node, CachedUnit cached) {
    Fact file = node.module.file();
    if (file == null) {
      // A built-in module changes only with the product, and then so does the whole cache.
      return node.given == null;
    }
    return wasWatched(node, cached) && !unchanged.hints.mayHaveChanged(file.path());
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean wasWatched(WalkNode node, CachedUnit cached) {
    WalkNode last = unchanged.lastWalk.get(node.name);
    return last != null && last.cached == cached && last.module.file() == node.module.file();
  }

  /** Uses a unit whose own file is unchanged, unless a neighbour has changed. */
  @SuppressWarnings("ReferenceEquality")
  private boolean reuse(WalkNode node, CachedUnit cached, @Nullable Snapshot restamped) {
    Inputs inputs = cached.inputs();
    boolean certain =
        inputs.neighbours().isEmpty() || (unchanged.neighbours && wasWatched(node, cached));
    List<Neighbour> neighbours = certain ? inputs.neighbours() : recheck(node, inputs.neighbours());
    Unit unit = neighbours == null ? null : cached.unit();
    if (neighbours == null || unit == null) {
      return false;
    }
    StyleUnit style = unit.style();
    if (style != null && !styles().holds(style)) {
      return false;
    }
    if (restamped != null || neighbours != inputs.neighbours()) {
      inputs = new Inputs(restamped != null ? restamped : inputs.file(), neighbours);
      store.restamp(cached, inputs);
    }
    node.inputs = inputs;
    node.cached = cached;
    node.unit = unit;
    return true;
  }

  /** Null if any has changed; else the same list, or a copy with more useful stamps. */
  @SuppressWarnings("ReferenceEquality")
  private @Nullable List<Neighbour> recheck(WalkNode node, List<Neighbour> earlier) {
    NeighbourReader reader = new NeighbourReader(root, node.module.name());
    List<Neighbour> current = new ArrayList<>(earlier.size());
    boolean restamped = false;
    for (Neighbour neighbour : earlier) {
      Neighbour now = reader.recheck(neighbour);
      if (now == null) {
        return null;
      }
      restamped |= now != neighbour;
      current.add(now);
    }
    return restamped ? current : earlier;
  }

  private static byte[] read(WalkNode node, Stamp stamp) {
    String name = node.module.name();
    Fact file = node.module.file();
    if (file != null) {
      return FileContent.read(file.path(), name, stamp);
    }
    byte[] bytes = node.given != null ? node.given : BuiltIns.read(name);
    if (bytes == null) {
      throw new SourceException(Diagnostic.error(name, "there is no such built-in module"));
    }
    FileContent.checkSize(name, bytes.length);
    return bytes;
  }

  private Unit compile(WalkNode node, @Nullable Handler handler, byte[] bytes, Snapshot snapshot) {
    ModuleFile module = node.module;
    NeighbourReader neighbours = new NeighbourReader(root, module.name());
    node.inputs = new Inputs(snapshot, neighbours.seen());
    node.compiled = true;
    if (compiling != null) {
      compiling.accept(module.name());
    }
    // A generated module is no more the user's to mend than a package is, so it gets no warnings.
    UnitInput input =
        new UnitInput(
            module.name(),
            bytes,
            handler,
            node.inPackage() || node.origin != null,
            module.typeModule()
                && !(Handlers.isDialect(handler) && kindOf(node) == SourceKind.COMMONJS),
            kindOf(node),
            neighbours,
            node.pageScript ? Query.PAGE_SCRIPT : node.query,
            node.config == null ? CompilerOptions.DEFAULT : node.config.options);
    if (directory != null) {
      return directory.compile(input);
    }
    if (node.query == Query.PAGE) {
      return PageCompiler.compile(input, options.unit());
    }
    if (isStyle(input.kind())) {
      return styles().compile(node, input);
    }
    return input.kind() == SourceKind.ASSET
        ? AssetCompiler.compile(input, options.unit())
        : compiler().compile(input);
  }

  private SourceKind kindOf(WalkNode node) {
    ModuleFile module = node.module;
    if (node.script) {
      return SourceKind.SCRIPT;
    }
    if (node.origin != null) {
      return node.origin.glob().form().isComputedRequest()
          ? SourceKind.COMMONJS
          : SourceKind.MODULE;
    }
    if (node.query == Query.RAW || node.query == Query.JSON) {
      return SourceKind.JAVASCRIPT;
    }
    if (Handlers.isDialect(node.handler)) {
      return Handlers.kindOfDialect(module.name(), module.typeModule());
    }
    SourceKind style = options.handlers().styleKind(module.name());
    if (style != null && node.query != Query.URL && directory == null) {
      return style;
    }
    return node.query == Query.URL || options.handlers().isAsset(module.name())
        ? SourceKind.ASSET
        : Handlers.kindOf(module.name(), module.typeModule());
  }

  private static boolean isStyle(SourceKind kind) {
    return kind == SourceKind.CSS || kind == SourceKind.SASS;
  }

  synchronized StyleSupply styles() {
    if (styles == null) {
      styles = new StyleSupply(options.unit(), resolver, services);
    }
    return styles;
  }

  /** Made late, so that a build that compiles nothing loads no compiler. */
  private synchronized UnitCompiler compiler() {
    if (compiler == null) {
      compiler = new UnitCompiler(options.unit());
    }
    return compiler;
  }
}
