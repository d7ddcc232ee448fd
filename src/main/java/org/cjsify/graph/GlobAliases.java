package org.cjsify.graph;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.fs.Disk;
import org.cjsify.fs.PathText;
import org.cjsify.resolve.Resolver;
import org.cjsify.resolve.Specifiers;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.cjsify.tsconfig.PathMap;
import org.cjsify.tsconfig.TsConfig;
import org.cjsify.unit.Glob;
import org.cjsify.unit.Request;
import org.jspecify.annotations.Nullable;

/** Follows the alias, or the entry of {@code paths}, that starts a pattern of a glob. */
final class GlobAliases {
  private static final String WRONG_START =
      "import.meta.glob needs a pattern that starts with ./, ../, /, ** or an alias";

  private final Resolver resolver;
  private final WalkNode importer;
  private final Request request;

  GlobAliases(Resolver resolver, WalkNode importer, Request request) {
    this.resolver = resolver;
    this.importer = importer;
    this.request = request;
  }

  /**
   * The request's glob, with such patterns written from the root.
   *
   * @throws SourceException if a pattern starts with a name that means no folder
   */
  Glob expanded() {
    Glob glob = Glob.of(request);
    if (glob.form().isComputedRequest()) {
      return glob;
    }
    List<String> patterns = new ArrayList<>();
    for (String written : glob.patterns()) {
      String sign = written.startsWith("!") ? "!" : "";
      patterns.add(sign + expand(written.substring(sign.length())));
    }
    return new Glob(glob.form(), patterns, glob.query(), glob.member(), glob.json());
  }

  // @/pages/*.js  →  /src/pages/*.js
  private String expand(String pattern) {
    if (pattern.startsWith("**") || (!pattern.isEmpty() && !Specifiers.isBare(pattern))) {
      return pattern;
    }
    String path = byAlias(pattern);
    path = path != null ? path : byPaths(pattern);
    if (path == null) {
      throw new SourceException(wrongStart());
    }
    return "/" + path;
  }

  private @Nullable String byAlias(String pattern) {
    String name = Specifiers.packageName(pattern);
    String target = resolver.aliases().get(name);
    if (target == null || target.isEmpty()) {
      return null;
    }
    String root = resolver.root().path;
    // As for any alias, a leading slash means the root before it means the top of the disk.
    boolean onDisk = PathText.isAbsolute(target) && !Disk.exists(root + "/" + target);
    String folder = onDisk ? PathText.relative(root, target) : "./" + target;
    return PathText.normalize(folder + pattern.substring(name.length()));
  }

  private @Nullable String byPaths(String pattern) {
    TsConfig config = importer.config;
    if (config == null && importer.folder != null && !importer.inPackage()) {
      String file = importer.module.name();
      config = resolver.configOf(importer.folder, file.substring(file.lastIndexOf('/') + 1));
    }
    PathMap paths = config == null ? null : config.paths;
    List<String> candidates = paths == null ? List.of() : paths.candidates(pattern);
    return candidates.isEmpty() ? null : PathText.relative(resolver.root().path, candidates.get(0));
  }

  private Diagnostic wrongStart() {
    String name = importer.module.name();
    Source source =
        importer.given != null
            ? Source.decode(name, importer.given)
            : Walker.readSource(resolver.names(), name);
    return source == null
        ? Diagnostic.error(name, WRONG_START)
        : Diagnostic.error(source, request.place(), WRONG_START);
  }
}
