package org.cjsify;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cjsify.handler.Handler;
import org.cjsify.handler.Input;
import org.cjsify.handler.Output;
import org.cjsify.testing.Disk;
import org.cjsify.testing.Project;
import org.cjsify.testing.Watched;
import org.cjsify.testing.Watched.Build;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchTest {
  private Project project;

  @BeforeEach
  void create(@TempDir Path folder) {
    project =
        new Project(folder)
            .file("main.js", "require('./lib/deep/a')")
            .file("lib/deep/a.js", "'v0'");
  }

  private Options.Builder options() {
    return project.options().entry("main.js").output(Path.of("dist/out.js")).map(true);
  }

  @Test
  void followsEditsAndNewAndDroppedDependencies() {
    try (Watched watched = new Watched(options())) {
      watched.awaitCode("'v0'");
      project.file("lib/deep/a.js", "'v1'");
      assertThat(watched.awaitCode("'v1'").compiled()).containsExactly("lib/deep/a.js");
      assertThat(watched.takeBuilds()).flatMap(Build::changed).containsOnly("lib/deep/a.js");
      project.file("new/b.js", "'v2'").file("main.js", "require('./new/b')");
      watched.awaitCode("'v2'");
      project.file("new/b.js", "'v3'");
      watched.awaitCode("'v3'");
      assertThat(project.read("dist/out.js")).contains("'v3'");

      // Events keep their order, so the last one's build shows that the others were passed over.
      watched.takeBuilds();
      project.file("lib/deep/a.js", "'dropped'").file("notes.txt", "").file("new/b.js", "'v4'");
      watched.awaitCode("'v4'");
      assertThat(watched.takeBuilds())
          .flatMap(Build::changed)
          .contains("new/b.js")
          .doesNotContain("lib/deep/a.js", "notes.txt");
      project.file("main.js", "require('./lib/deep/a')");
      watched.awaitCode("'dropped'");
    }
  }

  @Test
  void survivesRenamesOfFilesAndOfTheFoldersAbove() throws IOException {
    try (Watched watched = new Watched(options())) {
      watched.awaitCode("'v0'");
      project.file("lib/deep/.swap", "'v1'");
      Files.move(project.path("lib/deep/.swap"), project.path("lib/deep/a.js"), ATOMIC_MOVE);
      watched.awaitCode("'v1'");
      Files.move(project.path("lib"), project.path("away"));
      watched.awaitError("./lib/deep/a");
      assertThat(project.read("dist/out.js")).contains("'v1'");
      project.file("lib/deep/a.js", "'v2'");
      watched.awaitCode("'v2'");
      project.file("lib/deep/a.js", "'v3'");
      watched.awaitCode("'v3'");
    }
  }

  @Test
  void noticesMissingAndShadowingFilesAndPackageJson() {
    project.file("main.js", "require('pkg')");
    try (Watched watched = new Watched(options())) {
      watched.awaitError("pkg");
      project.file("node_modules/pkg/other.js", "'v2'").file("node_modules/pkg/index.js", "'v1'");
      watched.awaitCode("'v1'");
      project.file("node_modules/pkg/package.json", "{\"main\": \"other\"}");
      watched.awaitCode("'v2'");
      project.file("node_modules/pkg.js", "'v3'");
      watched.awaitCode("'v3'");
    }
  }

  @Test
  void globsGainAndLoseFilesButNeverMatchTheOutput() throws IOException {
    try (Watched watched =
        new Watched(project.options().entry("**/*.js").output(Path.of("out.js")))) {
      watched.awaitCode("'v0'");
      assertThat(watched.awaitQuiet()).isZero();
      Files.createDirectories(project.path("new/deep"));
      assertThat(watched.awaitQuiet()).isZero();
      project.file("new/deep/b.js", "'v1'");
      watched.awaitCode("'v1'");
      Files.delete(project.path("new/deep/b.js"));
      watched.await(result -> result.succeeded() && !result.code().contains("'v1'"));
    }
  }

  @Test
  void aChangeDuringABuildIsNotLost() {
    AtomicBoolean once = new AtomicBoolean();
    project.file("main.js", "require('./far/a.slow')").file("far/a.slow", "'v0'");
    Handler editsItsInput =
        new Handler() {
          @Override
          public String name() {
            return "slow";
          }

          @Override
          public Output compile(Input input) {
            if (!once.getAndSet(true)) {
              project.file("far/a.slow", "'v1'");
            }
            return Output.of(input.text());
          }
        };

    try (Watched watched = new Watched(options().handler("slow", editsItsInput))) {
      assertThat(watched.awaitCode("'v1'").files()).contains("far/a.slow");
    }
  }

  @Test
  void watchesTheConfigurationAndBuildsOnlyStaleTargets() {
    String json =
        "{\"targets\": {\"a\": {\"main\": \"main.js\", \"dest\": \"a.js\"}, \"b\": {\"main\": \"%s\", \"dest\": \"b.js\"}}}";
    project.file("c.json", "{").file("one.js", "'one'").file("two.js", "'two'");
    try (Watched watched = new Watched(project.options().config(Path.of("c.json")))) {
      watched.awaitError("c.json:1:");
      project.file("c.json", json.formatted("one.js"));
      watched.awaitCode("'one'");
      project.file("c.json", json.formatted("two.js"));
      watched.awaitCode("'two'");
      watched.takeBuilds();
      project.file("two.js", "'edited'");
      watched.awaitCode("'edited'");
      assertThat(watched.takeBuilds()).flatMap(Build::targets).containsOnly("b");
      project.file("lib/deep/a.js", "'v1'");
      assertThat(watched.awaitCode("'v1'").options().name()).isEqualTo("a");
    }
  }

  @Test
  void aDirectoryBuildRewritesOnlyWhatChanged() {
    try (Watched watched = new Watched(project.options().entry(".").outDir(Path.of("out")))) {
      assertThat(watched.await(Result::succeeded).written()).hasSize(2);
      assertThat(watched.awaitQuiet()).isZero();
      project.file("lib/deep/a.js", "(");
      watched.awaitError("lib/deep/a.js:1:");
      project.file("lib/deep/a.js", "'v1'");
      assertThat(watched.await(Result::succeeded).written())
          .containsExactly(project.path("out/lib/deep/a.js"));
      project.file("new/b.js", "'b'");
      watched.await(result -> result.written().equals(List.of(project.path("out/new/b.js"))));
    }
  }

  @Test
  void aDirectoryBuildFollowsLinkedFilesAndReplacedFolders() throws IOException {
    project.file("far/b.js", "'b0'");
    Files.createSymbolicLink(project.path("lib/b.js"), Path.of("../far/b.js"));
    try (Watched watched = new Watched(project.options().entry("lib").outDir(Path.of("out")))) {
      watched.await(Result::succeeded);
      for (String text : List.of("'b1'", "'b2'")) {
        project.file("far/b.js", text);
        watched.await(result -> project.read("out/lib/b.js").equals(text));
        project.file("next/a.js", text);
        Files.move(project.path("lib/deep"), project.path("old" + text));
        Files.move(project.path("next"), project.path("lib/deep"));
        watched.await(result -> project.read("out/lib/deep/a.js").equals(text));
      }
      project.file("lib/b.json", "{").file("lib/b.js", "'b3'");
      watched.await(result -> !result.succeeded() && project.read("out/lib/b.js").equals("'b3'"));
    }
  }

  @Test
  void followsANodeHandlersOwnFileAndAnInputsMap() {
    String map = "{\"version\":3,\"sources\":[\"%s\"],\"names\":[],\"mappings\":\"AAAA\"}";
    project
        .file("main.js", "require('./a.x')\n//# sourceMappingURL=maps/main.map")
        .file("maps/main.map", map.formatted("one.ts"))
        .file("a.x", "")
        .file("tools/x.js", "module.exports = () => 'first()'");
    try (Watched watched = new Watched(options().handler("x", "./tools/x.js"))) {
      watched.awaitCode("first()");
      watched.awaitQuiet();
      project.file("tools/x.js", "module.exports = () => 'second()'");
      watched.awaitCode("second()");
      project.file("maps/main.map", map.formatted("two.ts"));
      watched.await(result -> String.valueOf(result.map()).contains("two.ts"));
    }
  }

  @Test
  void noticesWhatANodeHandlerLackedWhenItAppears() {
    project.file("main.js", "require('./a.x')").file("a.x", "");
    try (Watched watched = new Watched(options().handler("x", "./tools/x"))) {
      watched.awaitError("./tools/x");
      project.file("tools/x.js", "module.exports = () => require('./helper')");
      watched.awaitError("./helper");
      project.file("tools/helper.js", "module.exports = require('late')");
      watched.awaitError("'late'");
      project.file("node_modules/late/index.js", "module.exports = 'installed()'");
      watched.awaitCode("installed()");
    }
  }

  @Test
  void aChangeToANodeHandlerDuringTheFirstBuildIsNotLost() {
    String replacesItself =
        """
        module.exports = () => {
          require('fs').writeFileSync(__filename, "module.exports = () => 'second()'");
          return 'first()';
        }
        """;
    project.file("main.js", "require('./a.x')").file("a.x", "").file("x.js", replacesItself);
    try (Watched watched = new Watched(options().handler("x", "./x.js"))) {
      assertThat(watched.awaitCode("second()").compiled()).containsExactly("a.x");
    }
  }

  @Test
  void followsARootWhoseLinkIsRetargeted() {
    project.file("main.js", "require('/a')").file("one/a.js", "'one'").file("two/a.js", "'two'");
    Disk.link(project.path("current"), "one");
    try (Watched watched = new Watched(options().root(Path.of("current")))) {
      watched.awaitCode("'one'");
      Disk.link(project.path("current"), "two");
      watched.awaitCode("'two'");
      project.file("two/a.js", "'edited'");
      watched.awaitCode("'edited'");
    }
  }

  @Test
  void closingSavesTheCacheAndEndsTheBuilds() {
    Watched watched = new Watched(options());
    watched.awaitCode("'v0'");
    watched.close();

    try (Bundler later = new Bundler(options().build())) {
      assertThat(later.bundle().compiled()).isEmpty();
    }
    project.file("main.js", "'after'");
    assertThat(watched.awaitQuiet()).isZero();
  }

  @Test
  void memoryStaysFlatOverAThousandRebuilds() {
    String padding = ";'" + "x".repeat(20_000) + "'";
    try (Watched watched = new Watched(options())) {
      WeakReference<Result> first = new WeakReference<>(watched.awaitCode("'v0'"));
      long early = 0;
      for (int i = 1; i <= 1000; i++) {
        project.file("lib/deep/a.js", "'v" + i + "'" + padding);
        watched.awaitCode("'v" + i + "'");
        early = i == 100 ? usedMemory() : early;
      }

      // Keeping each version of the file would take 36 MB.
      assertThat(usedMemory() - early).isLessThan(10_000_000);
      assertThat(first.get()).isNull();
    }
  }

  private static long usedMemory() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  @Test
  void anEntryMayAppearInTheRootAndThenInTheCurrentFolder() {
    Options.Builder options = options().set("entryPoints", "late.js").root(Path.of("lib"));
    try (Watched watched = new Watched(options)) {
      watched.awaitError("cannot find this entry");
      project.file("lib/late.js", "'rooted'");
      watched.awaitCode("'rooted'");
      project.file("late.js", "'nearer'");
      watched.awaitCode("'nearer'");
    }
  }

  @Test
  void seesAnEditThroughAHardLinkInAFolderThatItDoesNotWatch() throws IOException {
    Path original =
        project.file("store/deep/original.js", "'linked'").path("store/deep/original.js");
    Files.delete(project.path("lib/deep/a.js"));
    Files.createLink(project.path("lib/deep/a.js"), original);
    try (Watched watched = new Watched(options())) {
      watched.awaitCode("'linked'");
      watched.awaitQuiet();
      project.file("store/deep/original.js", "'edited'");
      watched.awaitCode("'edited'");
    }
  }
}
