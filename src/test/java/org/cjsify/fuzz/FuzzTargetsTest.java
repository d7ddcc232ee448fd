package org.cjsify.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs the fuzzers' checks without Jazzer. */
class FuzzTargetsTest {
  @ParameterizedTest
  @EnumSource
  void everySeedPasses(Target target, @TempDir Path scratch) throws IOException {
    assertThat(Seeds.of(target, scratch)).hasSizeGreaterThan(2).allSatisfy(target::check);
  }
}
