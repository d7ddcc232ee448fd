package org.cjsify.sourcemap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.cjsify.source.Lines;
import org.cjsify.source.Slice;
import org.cjsify.source.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChunkEncoderTest {
  private static final int ENTRIES = ChunkEncoder.MIN_SHARED_SEGMENTS + 100;

  /** Each row gives the quarters of the entries that may have names. */
  @ParameterizedTest
  @CsvSource({"0,0", "0,1", "3,4", "0,4"})
  void bothHalvesOfALargeChunkLeadToTheirOrigins(int namedFrom, int namedTo) {
    Lines lines = Source.of("a.js", "let a = b(c, d);\n\n// é😀 é\n".repeat(ENTRIES / 2)).lines();
    Random random = new Random(namedFrom + namedTo);
    OffsetMap offsets = new OffsetMap(0);
    int generated = 0;
    int original = 0;
    for (int i = 0; i < ENTRIES; i++) {
      int step = 1 + random.nextInt(9);
      generated = inCode(lines, generated + step);
      original = inCode(lines, random.nextInt(8) == 0 ? random.nextInt(ENTRIES) : original + step);
      if (random.nextInt(20) == 0) {
        offsets.add(generated, OffsetMap.UNMAPPED);
      } else if (4 * i >= namedFrom * ENTRIES && 4 * i < namedTo * ENTRIES && step < 4) {
        offsets.add(generated, original, "name" + random.nextInt(50));
      } else {
        offsets.add(generated, original);
      }
    }
    List<ChunkSource> sources = List.of(ChunkSource.ofFile("a.js", null, false));
    MapChunk chunk = ChunkEncoder.encode(lines, offsets, lines, null, sources, Slice.EMPTY);
    // A second copy starts from the numbers that the first says it ended with.
    MapJoiner joiner = new MapJoiner("");
    joiner.add(chunk, 0, false);
    joiner.add(chunk, lines.count(), false);
    SourceMap map = SourceMap.parse(Source.of("a.js.map", joiner.finish(null).toString()));
    assertThat(wrongEntries(map, 0, offsets, lines)).isEmpty();
    assertThat(wrongEntries(map, 1, offsets, lines)).isEmpty();
  }

  /** The offset, or the next that is not inside a comment's wide characters. */
  private static int inCode(Lines lines, int offset) {
    int line = lines.lineOf(offset);
    return line % 3 == 2 ? Math.max(offset, lines.end(line)) : offset;
  }

  private static List<Integer> wrongEntries(
      SourceMap map, int copy, OffsetMap offsets, Lines lines) {
    List<Integer> wrong = new ArrayList<>();
    for (int i = 0; i < offsets.size(); i++) {
      int from = offsets.original(i);
      SourceMap.Position expected = null;
      if (from != OffsetMap.UNMAPPED) {
        int fromLine = lines.lineOf(from);
        expected =
            new SourceMap.Position(copy, fromLine, lines.columnOf(fromLine, from), offsets.name(i));
      }
      int line = lines.lineOf(offsets.generated(i));
      int column = lines.columnOf(line, offsets.generated(i));
      if (!Objects.equals(map.find(copy * lines.count() + line, column), expected)) {
        wrong.add(i);
      }
    }
    return wrong;
  }
}
