package org.cjsify.cache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import org.cjsify.Bundler;
import org.cjsify.Options;
import org.cjsify.Result;
import org.cjsify.source.Rope;
import org.cjsify.testing.Disk;
import org.cjsify.testing.Project;
import org.cjsify.testing.VersionedHandler;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each build here has a new {@link Bundler}, so it knows only what is on disk. */
class CacheTest {
  private static final String INDEX = ".powerbuild-cache~";
  private static final String LARGE = "exports.text = '" + "large ".repeat(10_000) + "';";

  private Project project;

  @BeforeEach
  void makeProject(@TempDir Path folder) {
    project = new Project(folder.resolve("one"));
    project.file("main.js", "require('./a'); require('large')").file("a.js", "exports.a = 1");
    project.file("node_modules/large/package.json", "{\"main\": \"lib\"}");
    project.file("node_modules/large/lib.js", LARGE);
  }

  private static Result bundle(Options.Builder options) {
    try (Bundler bundler = new Bundler(options.build())) {
      return bundler.bundle();
    }
  }

  /** Builds with the cache, checks the bytes against a build without, and says what it compiled. */
  private List<String> build(String entry, UnaryOperator<Options.Builder> more) {
    Result cached = bundle(more.apply(project.options().entry(entry).inlineSourceMap(true)));
    Result fresh =
        bundle(
            more.apply(project.options().entry(entry).inlineSourceMap(true))
                .disableDiskCache(true));
    assertThat(cached.diagnostics().toString()).isEqualTo(fresh.diagnostics().toString());
    assertThat(cached.code()).isEqualTo(fresh.code());
    return cached.compiled();
  }

  private List<String> build(String entry) {
    return build(entry, options -> options);
  }

  private List<String> build() {
    return build("main.js");
  }

  private List<String> cacheFiles() {
    return project.list("").stream().filter(name -> name.startsWith(INDEX)).toList();
  }

  private long bytesOf(List<String> names) {
    return names.stream().mapToLong(name -> project.path(name).toFile().length()).sum();
  }

  @Test
  void anUnchangedBuildCompilesAndWritesNothing() throws IOException {
    Disk.settle();
    assertThat(build()).containsExactly("main.js", "a.js", "node_modules/large/lib.js");
    List<String> files = cacheFiles();
    FileTime written = FileTime.fromMillis(1_000_000);
    Files.setLastModifiedTime(project.path(INDEX), written);

    assertThat(build()).isEmpty();
    assertThat(cacheFiles()).isEqualTo(files);
    assertThat(Files.getLastModifiedTime(project.path(INDEX))).isEqualTo(written);
  }

  @Test
  void anEditWritesOneSmallPack() {
    Disk.settle();
    build();
    List<String> first = cacheFiles();
    for (int i = 0; i < 20; i++) {
      project.file("a.js", "exports.a = 'edit " + i + "'");
      assertThat(build()).containsExactly("a.js");
    }
    List<String> added = new ArrayList<>(cacheFiles());
    added.removeAll(first);
    assertThat(cacheFiles()).containsAll(first);
    assertThat(bytesOf(added)).isBetween(1L, 3000L);
  }

  @Test
  void aMovedProjectCompilesNothingAndSavesItsNewStampsOnce() {
    build();
    Disk.copy(project.folder(), project.path("../two"));
    Disk.remove(project.folder());
    project = new Project(project.folder().resolveSibling("two"));
    Disk.settle();

    long before = bytesOf(cacheFiles());
    assertThat(build()).isEmpty();
    String index = project.read(INDEX);
    assertThat(bytesOf(cacheFiles())).isBetween(before + 1, before + 2000);
    assertThat(build()).isEmpty();
    assertThat(project.read(INDEX)).isEqualTo(index);
  }

  @Test
  void aRequestThatNamesTheProjectsFolderIsResolvedAgainAfterAMove() {
    project.file("main.js", "require('../one/a')");
    build();
    Disk.copy(project.folder(), project.path("../two"));
    project = new Project(project.folder().resolveSibling("two"));
    assertThat(build()).containsExactly("../one/a.js");
  }

  @Test
  void aUnitDependsOnItsPackagesTypeAndOnItsOwnMap() {
    project.file("a.js", "this.a = 1\n//# sourceMappingURL=a.map");
    build();
    project.file(
        "a.map", "{\"version\":3,\"sources\":[\"a.ts\"],\"names\":[],\"mappings\":\"AAAA\"}");
    assertThat(build()).containsExactly("a.js");
    project.file("a.ts", "original");
    assertThat(build()).containsExactly("a.js");
    assertThat(build()).isEmpty();
    project.file("package.json", "{\"type\": \"module\"}");
    assertThat(build()).containsExactly("main.js", "a.js");
  }

  @Test
  void aHandlersResultsLastAsLongAsItsVersion() {
    project.file("a.x", "");
    assertThat(build("a.x", o -> o.handler(".x", new VersionedHandler("1"))))
        .containsExactly("a.x");
    assertThat(build("a.x", o -> o.handler(".x", new VersionedHandler("1")))).isEmpty();
    assertThat(build("a.x", o -> o.handler(".x", new VersionedHandler("2"))))
        .containsExactly("a.x");
  }

  @Test
  void aHandlerWithNoVersionIsCachedInMemoryOnly() {
    project.file("a.x", "");
    Options options =
        project.options().entry("a.x").handler(".x", new VersionedHandler("")).build();
    for (int process = 0; process < 2; process++) {
      try (Bundler bundler = new Bundler(options)) {
        assertThat(bundler.bundle().compiled()).containsExactly("a.x");
        assertThat(bundler.bundle().compiled()).isEmpty();
      }
    }
  }

  @Test
  void programsAndOptionSetsShareACacheWithoutThrashing() {
    project.file("other.js", "require('large')");
    build();
    assertThat(build("other.js")).containsExactly("other.js");
    build("main.js", o -> o.minify(true));
    assertThat(build()).isEmpty();
    assertThat(build("other.js")).isEmpty();
    assertThat(build("main.js", o -> o.minify(true))).isEmpty();
  }

  @Test
  void aFailedBuildKeepsWhatItDidNotReach() {
    build();
    project.file("main.js", ")");
    assertThat(bundle(project.options().entry("main.js").inlineSourceMap(true)).succeeded())
        .isFalse();
    project.file("main.js", "require('large'); require('./a')");
    assertThat(build()).containsExactly("main.js");
  }

  @Test
  void whatIsNoLongerRequiredIsDropped() {
    build();
    project.file("main.js", "require('./a')");
    build();
    assertThat(bytesOf(cacheFiles())).isLessThan(LARGE.length() / 4);
  }

  @Test
  void aProgramWhoseEntryIsGoneIsDropped() {
    build();
    Disk.remove(project.path("main.js"));
    build("a.js");
    assertThat(bytesOf(cacheFiles())).isLessThan(LARGE.length() / 4);
    assertThat(project.read(".powerbuild-cache~")).containsOnlyOnce("\"resolutions\"");
  }

  @Test
  void oldOptionSetsAgeOutButOneInUseStays() {
    build();
    for (int i = 0; i < 15; i++) {
      String value = Integer.toString(i);
      build("a.js", o -> o.define("N", value));
      assertThat(build()).isEmpty();
    }
    assertThat(project.read(INDEX).split("\"units\"", -1)).hasSize(1 + 6);
    // The index, a link and a receipt; and for each set its units, resolutions and walk.
    assertThat(cacheFiles().size()).isLessThanOrEqualTo(4 + 6 * 3);
  }

  @Test
  void damageAnywhereCostsOnlyTime() throws IOException {
    Disk.settle();
    build();
    for (int file = 0; file < 3; file++) {
      for (int part = 0; part <= 6; part++) {
        List<String> bySize = new ArrayList<>(cacheFiles());
        bySize.sort((a, b) -> Long.compare(bytesOf(List.of(b)), bytesOf(List.of(a))));
        Path path = project.path(bySize.get(file));
        byte[] bytes = Files.readAllBytes(path);
        if (part == 6) {
          Files.delete(path);
        } else {
          bytes[(bytes.length - 1) * part / 5] ^= 1;
          Files.write(path, bytes);
        }
        build();
        assertThat(build()).as("mended").isEmpty();
        cacheFiles().forEach(name -> Disk.remove(project.path(name)));
        build();
      }
    }
  }

  @Test
  void leftoversOfKilledBuildsAreDeletedOnceTheyAreOld() throws IOException {
    String old = INDEX + ".0123456789abcdef.pack";
    String young = INDEX + ".0123456789abcdee.tmp";
    String users = INDEX + ".backup";
    project.file(old, "").file(young, "").file(users, "");
    Files.setLastModifiedTime(project.path(old), FileTime.fromMillis(0));
    Files.setLastModifiedTime(project.path(users), FileTime.fromMillis(0));
    Files.setLastModifiedTime(
        project.path(young), FileTime.fromMillis(System.currentTimeMillis() + 9000));
    build();
    assertThat(cacheFiles()).contains(young, users).doesNotContain(old);
  }

  @Test
  void aPlaceThatCannotHoldACacheIsLeftAlone() {
    List<String> before = project.list("");
    for (String place : List.of("node_modules", "a.js/cache")) {
      assertThat(build("main.js", o -> o.cachePath(project.path(place)))).hasSize(3);
    }
    assertThat(project.list("")).isEqualTo(before);
  }

  @Test
  void aCacheDeletedUnderALiveBundlerIsWrittenWholeAgain() {
    Options options = project.options().entry("main.js").inlineSourceMap(true).build();
    try (Bundler bundler = new Bundler(options)) {
      bundler.bundle();
      cacheFiles().forEach(name -> Disk.remove(project.path(name)));
      project.file("a.js", "edited");
      bundler.bundle();
    }
    assertThat(build()).isEmpty();
  }

  @Test
  void buildsAtOnceAllGiveTheRightBytes() throws Exception {
    List<Callable<List<String>>> builds = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      String entry = "e" + i + ".js";
      builds.add(
          () -> {
            List<String> compiled = List.of();
            for (int edit = 0; edit < 6; edit++) {
              project.file(entry, "require('./main'); " + edit + ";" + LARGE);
              compiled = build(entry);
            }
            return compiled;
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(builds.size());
    try {
      for (Future<List<String>> build : threads.invokeAll(builds)) {
        assertThat(build.get()).isNotEmpty();
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void aSaveKeepsWhatAnotherBuildSavedMeanwhile() {
    project.file("other.js", "require('./a')");
    Options options = project.options().entry("main.js").inlineSourceMap(true).build();
    try (Bundler slow = new Bundler(options)) {
      slow.bundle();
      build("other.js");
      project.file("main.js", project.read("main.js") + ";");
      slow.bundle();
    }
    assertThat(build("other.js")).isEmpty();
    assertThat(build()).isEmpty();
  }

  @Test
  void aBlobIsGivenBackOnlyForItsInput() {
    Cache first = Cache.open(project.path(INDEX));
    first.putBlob("out.js", new Rope().add("input"), "result".getBytes(UTF_8));
    first.save();
    Cache second = Cache.open(project.path(INDEX));
    assertThat(second.blob("out.js", new Rope().add("in").add("put")))
        .asString()
        .isEqualTo("result");
    assertThat(second.blob("out.js", new Rope().add("other"))).isNull();
    assertThat(second.blob("other.js", new Rope().add("input"))).isNull();
  }

  @Test
  void theIndexIsValidAgainstTheSchema() throws IOException {
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(Files.readString(Path.of(".powerbuild-cache-schema.json")));
    build();
    project.file("a.js", "edited");
    build();
    Cache cache = Cache.open(project.path(INDEX));
    cache.putBlob("out.js", new Rope(), new byte[1]);
    cache.save();

    String index = project.read(INDEX);
    assertThat(index).contains("\"units\"", "\"resolutions\"", "\"blob\"");
    assertThat(schema.validate(index, InputFormat.JSON)).isEmpty();
    assertThat(schema.validate(index.replace("bulkSum", "sum"), InputFormat.JSON)).isNotEmpty();
    assertThat(schema.validate("{\"processed\": {}}", InputFormat.JSON)).isNotEmpty();
  }
}
