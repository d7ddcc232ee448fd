package org.cjsify.sourcemap;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.IdentityHashMap;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Rope;
import org.cjsify.source.Slice;
import org.jspecify.annotations.Nullable;

/** Joins the mappings, sources and names of chunks into one source map. */
public final class MapJoiner {
  private static final Slice COMMA = Slice.of(",");

  private final String rootFromMap;

  /** The same with a slash after it, if it only leads upwards. */
  private final @Nullable Slice climb;

  private final JoinedMappings mappings = new JoinedMappings();
  private final Rope contents = new Rope();
  private final Rope names = new Rope();
  private final ByteBuilder sources = new ByteBuilder(1 << 12);
  private final ByteBuilder ignoreList = new ByteBuilder(1 << 8);
  private final SourceNames sourceNames;

  /** The index of the first source, and of the first name, of each chunk that is spliced. */
  private final IdentityHashMap<MapChunk, int[]> firstIndexes = new IdentityHashMap<>();

  private int sourceCount;
  private int nameCount;

  /** Sources are written as seen from the map's folder, whose path to the root is given. */
  public MapJoiner(String rootFromMap) {
    this.rootFromMap = rootFromMap;
    String folder = rootFromMap.isEmpty() ? "" : rootFromMap + "/";
    climb = folder.replace("../", "").isEmpty() ? Slice.of(folder) : null;
    sourceNames = new SourceNames(folder);
  }

  /** Adds the chunk of code that starts line {@code firstLine}, below any earlier chunk's. */
  public void add(MapChunk chunk, int firstLine, boolean ignored) {
    mappings.add(chunk, firstLine, sourceCount, nameCount);
    addSources(chunk, ignored);
  }

  /** Adds text that starts at {@code start}, and was spliced from code that may come again. */
  public void add(MapChunk chunk, SplicedMap spliced, TextCursor start, boolean ignored) {
    int[] first = firstIndexes.get(chunk);
    if (first == null) {
      first = new int[] {sourceCount, nameCount};
      firstIndexes.put(chunk, first);
      addSources(chunk, ignored);
    }
    mappings.add(spliced, start, first[0], first[1]);
  }

  private void addSources(MapChunk chunk, boolean ignored) {
    addItems(contents, chunk.contents());
    addItems(names, chunk.names());
    nameCount += chunk.nameCount();
    for (int i = 0; !ignored && i < chunk.ignored().size(); i++) {
      ignore(sourceCount + chunk.ignored().get(i));
    }
    for (int i = 0; i < chunk.sources().size(); i++) {
      if (ignored) {
        ignore(sourceCount);
      }
      if (sourceCount++ > 0) {
        sources.add(',');
      }
      addSource(chunk, i);
    }
  }

  private void addSource(MapChunk chunk, int index) {
    String source = chunk.sources().get(index);
    byte[] bytes = source.getBytes(UTF_8);
    // Most need neither escapes nor their dot segments worked out, and a map has thousands.
    if (climb != null && isPlain(bytes) && sourceNames.claimBelowRoot(source, chunk, index)) {
      sources.add('"').add(climb).add(bytes, 0, bytes.length).add('"');
    } else {
      sources.addQuoted(sourceNames.unique(url(source), chunk, index).getBytes(UTF_8));
    }
  }

  // ../../lib/@scope/a-1.min.js
  private static boolean isPlain(byte[] path) {
    int at = 0;
    while (at + 2 < path.length && path[at] == '.' && path[at + 1] == '.' && path[at + 2] == '/') {
      at += 3;
    }
    for (int last = '/'; at < path.length; last = path[at++]) {
      int b = path[at];
      if (b == '/' ? last == '/' || last == '.' : b < '-' || b == '\\' || (b > '9' && b < '@')) {
        return false;
      }
    }
    return path.length > 0;
  }

  private String url(String source) {
    return Urls.isAbsolute(source) ? source : Urls.fromPath(Urls.join(rootFromMap, source));
  }

  private void ignore(int source) {
    if (ignoreList.length() > 0) {
      ignoreList.add(',');
    }
    ignoreList.addDecimal(source);
  }

  private static void addItems(Rope list, Slice items) {
    if (items.length > 0) {
      if (list.length() > 0) {
        list.add(COMMA);
      }
      list.add(items);
    }
  }

  /** The map's JSON, for the output called {@code file}. */
  public Rope finish(@Nullable String file) {
    ByteBuilder head = new ByteBuilder(64).add("{\"version\":3,");
    if (file != null) {
      head.add("\"file\":").addQuoted(file.getBytes(UTF_8)).add(',');
    }
    Rope json = new Rope().add(head.add("\"sources\":[").view()).add(sources.view());
    if (contents.length() > 0) {
      json.add("],\"sourcesContent\":[").add(contents);
    }
    if (ignoreList.length() > 0) {
      json.add("],\"ignoreList\":[").add(ignoreList.view());
    }
    json.add("],\"names\":[").add(names).add("],\"mappings\":\"").add(mappings.finish());
    // Node misreads a segment of one number that has no separator after it.
    return json.add(";\"}\n");
  }
}
