package org.cjsify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.cjsify.testing.ChangingProject;
import org.cjsify.testing.Disk;
import org.cjsify.testing.Project;
import org.cjsify.testing.Watched;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** After any changes, a build that reuses earlier work gives the bytes of one that does not. */
class IncrementalBuildTest {
  private static final int STEPS = 40;
  private static final List<UnaryOperator<Options.Builder>> OPTION_SETS =
      List.of(
          options -> options,
          options -> options.minify(true),
          options -> options.node(false),
          options -> options.define("LEVEL", "2"),
          options -> options.inlineSources(false),
          options -> options.alias("/lib/a", "p").alias("q", "/b"),
          options -> options.ignore("./a").external("p", "P"));

  static LongStream seeds() {
    return LongStream.range(0, Integer.getInteger("cjsify.seeds", 2));
  }

  private static Options.Builder options(Project project, int set) {
    return OPTION_SETS.get(set).apply(project.options().entry("main.js").inlineSourceMap(true));
  }

  private static String outcome(Result result) {
    return result.diagnostics() + (result.succeeded() ? result.code() : "");
  }

  private static Result once(Options.Builder options) {
    try (Bundler bundler = new Bundler(options.build())) {
      return bundler.bundle();
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void cachedBuildsEqualUncachedOnes(long seed, @TempDir Path folder) {
    Project project = new Project(folder.resolve("project"));
    ChangingProject changing = new ChangingProject(project, seed);
    Random random = new Random(seed);
    List<String> history = new ArrayList<>();
    int set = 0;
    int reused = 0;
    try (Bundler lasting = new Bundler(options(project, 0).build())) {
      for (int step = 0; step < STEPS; step++) {
        history.add(changing.change());
        set = random.nextInt(4) == 0 ? random.nextInt(OPTION_SETS.size()) : set;
        if (random.nextInt(5) == 0) {
          // So that the next builds record stamps that later ones trust.
          Disk.settle();
        }
        Result fresh = once(options(project, set).disableDiskCache(true));
        Result cached = once(options(project, set));
        assertThat(outcome(cached)).as("set %d after %s", set, history).isEqualTo(outcome(fresh));
        assertThat(outcome(lasting.bundle()))
            .as("one bundler after %s", history)
            .isEqualTo(outcome(once(options(project, 0).disableDiskCache(true))));
        reused += fresh.succeeded() && cached.compiled().size() < fresh.compiled().size() ? 1 : 0;
      }
    }
    assertThat(reused).as("good builds that used the cache").isGreaterThan(STEPS / 2);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void watchedBuildsEqualUncachedOnes(long seed, @TempDir Path folder) {
    Project project = new Project(folder.resolve("project"));
    ChangingProject changing = new ChangingProject(project, seed);
    Random random = new Random(seed);
    int set = (int) (seed % OPTION_SETS.size());
    Options options = options(project, set).output(Path.of("dist/out.js")).build();
    List<String> history = new ArrayList<>();
    try (Watched watched = new Watched(options.toBuilder())) {
      for (int step = 0; step < STEPS; step++) {
        // Some changes land while the one before is being built.
        for (int burst = random.nextInt(3); burst >= 0; burst--) {
          history.add(changing.change());
        }
        String fresh = outcome(once(options.toBuilder().disableDiskCache(true)));
        assertThatCode(() -> watched.awaitState(result -> outcome(result).equals(fresh)))
            .as("after %s, the watch should give %s", history, fresh)
            .doesNotThrowAnyException();
      }
    }
  }
}
