package org.cjsify.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class LinesTest {
  private static final String[] PIECES = {
    "a", "abcdefgh", "\n", "\n\n\n", "\t", "\u000b", "\0", "\u007f", "é", "€", "😀", "\u2028"
  };

  @Test
  void everyOffsetHasTheLineAndColumnThatCountingGives() {
    Random random = new Random(1);
    for (int pieces : new int[] {0, 1, 2, 3, 5, 8, 40, 4000}) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < pieces; i++) {
        text.append(PIECES[random.nextInt(PIECES.length)]);
      }
      check(text.toString());
    }
  }

  private static void check(String text) {
    Lines lines = new Lines(text.getBytes(UTF_8));
    Lines.Run run = new Lines.Run();
    int offset = 0;
    int line = 0;
    int column = 0;
    for (int c : text.codePoints().toArray()) {
      if (offset >= run.end) {
        lines.find(offset, run);
      }
      assertThat(new int[] {run.line, offset - run.base}).containsExactly(line, column);
      assertThat(lines.lineOf(offset)).isEqualTo(line);
      assertThat(lines.columnOf(line, offset)).isEqualTo(column);
      offset += Character.toString(c).getBytes(UTF_8).length;
      boolean ends = c == '\n' || c == '\u2028';
      line += ends ? 1 : 0;
      column = ends ? 0 : column + Character.charCount(c);
    }
    assertThat(lines.count()).isEqualTo(line + 1);
  }

  @Test
  void aReturnOrAStrayByteIsFoundWhereverItStands() {
    for (int at = 0; at < 20; at++) {
      byte[] saved = "x".repeat(20).getBytes(UTF_8);
      saved[at] = '\r';
      assertThat(Source.decode("a", saved).text().indexOf('\n')).isEqualTo(at);
      saved[at] = (byte) 0xA9;
      assertThat(Source.decode("a", saved).text().indexOf('©')).isEqualTo(at);
    }
  }
}
