package org.cjsify.fs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobFinderTest {
  private Project project;

  @BeforeEach
  void create(@TempDir Path folder) {
    project = new Project(folder);
    for (String name :
        "b.js a.js a.bz .dot.js lib/c.js lib/[id].js lib/deep/d.js lib/.git/e.js node_modules/p/f.js dir.js/g.txt"
            .split(" ", -1)) {
      project.file(name, "");
    }
  }

  private String names(List<Path> files) {
    return files.stream()
        .map(file -> project.folder().relativize(file).toString())
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          *.js                 | a.js b.js
          .*.js                | .dot.js
          ./?.*                | a.bz a.js b.js
          **/*.js              | a.js b.js lib/[id].js lib/c.js lib/deep/d.js
          lib/**               | lib/[id].js lib/c.js lib/deep/d.js
          lib/**/**/d.js       | lib/deep/d.js
          */c.js               | lib/c.js
          lib/[id]*            | lib/[id].js
          {b,a,b}.js           | b.js a.js
          {lib/{c,deep/*},a}.js| lib/c.js lib/deep/d.js a.js
          lib/../a.{js,bz,no}  | a.js a.bz
          node_modules/**/*.js | node_modules/p/f.js
          gone/*.js            | ''
          {a.js                | ''
          """)
  void matches(String pattern, String expected) {
    assertThat(names(new GlobFinder(Set.of()).match(project.folder(), pattern)))
        .isEqualTo(expected);
  }

  @Test
  void followsLinksButNotRoundInCircles() throws IOException {
    Files.createSymbolicLink(project.path("lib/deep/up"), Path.of(".."));
    Files.createSymbolicLink(project.path("lib/linked"), Path.of("../node_modules/p"));
    GlobFinder finder = new GlobFinder(Set.of(project.path("lib/c.js")));

    assertThat(names(finder.below(project.path("lib"), List.of(".js"))))
        .isEqualTo("lib/[id].js lib/deep/d.js lib/linked/f.js");
    assertThat(names(List.copyOf(finder.folders()))).contains("lib/deep", "lib/linked");
  }

  @Test
  void manyStarsDoNotBacktrackForEver() {
    assertThat(GlobFinder.matches("*a".repeat(50) + "b", "a".repeat(200))).isFalse();
    assertThat(GlobFinder.matches("*a".repeat(50), "a".repeat(200))).isTrue();
  }

  @Test
  void bracesWithoutACommaAreNoGlob() {
    assertThat(GlobFinder.isGlob("{a}.js")).isFalse();
    assertThat(GlobFinder.isGlob("{a,b}.js")).isTrue();
  }
}
