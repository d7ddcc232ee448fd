package org.cjsify.sourcemap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.IdentityHashMap;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Rope;
import org.cjsify.source.Slice;
import org.jspecify.annotations.Nullable;

/** Joins chunks into one source map. It rewrites four numbers of each, and copies the rest. */
public final class MapJoiner {
  private static final Slice COMMA = Slice.of(",");

  private final String rootFromMap;
  private final Rope mappings = new Rope();
  private final Rope contents = new Rope();
  private final Rope names = new Rope();
  private final ByteBuilder sources = new ByteBuilder(1 << 12);
  private final ByteBuilder ignoreList = new ByteBuilder(1 << 8);
  private final SourceNames sourceNames = new SourceNames();

  /** The index of the first source, and of the first name, of each chunk that is spliced. */
  private final IdentityHashMap<MapChunk, int[]> firstIndexes = new IdentityHashMap<>();

  private int sourceCount;
  private int nameCount;
  private int line;
  private int lastSource;
  private int lastLine;
  private int lastColumn;
  private int lastName;

  /** Sources are written as seen from the map's folder, whose path to the root is given. */
  public MapJoiner(String rootFromMap) {
    this.rootFromMap = rootFromMap;
  }

  /** Adds the chunk of code that starts line {@code firstLine}, below any earlier chunk's. */
  public void add(MapChunk chunk, int firstLine, boolean ignored) {
    skipTo(firstLine);
    addMappings(chunk);
    line += chunk.lineBreaks();
    addSources(chunk, ignored);
  }

  /**
   * Starts a spliced chunk, which may have been added before. Sets what turns each of its first
   * numbers, after the column, into a difference from the last one written.
   */
  void begin(MapChunk chunk, boolean ignored, int[] carry) {
    int[] first = firstIndexes.get(chunk);
    if (first == null) {
      first = new int[] {sourceCount, nameCount};
      firstIndexes.put(chunk, first);
      addSources(chunk, ignored);
    }
    carry[0] = first[0] - lastSource;
    carry[1] = -lastLine;
    carry[2] = -lastColumn;
    carry[3] = first[1] - lastName;
  }

  /** Ends a spliced chunk, of whose differences those in {@code carry} were never written. */
  void end(MapChunk chunk, int[] carry) {
    int[] first = requireNonNull(firstIndexes.get(chunk));
    lastSource = first[0] + chunk.lastSource() - carry[0];
    lastLine = chunk.lastLine() - carry[1];
    lastColumn = chunk.lastColumn() - carry[2];
    lastName = first[1] + chunk.lastName() - carry[3];
  }

  /** Adds finished segments, the last of which is on line {@code lastSegmentLine}. */
  void addEncoded(Slice segments, int lastSegmentLine) {
    mappings.add(segments);
    line = lastSegmentLine;
  }

  private void addSources(MapChunk chunk, boolean ignored) {
    addItems(contents, chunk.contents());
    addItems(names, chunk.names());
    nameCount += chunk.nameCount();
    for (int index : chunk.ignored()) {
      if (!ignored) {
        ignore(sourceCount + index);
      }
    }
    for (int i = 0; i < chunk.sources().size(); i++) {
      if (ignored) {
        ignore(sourceCount);
      }
      if (sourceCount++ > 0) {
        sources.add(',');
      }
      sources.addQuoted(sourceNames.unique(url(chunk.sources().get(i)), chunk, i).getBytes(UTF_8));
    }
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

  private void skipTo(int firstLine) {
    byte[] breaks = new byte[firstLine - line];
    Arrays.fill(breaks, (byte) ';');
    mappings.add(Slice.of(breaks));
    line = firstLine;
  }

  private void addMappings(MapChunk chunk) {
    Slice text = chunk.mappings();
    int end = text.offset + text.length;
    Vlq cursor = new Vlq(text.array, text.offset, end);
    if (chunk.firstSourceAt() >= 0) {
      copyUpTo(cursor, text, chunk.firstSourceAt());
      byte[] first = new byte[3 * Vlq.MAX_DIGITS];
      int length = Vlq.write(first, 0, sourceCount + cursor.read() - lastSource);
      length = Vlq.write(first, length, cursor.read() - lastLine);
      length = Vlq.write(first, length, cursor.read() - lastColumn);
      mappings.add(new Slice(first, 0, length));
      lastSource = sourceCount + chunk.lastSource();
      lastLine = chunk.lastLine();
      lastColumn = chunk.lastColumn();
    }
    if (chunk.firstNameAt() >= 0) {
      copyUpTo(cursor, text, chunk.firstNameAt());
      byte[] first = new byte[Vlq.MAX_DIGITS];
      mappings.add(new Slice(first, 0, Vlq.write(first, 0, nameCount + cursor.read() - lastName)));
      lastName = nameCount + chunk.lastName();
    }
    copyUpTo(cursor, text, text.length);
  }

  private void copyUpTo(Vlq cursor, Slice text, int position) {
    int stop = text.offset + position;
    mappings.add(new Slice(text.array, cursor.at, stop - cursor.at));
    cursor.at = stop;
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
    json.add("],\"names\":[").add(names).add("],\"mappings\":\"").add(mappings);
    // Node misreads a segment of one number that has no separator after it.
    return json.add(";\"}\n");
  }
}
