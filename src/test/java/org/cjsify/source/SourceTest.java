package org.cjsify.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;

class SourceTest {
  private static final String TEXT = "café €\nsecond\n";
  private static final String MARK = String.valueOf((char) 0xFEFF);

  @Test
  void everyWayOfSavingGivesTheSameText() {
    for (byte[] saved :
        List.of(
            TEXT.getBytes(UTF_8),
            (MARK + TEXT).getBytes(UTF_8),
            (MARK + TEXT).getBytes(UTF_16LE),
            (MARK + TEXT.replace("\n", "\r\n")).getBytes(UTF_16BE),
            TEXT.replace("\n", "\r\n").getBytes(UTF_8),
            TEXT.replace('\n', '\r').getBytes(UTF_8))) {
      Source source = Source.decode("a.js", saved);
      assertThat(source.text()).isEqualTo(TEXT);
      assertThat(source.encodingWarning()).isNull();
    }
  }

  @Test
  void otherBytesAreWindows1252WithAWarning() {
    Source source = Source.decode("old.js", TEXT.getBytes(Charset.forName("windows-1252")));
    assertThat(source.text()).isEqualTo(TEXT);
    assertThat(source.encodingWarning()).asString().startsWith("old.js: warning:");
  }

  @Test
  void overlongSurrogateAndCutSequencesAreNotUtf8() {
    for (byte[] saved :
        List.of(
            new byte[] {(byte) 0xC0, (byte) 0xAF},
            new byte[] {(byte) 0xED, (byte) 0xA0, (byte) 0x80},
            new byte[] {'a', (byte) 0xE2, (byte) 0x82})) {
      assertThat(Source.decode("a.js", saved).text()).hasSize(saved.length);
    }
  }

  @Test
  void columnsCountUtf16UnitsAndSeparatorsEndLines() {
    String text = "é😀x" + (char) 0x2028 + "€y";
    Source source = Source.of("a.js", text);
    assertThat(source.place(6, 7)).isEqualTo(new Place(0, 3, 1));
    assertThat(source.place(13, 14)).isEqualTo(new Place(1, 1, 1));
    assertThat(source.lines().offsetOf(0, 3)).isEqualTo(6);
    assertThat(source.lines().offsetOf(1, 99)).isEqualTo(14);
  }

  @Test
  void anErrorShowsItsLineWithCarets() {
    Source source = Source.of("lib/a.js", "one\n\tlet = oops;\n");
    assertThat(source.error(11, 15, "bad").getMessage())
        .isEqualTo("lib/a.js:2:8: error: bad\n\tlet = oops;\n\t      ^^^^");
  }

  @Test
  void aLongLineIsCutAroundTheError() {
    Source source = Source.of("a.js", "a".repeat(5000) + "X" + "b".repeat(5000));
    String[] lines = source.error(5000, 5001, "bad").getMessage().split("\n");
    assertThat(lines[1]).startsWith("...a").endsWith("b...").hasSizeLessThan(200);
    assertThat(lines[2].indexOf('^')).isEqualTo(lines[1].indexOf('X'));
  }

  @Test
  void controlCharactersDoNotReachTheTerminal() {
    Source source = Source.of("a\033[2J.js", "x\033[2J");
    assertThat(source.error(0, 1, "bad").getMessage()).doesNotContain("\033");
  }

  @Test
  void quotedBytesAreJson() {
    String text = "\"\\\n\t\001 é😀".repeat(2000);
    String json = new ByteBuilder(0).addQuoted(text.getBytes(UTF_8)).toString();
    assertThat(Json.parse(Source.of("a.json", json))).isEqualTo(text);
  }

  @Test
  void theAdviceOnMemoryIsAlwaysForALargerHeap() {
    assertThat(Limits.outOfMemory(60L << 20)).endsWith("-Xmx2g");
    assertThat(Limits.outOfMemory((4L << 30) - 1000)).endsWith("-Xmx8g");
    assertThat(Limits.outOfMemory(6L << 30)).endsWith("-Xmx12g");
  }
}
