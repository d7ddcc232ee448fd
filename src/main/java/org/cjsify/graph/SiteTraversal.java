package org.cjsify.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.builtin.BuiltIns;
import org.cjsify.fs.Folder;
import org.cjsify.fs.PathText;
import org.cjsify.html.Mention;
import org.cjsify.lang.MediaTypes;
import org.cjsify.resolve.ModuleFile;
import org.cjsify.resolve.Outcome;
import org.cjsify.resolve.Resolution;
import org.cjsify.resolve.Resolver;
import org.cjsify.resolve.StyleRequest;
import org.cjsify.source.Place;
import org.cjsify.sourcemap.Urls;
import org.cjsify.unit.AddressUnit;
import org.cjsify.unit.PageUnit;
import org.cjsify.unit.Query;
import org.cjsify.unit.Request;
import org.jspecify.annotations.Nullable;

/** What a site adds to a {@link Traversal}: pages, workers and public files. */
final class SiteTraversal {
  private final Traversal traversal;
  private final Resolver resolver;
  private final UnitSupply supply;
  private final Set<String> publicFiles;

  /** The files that pages load as modules. It is complete before any script is compiled. */
  private final Set<String> pageScripts = new HashSet<>();

  SiteTraversal(
      Traversal traversal, Resolver resolver, UnitSupply supply, Set<String> publicFiles) {
    this.traversal = traversal;
    this.resolver = resolver;
    this.supply = supply;
    this.publicFiles = publicFiles;
  }

  /** The nodes of these entries. Pages are read first, since they decide how their scripts are. */
  List<WalkNode> reachEntries(List<ModuleFile> files) {
    for (ModuleFile file : files) {
      if (isPage(file)) {
        readPage(Traversal.nodeOf(file, false, Query.PAGE));
      }
    }
    List<WalkNode> entries = new ArrayList<>();
    for (ModuleFile file : files) {
      WalkNode node = traversal.reach(file, isPage(file) ? Query.PAGE : Query.NONE);
      if (node.query == Query.PAGE && node.unit instanceof PageUnit page) {
        followPage(node, page);
      }
      entries.add(node);
    }
    return entries;
  }

  private static boolean isPage(ModuleFile file) {
    return PathText.hasExtension(file.name(), ".html")
        || PathText.hasExtension(file.name(), ".htm");
  }

  boolean isPageScript(WalkNode node) {
    return node.query == Query.NONE && pageScripts.contains(node.name);
  }

  private void readPage(WalkNode node) {
    if (traversal.nodes.putIfAbsent(node.name, node) != null) {
      return;
    }
    supply.supply(node);
    if (node.unit instanceof PageUnit page) {
      node.resolutions = new Resolution[page.mentions().size()];
      node.children = new WalkNode[node.resolutions.length];
      for (int i = 0; i < node.resolutions.length; i++) {
        Mention mention = page.mentions().get(i);
        node.resolutions[i] = resolve(requireNonNull(node.folder), mention);
        ModuleFile found = node.resolutions[i].outcome.module();
        if (found != null && mention.kind() == Mention.Kind.SCRIPT) {
          pageScripts.add(found.name());
        }
      }
    }
  }

  private Resolution resolve(Folder from, Mention mention) {
    String path = mention.text();
    if (!mention.kind().isAddress() || isPublic(path)) {
      return resolver.fixed("", Outcome.EMPTY);
    }
    boolean rooted = path.startsWith("/");
    Folder folder = rooted ? resolver.root() : from;
    String relative = rooted ? "./" + Urls.nameFromTop(path) : path;
    Resolution resolution = find(folder, relative, mention.kind());
    // A public file is copied to the same place in the site, so a relative address finds it there.
    boolean stays = resolution.outcome.module() == null || mention.kind().needsPublicFile();
    return stays && !rooted && isPublic("/" + from.nameOf(path))
        ? resolver.fixed("", Outcome.EMPTY)
        : resolution;
  }

  private Resolution find(Folder folder, String relative, Mention.Kind kind) {
    return switch (kind) {
      case SCRIPT ->
          resolver.resolve(folder, relative.startsWith("./") ? relative : "./" + relative, true);
      case STYLESHEET, IMPORTED_STYLESHEET ->
          resolver.resolveStyle(folder, relative, StyleRequest.CSS);
      default -> resolver.resolveStyle(folder, relative, StyleRequest.URL);
    };
  }

  private boolean isPublic(String path) {
    return path.startsWith("/") && publicFiles.contains(Urls.nameFromTop(path));
  }

  private void followPage(WalkNode node, PageUnit page) {
    int inlineScripts = 0;
    for (int i = 0; i < node.resolutions.length; i++) {
      Mention mention = page.mentions().get(i);
      Request request = page.requests().get(i);
      ModuleFile found = node.resolutions[i].outcome.module();
      if (mention.kind() == Mention.Kind.INLINE_SCRIPT) {
        node.children[i] = inlineScript(node, mention, request.place(), ++inlineScripts);
      } else if (found != null && !mention.kind().needsPublicFile()) {
        node.children[i] = traversal.reach(found, request.query());
      }
    }
  }

  /** Blanks before the text put it where it is in the page, for messages and maps. */
  private WalkNode inlineScript(WalkNode page, Mention script, Place place, int number) {
    String text = "\n".repeat(place.line()) + " ".repeat(place.column()) + script.text();
    ModuleFile module =
        new ModuleFile(page.module.name(), null, page.module.typeModule(), true, false);
    String name = module.name() + "?script-" + number;
    WalkNode node =
        new WalkNode(name, module, page.folder, text.getBytes(UTF_8), false, Query.NONE);
    node.pageScript = true;
    return traversal.register(node);
  }

  /** Follows a request if it is for a public file, and tells whether it was. */
  boolean followPublic(WalkNode node, int index, Request request) {
    String path = request.path();
    boolean wantsUrl =
        request.query() == Query.URL || (request.query() == Query.NONE && MediaTypes.isAsset(path));
    if ((!wantsUrl && request.kind() != Request.Kind.STYLE_IMPORT) || !isPublic(path)) {
      return false;
    }
    // A stylesheet keeps an import of what is not found, if its path starts with a slash.
    node.resolutions[index] = resolver.fixed(path, Outcome.unavailable("it is a public file"));
    if (wantsUrl) {
      node.children[index] = address("public/", Query.URL, Urls.nameFromTop(path));
    }
    return true;
  }

  /** Whether it stands for a {@code new URL} that may name no file, but a place on the server. */
  static boolean isTentative(Request request) {
    return request.query() == Query.URL
        && request.kind() == Request.Kind.IMPORT
        && request.optional();
  }

  /** The module that gives back the path of such a request. */
  WalkNode unchanged(Request request) {
    return address("address/", Query.NONE, request.path());
  }

  private WalkNode address(String folder, Query gives, String path) {
    WalkNode node =
        Traversal.nodeOf(ModuleFile.builtIn(BuiltIns.PREFIX + folder + path), false, Query.URL);
    node.unit = new AddressUnit(gives, path, List.of());
    return keep(node);
  }

  /** The module that starts {@code script} as a worker, or gives its URL. */
  WalkNode worker(ModuleFile script, Request request, Resolution resolution) {
    WalkNode node = Traversal.nodeOf(script, false, request.query());
    Request own =
        new Request(script.name(), Request.Kind.IMPORT, false, request.place(), Query.NONE);
    node.unit = new AddressUnit(request.query(), "", List.of(own));
    node.resolutions = new Resolution[] {resolution};
    node.children = new @Nullable WalkNode[] {traversal.reach(script, Query.NONE)};
    return keep(node);
  }

  private WalkNode keep(WalkNode node) {
    WalkNode known = traversal.nodes.putIfAbsent(node.name, node);
    return known != null ? known : node;
  }
}
