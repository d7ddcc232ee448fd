package org.cjsify.unit;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.cjsify.sourcemap.ChunkSource;
import org.cjsify.sourcemap.SourceMap;
import org.cjsify.sourcemap.Urls;
import org.jspecify.annotations.Nullable;

/** Reads the source map that an input links to, and finds that map's sources. */
public final class InputMap {
  private final UnitInput input;
  private final String name;
  private final List<Diagnostic> warnings;
  private final boolean inlineSources;

  /** What the map's sources are relative to. */
  private String folder;

  public InputMap(UnitInput input, List<Diagnostic> warnings, boolean inlineSources) {
    this.input = input;
    this.name = input.name();
    this.warnings = warnings;
    this.inlineSources = inlineSources;
    this.folder = Urls.folderOf(name);
  }

  /** Throws {@link SourceException} if the map is missing or broken. */
  public SourceMap read(String url) {
    return SourceMap.parse(
        url.startsWith("data:") ? Source.decode(name, dataOf(url)) : fileAt(url));
  }

  /** The warning for a map that could not be read. */
  public static String complaint(String url, SourceException fault) {
    String which = url.startsWith("data:") ? "the inline source map" : "the source map " + url;
    return "ignoring " + which + ": " + fault.diagnostic().message();
  }

  private byte[] dataOf(String url) {
    int comma = url.indexOf(',');
    byte[] data = Urls.unescape(url.substring(comma + 1));
    try {
      return url.startsWith(";base64", comma - 7) ? Base64.getMimeDecoder().decode(data) : data;
    } catch (IllegalArgumentException e) {
      throw new SourceException(Diagnostic.error(name, "it is not base 64"));
    }
  }

  private Source fileAt(String url) {
    String path = pathOf(Urls.withoutSuffix(url));
    byte[] bytes = path == null ? null : input.neighbours().read(path);
    if (bytes == null && !Urls.withoutSuffix(url).equals(url)) {
      // Many tools write a file's name unescaped.
      path = pathOf(url);
      bytes = path == null ? null : input.neighbours().read(path);
    }
    if (path == null || bytes == null) {
      throw new SourceException(Diagnostic.error(name, "there is no such file"));
    }
    folder = Urls.folderOf(path);
    return decode(path, bytes);
  }

  private Source decode(String path, byte[] saved) {
    Source source = Source.decode(path, saved);
    Diagnostic warning = source.encodingWarning();
    if (warning != null && !input.inPackage()) {
      warnings.add(warning);
    }
    return source;
  }

  /** The sources of the map that was read, or of one that a handler gave. */
  public List<ChunkSource> sourcesOf(SourceMap map) {
    List<ChunkSource> sources = new ArrayList<>();
    for (SourceMap.Origin origin : map.origins()) {
      String url = origin.url() == null ? baseName(name) + ".source" : origin.url();
      String path = pathOf(url);
      byte[] content = inlineSources ? contentOf(origin, path) : null;
      sources.add(
          path == null
              ? new ChunkSource(url, content, origin.ignored())
              : ChunkSource.ofFile(path, content, origin.ignored()));
    }
    return sources;
  }

  private byte @Nullable [] contentOf(SourceMap.Origin origin, @Nullable String path) {
    if (origin.content() != null) {
      return origin.content();
    }
    byte[] saved = path == null ? null : input.neighbours().read(path);
    return path == null || saved == null ? null : decode(path, saved).bytes();
  }

  /** The path from the root that a URL in this file or its map means; null if it means no file. */
  private @Nullable String pathOf(String url) {
    boolean fileUrl = url.startsWith("file:");
    if (!fileUrl && Urls.isAbsolute(url)) {
      return null;
    }
    String path = Urls.toPath(fileUrl ? url.substring("file:".length()) : url);
    boolean absolute = path.startsWith("/") || path.startsWith(":/", 1);
    return absolute ? relocate(path) : Urls.join(folder, path);
  }

  /**
   * An absolute path is that of the machine that made the map, and must not reach ours. Its longest
   * tail that names a file under the root is taken for it, or else its last name beside the map.
   */
  private String relocate(String absolute) {
    for (int at = absolute.indexOf('/'); at >= 0; at = absolute.indexOf('/', at + 1)) {
      String tail = Urls.join("", absolute.substring(at + 1));
      if (!tail.isEmpty() && !tail.startsWith("/") && input.neighbours().read(tail) != null) {
        return tail;
      }
    }
    return Urls.join(folder, baseName(absolute));
  }

  private static String baseName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
