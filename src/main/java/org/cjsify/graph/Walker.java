package org.cjsify.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cjsify.builtin.BuiltIns;
import org.cjsify.cache.Cache;
import org.cjsify.fs.ChangeHints;
import org.cjsify.fs.FileContent;
import org.cjsify.fs.FileTree;
import org.cjsify.fs.PathText;
import org.cjsify.fs.Root;
import org.cjsify.fs.Stamp;
import org.cjsify.resolve.JarPackages;
import org.cjsify.resolve.ModuleFile;
import org.cjsify.resolve.ResolveOptions;
import org.cjsify.resolve.Resolver;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/**
 * Finds and compiles the modules of one target. Keep it between builds: each walk redoes only what
 * has changed. One walk runs at a time, and no thread outlives it.
 */
public final class Walker {
  private final WalkOptions options;
  private final ResolveOptions resolving;
  private final Cache cache;
  private final @Nullable DirectoryCompiler directory;
  private @Nullable WalkState state;
  private byte @Nullable [] standardInput;
  private Set<String> publicFiles = Set.of();

  /** A walker for a bundle. */
  public Walker(WalkOptions options, Cache cache) {
    this(options, cache, null);
  }

  /**
   * With {@code directory}, a walker for a directory build: each entry is exactly the file that its
   * path names, under that name even if it is a link, and no request is followed.
   */
  public Walker(WalkOptions options, Cache cache, @Nullable DirectoryCompiler directory) {
    this.directory = directory;
    this.options = options;
    this.cache = cache;
    resolving = resolveOptions(options);
  }

  private static ResolveOptions resolveOptions(WalkOptions options) {
    Map<String, String> globals = new HashMap<>();
    for (WalkOptions.Include include : options.includes()) {
      String name = include.alias() != null ? include.alias() : include.exported();
      if (name != null) {
        globals.put(name, Objects.requireNonNullElse(include.exported(), name));
      }
    }
    List<String> nodePath = new ArrayList<>();
    for (Path folder : options.nodePath()) {
      nodePath.add(PathText.of(folder.normalize()));
    }
    return new ResolveOptions(
        options.unit().node(),
        options.unit().production(),
        options.unit().esm(),
        options.packages(),
        options.handlers().earlyExtensions(),
        options.aliases(),
        options.externals(),
        globals,
        options.ignores(),
        PathText.of(options.cwd()),
        nodePath);
  }

  /**
   * Walks from the includes, the entries and the additional dependencies. A user's mistake, such as
   * a missing entry, is a diagnostic of the graph; a damaged jar or a lack of memory is thrown.
   *
   * @param changed every path that a watcher of the last walk's {@link Footprint} has reported
   *     since that walk began, so that the rest need no check; null to check everything
   */
  public synchronized Walk walk(
      List<EntryPoint> entries,
      List<Path> additional,
      @Nullable Set<Path> changed,
      Surroundings around) {
    for (EntryPoint entry : entries) {
      standardInput = entry.content != null ? entry.content : standardInput;
    }
    Root root = currentRoot();
    if (state == null || !state.root.signature.equals(root.signature)) {
      state = new WalkState(options, resolving, cache, root, entries, directory);
    }
    return state.walk(new Starts(entries, additional, publicFiles), changed, around);
  }

  /** Has later walks of a site know its public files, by their paths in it. */
  public synchronized void usePublicFiles(Set<String> names) {
    publicFiles = names;
  }

  private Root currentRoot() {
    String path = PathText.real(options.root());
    return options.jars().isEmpty() ? new Root(path) : JarPackages.mount(path, options.jars());
  }

  /** A resolver for one question, which leaves no trace in any walk. */
  private Resolver scratchResolver(FileTree tree) {
    Resolver resolver = new Resolver(resolving, tree, null);
    resolver.beginBuild(ChangeHints.EVERYTHING);
    return resolver;
  }

  /** The name of the module that {@code path} would be as an entry, or null if there is none. */
  public @Nullable String nameOf(Path path) {
    Root root = currentRoot();
    String text = Traversal.textOf(path, options.root(), root.path);
    ModuleFile module =
        scratchResolver(new FileTree(root)).resolveGiven(text, false).outcome.module();
    return module == null ? null : module.name();
  }

  /** The text of the named module as it is now, or null if it cannot be read. */
  public synchronized @Nullable Source source(String name) {
    return standardInput != null && name.endsWith(EntryPoint.STDIN)
        ? Source.decode(name, standardInput)
        : readSource(state != null ? state.root : currentRoot(), name);
  }

  static @Nullable Source readSource(Root root, String name) {
    byte[] builtIn = BuiltIns.read(name);
    String path = root.pathOf(name);
    try {
      return Source.decode(
          name, builtIn != null ? builtIn : FileContent.read(path, name, Stamp.of(path)));
    } catch (SourceException e) {
      return null;
    }
  }
}
