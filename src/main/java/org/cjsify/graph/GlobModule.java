package org.cjsify.graph;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import org.cjsify.fs.Fact;
import org.cjsify.fs.Folder;
import org.cjsify.lang.Handlers;
import org.cjsify.resolve.ModuleFile;
import org.cjsify.resolve.Resolver;
import org.cjsify.source.SourceException;
import org.cjsify.source.SourceKind;
import org.cjsify.unit.Glob;
import org.cjsify.unit.Query;
import org.cjsify.unit.Request;

/** Generates the module for a request whose query is {@link Query#GLOB}. */
final class GlobModule {
  private GlobModule() {}

  /** The node for the importer's request at this index. It has an error if the glob is wrong. */
  static WalkNode of(WalkOptions options, Resolver resolver, WalkNode importer, int index) {
    Request request = requireNonNull(importer.unit).requests().get(index);
    Glob glob;
    try {
      glob = new GlobAliases(resolver, importer, request).expanded();
    } catch (SourceException e) {
      WalkNode failed = Traversal.nodeOf(importer.module, false, Query.GLOB);
      failed.error = e.diagnostic();
      return failed;
    }
    Folder folder = requireNonNull(importer.folder);
    Fact file = importer.module.file();
    Path own = file == null ? null : Path.of(file.path());
    GlobListing listing =
        new GlobListing(glob, resolver.names(), Path.of(folder.path), own, options.outputs());
    boolean open = !options.unit().warnComputedRequires() || !options.unit().node();
    byte[] source = GlobSource.of(glob, listing.requests, open);
    // It imports CommonJS as its importer would.
    boolean typeModule =
        importer.module.typeModule()
            || Handlers.kindOf(importer.module.name(), false) == SourceKind.MODULE;
    ModuleFile module =
        new ModuleFile(importer.name + "?glob-" + index, null, typeModule, true, false);
    WalkNode node = new WalkNode(module, folder, source, false, Query.NONE);
    node.origin = new WalkNode.Origin(importer, index, glob, listing);
    return node;
  }
}
