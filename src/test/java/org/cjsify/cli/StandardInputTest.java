package org.cjsify.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InputStream;
import org.cjsify.source.SourceException;
import org.junit.jupiter.api.Test;

class StandardInputTest {
  @Test
  void standardInputThatNeverEndsMeetsTheSizeLimit() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 0;
          }

          @Override
          public int read(byte[] into, int at, int count) {
            return count;
          }
        };
    assertThatThrownBy(() -> StandardInput.read(endless))
        .isInstanceOfSatisfying(
            SourceException.class,
            e -> assertThat(e.diagnostic().toString()).startsWith("[stdin]: error: too large"));
  }
}
