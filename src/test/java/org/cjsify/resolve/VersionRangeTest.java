package org.cjsify.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VersionRangeTest {
  @ParameterizedTest
  @CsvSource({
    "^18.3.1, 18.3.1 18.4.0, 18.3.0 19.0.0 19.0.0-rc.1 18.4.0-rc.1",
    "^0.2.3, 0.2.9, 0.3.0 0.2.2",
    "^0.0.3, 0.0.3, 0.0.4",
    "^0.x, 0.9.0, 1.0.0",
    "~1.2.3, 1.2.10, 1.3.0 1.2.2",
    "~1, 1.9.0, 2.0.0",
    "1.x || >= 3.1 < 4, 1.5.0 3.1.0 3.9.9+build, 2.0.0 3.0.9 4.0.0",
    "1.2 - 2, 1.2.0 2.9.0, 1.1.9 3.0.0",
    ">1.2 <=2.0, 1.3.0 2.0.7, 1.2.9 2.1.0",
    "=v1.2.3, 1.2.3, 1.2.4",
    "^1.0.0-rc.2, 1.0.0-rc.10 1.0.0 1.1.0, 1.0.0-rc.1 1.0.0-rc 1.0.0-9 1.0.1-rc.3"
  })
  void followsNpm(String range, String inside, String outside) {
    assertThat(inside.split(" ")).noneMatch(version -> VersionRange.excludes(range, version));
    assertThat(outside.split(" ")).allMatch(version -> VersionRange.excludes(range, version));
  }

  @ParameterizedTest
  @CsvSource({"latest, 1.0.0", "npm:b@^2, 1.0.0", "*, 1.0.0-a", "'', 1.0.0", "^2, ''", "^, 1.0.0"})
  void whatIsNoRangeOrVersionExcludesNothing(String range, String version) {
    assertThat(VersionRange.excludes(range, version)).isFalse();
  }
}
