package org.cjsify.sourcemap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cjsify.source.Place;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.cjsify.sourcemap.SourceMap.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceMapTest {
  private static SourceMap parse(String json) {
    return SourceMap.parse(Source.of("a.map", json.replace('\'', '"')));
  }

  @Test
  void findsTheLastSegmentOfTheLine() {
    SourceMap map =
        parse("{'version':3,'sources':['a'],'names':['n'],'mappings':'EAAA,GAAEA,E;;AACF'}");
    assertThat(map.find(0, 1)).isNull();
    assertThat(map.find(0, 4)).isEqualTo(new Position(0, 0, 0, null));
    assertThat(map.find(0, 5)).isEqualTo(new Position(0, 0, 2, "n"));
    assertThat(map.find(0, 7)).isNull();
    assertThat(map.find(1, 0)).isNull();
    assertThat(map.find(2, 9)).isEqualTo(new Position(0, 1, 0, null));
  }

  @Test
  void segmentsMayStandInAnyOrder() {
    SourceMap map = parse("{'version':3,'sources':['a'],'mappings':'UAAA,VACA'}");
    assertThat(map.find(0, 3)).isEqualTo(new Position(0, 1, 0, null));
    assertThat(map.find(0, 10)).isEqualTo(new Position(0, 0, 0, null));
  }

  @Test
  void sectionsAreOffsetAndKeepTheirOwnSources() {
    SourceMap map =
        parse(
            "{'version':3,'sections':["
                + "{'offset':{'line':0,'column':0},"
                + "'map':{'version':3,'sources':['a'],'mappings':'AAAA'}},"
                + "{'offset':{'line':0,'column':8},"
                + "'map':{'version':3,'sourceRoot':'r','sources':['b'],'mappings':'EAEA;AACA'}}]}");
    assertThat(map.origins()).extracting(SourceMap.Origin::url).containsExactly("a", "r/b");
    assertThat(map.find(0, 9)).isNull();
    assertThat(map.find(0, 10)).isEqualTo(new Position(1, 2, 0, null));
    assertThat(map.find(1, 0)).isEqualTo(new Position(1, 3, 0, null));
  }

  @Test
  void theEscapesOfContentsAndMappingsAreDecoded() {
    SourceMap map =
        parse(
            "{'version':3,'sources':['a','b','c'],'mappings':'AA\\u0041A;AACA',"
                + "'sourcesContent':['é\\n\\ud83d\\ude00\\\\u\\u00e9',null,'plain']}");
    assertThat(map.origins())
        .extracting(each -> each.content() == null ? null : new String(each.content(), UTF_8))
        .containsExactly("é\n😀\\ué", null, "plain");
    assertThat(map.find(0, 0)).isEqualTo(new Position(0, 0, 0, null));
  }

  @ParameterizedTest
  @CsvSource({
    "A$AA, not base 64",
    "AA, not base 64",
    "ACAA, a source that it does not list",
    "AAAAA, a name that it does not list",
    "AADA, negative",
    "ggggggggB, too large"
  })
  void brokenMappingsSayWhy(String mappings, String reason) {
    assertThatThrownBy(() -> parse("{'version':3,'sources':['a'],'mappings':'" + mappings + "'}"))
        .isInstanceOf(SourceException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void pathsAndUrlsRoundTrip() {
    assertThat(Urls.fromPath("a #1/50%?.js")).isEqualTo("a %231/50%25%3F.js");
    assertThat(Urls.toPath("a %231/50%25%3F.js")).isEqualTo("a #1/50%?.js");
    assertThat(Urls.toPath("100%.js")).isEqualTo("100%.js");
    assertThat(Urls.join("../lib/maps", "./../../../src/a.js")).isEqualTo("../../src/a.js");
  }

  /** Text with wide characters and line ends, and the offset of each of its words. */
  private record Words(Source source, List<Integer> starts) {
    static Words random(String name, Random random) {
      String[] gaps = {" ", "\n", " é ", "😀", "\n\n  "};
      StringBuilder text = new StringBuilder();
      List<Integer> starts = new ArrayList<>();
      for (int i = random.nextInt(30); i >= 0; i--) {
        text.append(gaps[random.nextInt(gaps.length)]);
        starts.add(text.toString().getBytes(UTF_8).length);
        text.append("w".repeat(1 + random.nextInt(40)));
      }
      return new Words(Source.of(name, text.toString()), starts);
    }

    OffsetMap mapTo(Words original, Random random) {
      OffsetMap offsets = new OffsetMap(0);
      for (int start : starts) {
        int from = original.starts.get(random.nextInt(original.starts.size()));
        if (random.nextBoolean()) {
          offsets.add(start, from);
        } else {
          offsets.add(start, from, "name" + random.nextInt(4));
        }
      }
      return offsets;
    }
  }

  /** Chunks, each composed through a middle text, are joined, read back and compared. */
  @Property(tries = 200, seed = "1")
  void composedChunksSurviveJoining(@ForAll long seed) {
    Random random = new Random(seed);
    MapJoiner joiner = new MapJoiner("");
    List<List<Object>> wanted = new ArrayList<>();
    int line = 0;
    for (int file = 0; file < 4; file++) {
      Words original = Words.random("f" + file, random);
      Words middle = Words.random("middle", random);
      Words code = Words.random("code", random);
      OffsetMap first = middle.mapTo(original, random);
      OffsetMap second = code.mapTo(middle, random);
      line += 1 + random.nextInt(3);
      List<ChunkSource> sources =
          List.of(new ChunkSource("f" + file, original.source.bytes(), false));
      joiner.add(
          ChunkEncoder.encode(
              code.source.lines(),
              second,
              middle.source.lines(),
              SourceMap.of(middle.source.lines(), original.source, first),
              sources,
              ChunkEncoder.contents(sources)),
          line,
          false);
      for (int i = 0; i < second.size(); i++) {
        int via = middle.starts.indexOf(second.original(i));
        Place at = code.source.place(second.generated(i), 0);
        Place from = original.source.place(first.original(via), 0);
        String name = first.name(via) != null ? first.name(via) : second.name(i);
        wanted.add(
            List.of(
                line + at.line(),
                at.column(),
                new Position(file, from.line(), from.column(), name)));
      }
      line += code.source.lines().count() - 1;
    }
    SourceMap joined = SourceMap.parse(Source.of("map", joiner.finish(null).toString()));
    for (List<Object> each : wanted) {
      assertThat(joined.find((int) each.get(0), (int) each.get(1))).isEqualTo(each.get(2));
    }
  }
}
