package org.cjsify.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.cjsify.cache.Cache;
import org.cjsify.fs.Root;
import org.cjsify.handler.Handler;
import org.cjsify.handler.Input;
import org.cjsify.handler.Output;
import org.cjsify.lang.Handlers;
import org.cjsify.option.Option;
import org.cjsify.option.Settings;
import org.cjsify.resolve.InstalledPackage;
import org.cjsify.source.Diagnostic;
import org.cjsify.task.Services;
import org.cjsify.testing.ChangingProject;
import org.cjsify.testing.Disk;
import org.cjsify.testing.Project;
import org.cjsify.unit.UnitOptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WalkerTest {
  private static final Surroundings WATCHED = new Surroundings(new Services(), null, true);

  private final Map<String, Handler> handlers = new HashMap<>();
  private final Map<String, String> aliases = new HashMap<>();
  private final List<WalkOptions.Include> includes = new ArrayList<>();
  private boolean ignoreMissing;
  private Project project;

  @BeforeEach
  void makeProject(@TempDir Path folder) {
    project = new Project(folder.resolve("app"));
  }

  private Walker walker() {
    Path root = project.folder();
    Settings mapped = new Settings(null);
    mapped.set(Option.MAP, true);
    return new Walker(
        new WalkOptions(
            root,
            root,
            aliases,
            Map.of(),
            List.of(),
            includes,
            List.of(),
            List.of(),
            true,
            ignoreMissing,
            UnitOptions.of(mapped, Map.of()),
            new Handlers(Map.of(), handlers, false, root, root),
            Set.of()),
        Cache.inMemory());
  }

  private Walk walk(Walker walker, Set<Path> changed) {
    return walker.walk(List.of(EntryPoint.of(project.path("main"))), List.of(), changed, WATCHED);
  }

  private Walk walk() {
    return walk(walker(), null);
  }

  private static List<String> names(Walk walk) {
    return walk.graph().modules().stream().map(GraphModule::name).toList();
  }

  private static List<String> messages(Walk walk) {
    return walk.graph().diagnostics().stream()
        .map(Diagnostic::toString)
        .map(text -> text.lines().findFirst().orElseThrow())
        .toList();
  }

  private static List<Dependency.Kind> entryTargets(Walk walk) {
    return walk.graph().entries().get(0).dependencies().stream().map(Dependency::kind).toList();
  }

  private void handle(String extension, Supplier<String> code) {
    handlers.put(
        extension,
        new Handler() {
          @Override
          public String name() {
            return "test";
          }

          @Override
          public Output compile(Input input) {
            return Output.of(code.get());
          }
        });
  }

  @Test
  void modulesComeDepthFirst() {
    project.file("main.js", "require('./a'); require('./b'); require('./c')");
    project.file("a.js", "require('./c'); require('./main')").file("b.js", "");
    project.file("c.js", "require('./d')").file("d.js", "");
    assertThat(names(walk())).containsExactly("main.js", "a.js", "c.js", "d.js", "b.js");
  }

  @Test
  void everyFailureIsReportedOnceAndInOrder() {
    project.file("main.js", "require('./a');\nrequire('p'); require('p/x');\nrequire('./gone')");
    project.file("a.js", "require('./b'); require('./blob'); require('p')").file("b.js", "\n)");
    project.file("blob", new byte[] {0x7f, 'E', 'L', 'F', 0, 0});
    project.file("node_modules/p/package.json", "{\n  \"main\": 1,\n}");
    assertThat(messages(walk()))
        .satisfiesExactly(
            m -> assertThat(m).startsWith("node_modules/p/package.json:2:12: error: invalid JSON"),
            m -> assertThat(m).isEqualTo("main.js:3:9: error: cannot find module './gone'"),
            m -> assertThat(m).startsWith("b.js:2:1: error:"),
            m -> assertThat(m).startsWith("blob: error: this is a binary file"));
  }

  @Test
  void aPackageJsonInALegacyEncodingWarnsOnEveryWalk() {
    project.file("main.js", "require('p')").file("node_modules/p/index.js", "");
    project.file("node_modules/p/package.json", new byte[] {'{', '"', -23, '"', ':', '1', '}'});
    Walker walker = walker();
    for (int i = 0; i < 2; i++) {
      assertThat(messages(walk(walker, null)))
          .singleElement()
          .asString()
          .startsWith("node_modules/p/package.json: warning: not valid UTF-8");
    }
  }

  @Test
  void whatIsMissingMayBeExcused() {
    project.file("main.js", "require('$'); require('./a'); try { require('fs') } catch {}");
    assertThat(messages(walk())).hasSize(2).allMatch(m -> m.contains("error"));

    ignoreMissing = true;
    assertThat(entryTargets(walk()))
        .containsExactly(Dependency.Kind.NULL, Dependency.Kind.NULL, Dependency.Kind.MISSING);

    includes.add(new WalkOptions.Include(project.file("v.js", "").path("v.js"), null, null));
    Walk walk = walk();
    assertThat(entryTargets(walk))
        .containsExactly(Dependency.Kind.GLOBAL, Dependency.Kind.NULL, Dependency.Kind.MISSING);
    assertThat(messages(walk)).hasSize(2).allMatch(m -> m.contains("warning"));
  }

  @Test
  void aFolderEntryMeansItsMainAndAnAliasReplacesAnEntry() {
    project.file("main/package.json", "{\"main\": \"start\", \"browser\": \"web\"}");
    project.file("main/start.js", "").file("main/web.js", "").file("other.js", "");
    assertThat(names(walk())).containsExactly("main/start.js");
    aliases.put("/main/start.js", "/other.js");
    assertThat(names(walk())).containsExactly("other.js");
  }

  @Test
  void aMissingEntryIsNamedAndWatchedFor() {
    project.file("Main.js", "");
    Walk walk = walk();
    assertThat(messages(walk))
        .containsExactly(
            "main: error: cannot find this entry: did you mean Main.js? The letter case differs");
    assertThat(walk.footprint().matters(project.path("main.js"))).isTrue();
  }

  @Test
  void standardInputIsAFileInTheCurrentFolder() {
    project.file("a.js", "");
    EntryPoint input = EntryPoint.stdin("require('./a'); require('./b')".getBytes(UTF_8));
    Walk walk = walker().walk(List.of(input), List.of(), null, WATCHED);
    assertThat(names(walk)).containsExactly("[stdin]", "a.js");
    assertThat(walk.graph().diagnostics().get(0).excerpt()).startsWith("require('./a');");
  }

  @Test
  void anAliasOfACoreModuleReachesTheBuiltInModules() {
    project.file("main.js", "require('stream')").file("events.js", "");
    aliases.put("events", "/events.js");
    assertThat(names(walk())).contains("events.js");
  }

  @Test
  void runningOutOfMemoryIsThrownAndTheNextWalkIsSound() {
    project.file("main.js", "require('./a.x')").file("a.x", "").file("b.js", "");
    boolean[] full = {true};
    handle(
        ".x",
        () -> {
          if (full[0]) {
            throw new OutOfMemoryError("test");
          }
          return "require('./b')";
        });
    Walker walker = walker();
    assertThatThrownBy(() -> walk(walker, null)).isInstanceOf(OutOfMemoryError.class);
    full[0] = false;
    assertThat(names(walk(walker, Set.of()))).containsExactly("main.js", "a.x", "b.js");
  }

  @Test
  void aStackOverflowIsAnErrorInItsFile() {
    project.file("main.js", "require('./a.x')").file("a.x", "");
    handle(
        ".x",
        () -> {
          throw new StackOverflowError();
        });
    assertThat(messages(walk())).singleElement().asString().startsWith("a.x: error:");
  }

  @Test
  void withReportsOnlyTheReportedPathsAreChecked() {
    project.file("main.js", "require('./a'); require('./lib/b')");
    project.file("a.js", "1").file("lib/b.js", "1");
    Walker walker = walker();
    walk(walker, null);
    project.file("a.js", "2").file("lib/b.js", "2");
    assertThat(walk(walker, Set.of(project.path("lib"))).built()).containsExactly("lib/b.js");
    assertThat(walk(walker, null).built()).containsExactly("a.js");
  }

  @Test
  void aNeighbourBehindALinkIsReportedByItsRealPath() {
    project.file("main.js", "1\n//# sourceMappingURL=maps/main.map").file("real/main.map", "");
    Disk.link(project.path("maps"), "real");
    Walker walker = walker();
    assertThat(walk(walker, null).footprint().folders()).contains(project.path("real"));
    project.file("real/main.map", "{}");
    assertThat(walk(walker, Set.of()).built()).isEmpty();
    assertThat(walk(walker, Set.of(project.path("real/main.map"))).built()).hasSize(1);
  }

  @Test
  void theFootprintHasAbsentFilesAndTheTargetsOfLinks() {
    project.file("main.js", "require('./a'); require('p')\n//# sourceMappingURL=maps/main.map");
    project.file("a/index.js", "").file("node_modules/unused/index.js", "");
    project.file("../elsewhere/other.js", "");
    Disk.link(project.path("node_modules/p"), "../../elsewhere/p");
    Footprint footprint = walk().footprint();

    Path elsewhere = project.path("../elsewhere").normalize();
    assertThat(footprint.folders())
        .contains(project.folder(), project.path("a"), elsewhere)
        .doesNotContain(project.path("node_modules/unused"));
    assertThat(List.of("a.js", "a", "a/index.js", "package.json", "maps", "../elsewhere/p"))
        .allMatch(name -> footprint.matters(project.path(name).normalize()));
    assertThat(footprint.matters(project.path("notes.txt"))).isFalse();
    assertThat(footprint.isInput(project.path("a/index.js"))).isTrue();
    assertThat(footprint.isInput(project.path("node_modules/unused/index.js"))).isFalse();

    assertThat(footprint.changes()).isEmpty();
    project.file("notes.txt", "").file("a.js", "").file("a/index.js", "edited");
    assertThat(footprint.changes())
        .containsExactlyInAnyOrder(project.path("a.js"), project.path("a/index.js"));
  }

  private static List<String> describe(Walk walk) {
    List<String> parts = new ArrayList<>(messages(walk));
    for (GraphModule module : walk.graph().modules()) {
      parts.add(
          module.name() + module.sideEffects() + module.dependencies() + module.script().code());
      parts.add(module.script().map() == null ? "" : module.script().map().contents().toString());
    }
    return parts;
  }

  @ParameterizedTest
  @ValueSource(longs = {11, 12})
  void theFootprintsChangesAreAllThatAWalkNeedsToBeTold(long seed) {
    ChangingProject changing = new ChangingProject(project, seed);
    Walker walker = walker();
    Walk last = walk(walker, null);
    for (int step = 0; step < 60; step++) {
      String change = changing.change();
      last = walk(walker, last.footprint().changes());
      assertThat(describe(last)).as(change).isEqualTo(describe(walk()));
      assertThat(last.footprint().changes()).as(change).isEmpty();
    }
  }

  @Test
  void aPackageCannotReadItsNeighboursOutsideItself() {
    project.file("secret", "").file("node_modules/@s/p/src/a.js", "");
    Disk.link(project.path("node_modules/@s/p/link"), "../../../secret");
    String root = project.folder().toString();
    NeighbourReader reader = new NeighbourReader(new Root(root), "node_modules/@s/p/lib/a.js");
    assertThat(reader.read("node_modules/@s/p/src/a.js")).isNotNull();
    assertThat(reader.read("secret")).isNull();
    assertThat(reader.read("node_modules/@s/p/link")).isNull();
    assertThat(new NeighbourReader(new Root(root), "main.js").read("secret")).isNotNull();
  }

  @Test
  void aModulesPackageIsTheInnermostOne() {
    assertThat(InstalledPackage.folderOf("node_modules/a/node_modules/@s/b/lib/x.js"))
        .isEqualTo("node_modules/a/node_modules/@s/b");
    assertThat(InstalledPackage.folderOf("lib/x.js")).isNull();
  }
}
