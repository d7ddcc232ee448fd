package org.cjsify.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.cjsify.fs.ChangeHints;
import org.cjsify.fs.Fact;
import org.cjsify.fs.FileContent;
import org.cjsify.fs.Folder;
import org.cjsify.fs.PathText;
import org.cjsify.fs.Stamp;
import org.cjsify.lang.Handlers;
import org.cjsify.resolve.ModuleFile;
import org.cjsify.resolve.Outcome;
import org.cjsify.resolve.Resolution;
import org.cjsify.resolve.Resolver;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.SourceException;
import org.cjsify.task.Workers;
import org.cjsify.unit.Query;
import org.cjsify.unit.Request;
import org.cjsify.unit.StyleUnit;
import org.cjsify.unit.Unit;
import org.jspecify.annotations.Nullable;

/** Reaches every module from the starting points, on all cores and in no particular order. */
final class Traversal implements Runnable {

  final List<WalkNode> includes = new ArrayList<>();
  final List<WalkNode> entries = new ArrayList<>();
  final List<WalkNode> additional = new ArrayList<>();

  /** What is wrong with the starting points themselves. */
  final List<Diagnostic> problems = new ArrayList<>();

  /** Every node but the includes, by name. */
  final Map<String, WalkNode> nodes = new ConcurrentHashMap<>(4096);

  private final WalkOptions options;
  private final Resolver resolver;
  private final UnitSupply supply;
  private final ChangeHints hints;
  private final List<EntryPoint> entryPoints;
  private final List<Path> additionalPaths;
  private final DualPackages dualPackages = new DualPackages();
  private final Workers workers = new Workers();
  private boolean alone;
  private final @Nullable SiteTraversal site;

  Traversal(
      WalkOptions options, Resolver resolver, UnitSupply supply, ChangeHints hints, Starts starts) {
    this.options = options;
    this.resolver = resolver;
    this.supply = supply;
    this.hints = hints;
    entryPoints = starts.entries();
    additionalPaths = starts.additional();
    site =
        options.unit().site()
            ? new SiteTraversal(this, resolver, supply, starts.publicFiles())
            : null;
  }

  /** With {@code alone}, reaches the entries only, each as exactly the file that it names. */
  void traverse(boolean alone) {
    this.alone = alone;
    workers.runAll(this);
    dualPackages.keepOneCopy(nodes);
  }

  /** The first task. Like the rest it may parse JSON, so it needs a worker's stack. */
  @Override
  public void run() {
    resolver.beginBuild(hints);
    supply.stampWhileLoading(resolver.earlierFacts());
    if (alone) {
      for (EntryPoint entry : entryPoints) {
        addStart(entries, locateExactly(Objects.requireNonNull(entry.path)));
      }
    } else {
      addStarts();
    }
  }

  private void addStarts() {
    for (WalkOptions.Include include : options.includes()) {
      ModuleFile module = locate(include.file(), "included script", false);
      if (module != null && !isIncluded(module)) {
        includes.add(visit(nodeOf(module, true, Query.NONE)));
      }
    }
    List<ModuleFile> ofSite = new ArrayList<>();
    for (EntryPoint entry : entryPoints) {
      ModuleFile file = entry.path == null ? null : locate(entry.path, "entry", true);
      if (entry.content != null) {
        addStandardInput(entry.content);
      } else if (site != null && file != null) {
        ofSite.add(file);
      } else {
        addStart(entries, file);
      }
    }
    if (site != null) {
      entries.addAll(site.reachEntries(ofSite));
    }
    for (Path path : additionalPaths) {
      addStart(additional, locate(path, "additional dependency", false));
    }
  }

  private boolean isIncluded(ModuleFile module) {
    for (WalkNode include : includes) {
      if (include.module.name().equals(module.name())) {
        return true;
      }
    }
    return false;
  }

  private void addStart(List<WalkNode> list, @Nullable ModuleFile module) {
    if (module != null) {
      list.add(reach(module, Query.NONE));
    }
  }

  /** The text of a path, with the links that lead to the root already followed. */
  static String textOf(Path path, Path root, String realRoot) {
    Path normal = path.normalize();
    return normal.startsWith(root)
        ? PathText.join(realRoot, PathText.below(PathText.of(normal), PathText.of(root)))
        : PathText.of(normal);
  }

  private @Nullable ModuleFile locate(Path path, String role, boolean aliased) {
    String root = resolver.root().path;
    String text = textOf(path, options.root(), root);
    Resolution resolution = resolver.resolveGiven(text, aliased);
    problems.addAll(resolution.notes);
    Outcome outcome = resolution.outcome;
    if (outcome.module() == null && !Assembly.isExplainedByNotes(outcome)) {
      String name = PathText.relative(root, text);
      String reason = resolver.explain(resolution);
      String verb = outcome.kind() == Outcome.Kind.NOT_FOUND ? "find" : "bundle";
      String message = "cannot " + verb + " this " + role + (reason.isEmpty() ? "" : ": " + reason);
      problems.add(Diagnostic.error(name.isEmpty() ? "." : name, message));
    }
    return outcome.module();
  }

  private @Nullable ModuleFile locateExactly(Path path) {
    String root = resolver.root().path;
    String text = textOf(path, options.root(), root);
    Resolution resolution = resolver.resolveExactly(text);
    Outcome outcome = resolution.outcome;
    if (Assembly.isExplainedByNotes(outcome)) {
      problems.addAll(resolution.notes);
    } else if (outcome.module() == null) {
      problems.add(FileContent.notAFile(PathText.relative(root, text), Stamp.of(text).kind()));
    }
    return outcome.module();
  }

  private void addStandardInput(byte[] content) {
    Folder folder = resolver.folderAt(textOf(options.cwd(), options.root(), resolver.root().path));
    if (folder == null) {
      problems.add(Diagnostic.error(null, "cannot read the current folder"));
      return;
    }
    try {
      String name = folder.nameOf(EntryPoint.STDIN);
      ModuleFile module = new ModuleFile(name, null, resolver.isTypeModule(folder), true, false);
      entries.add(register(new WalkNode(module, folder, content, false, Query.NONE)));
    } catch (SourceException e) {
      problems.add(e.diagnostic());
    }
  }

  static WalkNode nodeOf(ModuleFile module, boolean script, Query query) {
    Fact file = module.file();
    return new WalkNode(module, file == null ? null : file.folder, null, script, query);
  }

  WalkNode reach(ModuleFile module, Query asked) {
    Query query = changesNothing(asked, module.name()) ? Query.NONE : asked;
    WalkNode known = nodes.get(query.moduleName(module.name()));
    return known != null ? known : register(nodeOf(module, false, query));
  }

  /** Whether a query asks for what the file gives anyway, so that both requests get one module. */
  private boolean changesNothing(Query query, String name) {
    Handlers handlers = options.handlers();
    if (query == Query.JSON) {
      return PathText.hasExtension(name, ".json")
          || Objects.equals(handlers.forFile(name), handlers.json());
    }
    return query == Query.URL && handlers.isAsset(name);
  }

  WalkNode register(WalkNode node) {
    WalkNode known = nodes.putIfAbsent(node.name, node);
    return known != null ? known : visit(node);
  }

  private WalkNode visit(WalkNode node) {
    node.pageScript |= site != null && !node.script && site.isPageScript(node);
    workers.add(new Visit(node));
    return node;
  }

  private Resolution resolve(WalkNode node, Request request) {
    Request.Kind kind = request.kind();
    if (kind == Request.Kind.GLOBAL) {
      return resolver.resolveGlobal(request.specifier());
    }
    if (site == null && request.query().isForWorker()) {
      return resolver.fixed(
          request.specifier(),
          Outcome.unavailable("?worker needs a site, where a worker has a file of its own"));
    }
    if (node.folder == null) {
      return resolver.resolveForBuiltIn(node.module.name(), request.specifier());
    }
    boolean imported = kind != Request.Kind.REQUIRE;
    if (site != null && SiteTraversal.isTentative(request) && request.path().startsWith("/")) {
      return resolver.fixed(request.specifier(), Outcome.unavailable("the root has no such file"));
    }
    Resolution resolution = resolve(node, node.folder, request, imported);
    if (request.query().isForWorker() && resolution.outcome.kind() == Outcome.Kind.NOT_FOUND) {
      // In new URL('workers/a', import.meta.url) a path needs no dot to be relative.
      Resolution beside = resolver.resolve(node.folder, "./" + request.path(), imported);
      resolution = beside.outcome.module() != null ? beside : resolution;
    }
    if (resolution.outcome.kind() == Outcome.Kind.NOT_FOUND && isLeftToHost(request)) {
      String url = request.specifier();
      return resolver.fixed(url, new Outcome(Outcome.Kind.EXTERNAL, null, url, url));
    }
    ModuleFile module = resolution.outcome.module();
    return module != null
            && request.query() == Query.NONE
            && options.handlers().isDeclaration(module.name())
        ? resolver.fixed(request.specifier(), Outcome.unavailable(DeclarationFiles.ONLY_TYPES))
        : resolution;
  }

  /** An ES module can import a URL by itself. */
  private boolean isLeftToHost(Request request) {
    String url = request.specifier();
    return request.kind() == Request.Kind.IMPORT
        && options.unit().esm()
        && (url.startsWith("https://")
            || url.startsWith("http://")
            || url.startsWith("//")
            || url.startsWith("data:"));
  }

  private Resolution resolve(WalkNode node, Folder from, Request request, boolean imported) {
    String path = request.path();
    if (node.governable) {
      return resolver.resolveFromTypeScript(
          from, path, imported, node.config == null ? null : node.config.paths);
    }
    Resolution resolution =
        request.optional()
            ? resolver.resolveOptional(from, path, imported)
            : resolver.resolve(from, path, imported);
    return resolution.outcome.kind() == Outcome.Kind.NOT_FOUND
        ? resolver.resolveByPaths(resolution, path, node.nameInFolder())
        : resolution;
  }

  private final class Visit implements Runnable {
    private final WalkNode node;

    Visit(WalkNode node) {
      this.node = node;
    }

    @Override
    public void run() {
      supply.supply(node);
      Unit unit = node.unit;
      int count = unit == null ? 0 : unit.requests().size();
      if (unit == null || count == 0) {
        return;
      }
      node.resolutions = new Resolution[count];
      node.children = new WalkNode[count];
      for (int i = 0; i < count; i++) {
        follow(i, unit.requests().get(i));
      }
    }

    private void follow(int index, Request request) {
      if (request.query() == Query.GLOB && node.folder != null) {
        WalkNode generated = GlobModule.of(options, resolver, node, index);
        generated = generated.error == null ? register(generated) : generated;
        node.resolutions[index] = resolver.fixed(request.specifier(), Outcome.of(generated.module));
        node.children[index] = generated;
      } else if (site == null || !site.followPublic(node, index, request)) {
        StyleUnit style = node.unit == null ? null : node.unit.style();
        node.resolutions[index] =
            style == null ? resolve(node, request) : supply.styles().resolve(node, style, index);
        if (node.governable && node.resolutions[index].outcome.isAbsent()) {
          node.resolutions[index] =
              DeclarationFiles.instead(node.resolutions[index], node, index, resolver);
        }
        if (node.resolutions[index].byModuleField && request.query() == Query.NONE) {
          dualPackages.note(node, index, resolver);
        }
        ModuleFile module = node.resolutions[index].outcome.module();
        if (module != null && site != null && request.query().isForWorker()) {
          node.children[index] = site.worker(module, request, node.resolutions[index]);
        } else if (module != null) {
          node.children[index] = reach(module, request.query());
        } else if (site != null && SiteTraversal.isTentative(request)) {
          node.children[index] = site.unchanged(request);
        }
      }
    }
  }
}
