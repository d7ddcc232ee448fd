package org.cjsify.unit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.cjsify.builtin.BuiltIns;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Lines;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.cjsify.sourcemap.ChunkEncoder;
import org.cjsify.sourcemap.ChunkSource;
import org.cjsify.sourcemap.MapChunk;
import org.cjsify.sourcemap.OffsetMap;
import org.cjsify.sourcemap.SourceMap;
import org.cjsify.sourcemap.Urls;
import org.jspecify.annotations.Nullable;

/** Maps a file's output to its first sources, through its handler or the map that it links to. */
final class Mappings {
  private final ParsedFile file;
  private final String name;
  private final boolean inlineSources;

  /** What the sources of the input's map are relative to. */
  private String folder;

  private Mappings(ParsedFile file, boolean inlineSources) {
    this.file = file;
    this.name = file.input.name();
    this.inlineSources = inlineSources;
    this.folder = Urls.folderOf(name);
  }

  static MapChunk encode(ParsedFile file, Lines code, OffsetMap offsets, boolean inlineSources) {
    Mappings mappings = new Mappings(file, inlineSources);
    SourceMap map = file.handlerMap != null ? file.handlerMap : mappings.linkedMap();
    List<ChunkSource> sources;
    if (map == null) {
      // Output that came with no map is shown as it is: its positions mean nothing in the original.
      sources = mappings.itself(file.input.handler() == null ? file.original : file.js);
    } else if (file.input.handler() != null && map.origins().size() == 1) {
      sources = mappings.itself(file.original);
    } else {
      sources = mappings.sourcesOf(map);
    }
    return ChunkEncoder.encode(code, offsets, file.js.lines(), map, sources, inlineSources);
  }

  private List<ChunkSource> itself(Source text) {
    if (name.startsWith(BuiltIns.PREFIX)) {
      String url = BuiltIns.PREFIX + "///" + name.substring(BuiltIns.PREFIX.length());
      return List.of(new ChunkSource(url, text.bytes(), false));
    }
    return List.of(ChunkSource.ofFile(name, text.bytes(), false));
  }

  private @Nullable SourceMap linkedMap() {
    int[] comment = lastLink();
    if (comment == null || name.startsWith(BuiltIns.PREFIX)) {
      return null;
    }
    String text = file.js.text(comment[0], comment[1]);
    int end = text.startsWith("/*") ? text.length() - 2 : text.length();
    String url = text.substring(text.indexOf('=') + 1, end).strip();
    boolean inline = url.startsWith("data:");
    try {
      return SourceMap.parse(inline ? Source.decode(name, dataOf(url)) : fileAt(url));
    } catch (SourceException e) {
      if (!file.input.inPackage()) {
        String which = inline ? "the inline source map" : "the source map " + url;
        file.warn(comment[0], comment[1], "ignoring " + which + ": " + e.diagnostic().message());
      }
      return null;
    }
  }

  /** A link above more code belongs to a library that was pasted in, and does not map the rest. */
  private int @Nullable [] lastLink() {
    int tokens = file.parsed.tokenCount();
    int lastToken = tokens == 0 ? -1 : file.parsed.tokenStarts()[tokens - 1];
    List<int[]> comments = file.parsed.mapComments();
    for (int i = comments.size() - 1; i >= 0 && comments.get(i)[0] > lastToken; i--) {
      int[] comment = comments.get(i);
      if (!file.js.text(comment[0] + 3, comment[1]).stripLeading().startsWith("sourceURL=")) {
        return comment;
      }
    }
    return null;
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
    byte[] bytes = path == null ? null : file.input.neighbours().read(path);
    if (bytes == null && !Urls.withoutSuffix(url).equals(url)) {
      // Many tools write a file's name unescaped.
      path = pathOf(url);
      bytes = path == null ? null : file.input.neighbours().read(path);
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
    if (warning != null && !file.input.inPackage()) {
      file.warnings.add(warning);
    }
    return source;
  }

  private List<ChunkSource> sourcesOf(SourceMap map) {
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
      return origin.content().getBytes(UTF_8);
    }
    byte[] saved = path == null ? null : file.input.neighbours().read(path);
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
      if (!tail.isEmpty() && !tail.startsWith("/") && file.input.neighbours().read(tail) != null) {
        return tail;
      }
    }
    return Urls.join(folder, baseName(absolute));
  }

  private static String baseName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
