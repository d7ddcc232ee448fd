package org.cjsify.lang.sass;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Origins;
import org.cjsify.testing.Project;
import org.cjsify.testing.Project.Outcome;
import org.cjsify.testing.Watched;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the real Dart Sass, from this project's own development packages. */
class SassTest {
  private static final Path PACKAGES = Path.of("node_modules").toAbsolutePath();

  private Project project;

  @BeforeEach
  void create(@TempDir Path folder) {
    project = new Project(folder.resolve("é %41"));
  }

  private void install(String compiler) throws IOException {
    Path link = Files.createDirectories(project.path("node_modules")).resolve(compiler);
    Files.createSymbolicLink(link, PACKAGES.resolve(compiler));
  }

  private static List<ProcessHandle> compilers() {
    return ProcessHandle.current()
        .children()
        .filter(child -> child.info().commandLine().orElse("").contains("sass.snapshot"))
        .toList();
  }

  private static Stream<String> headlines(Outcome outcome) {
    return outcome.err().lines().filter(line -> line.matches("\\S+:\\d+:\\d+: .*"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sass-embedded", "sass"})
  void compilesManyFilesWithPartialsPackagesUrlsAndMaps(String compiler) throws IOException {
    install(compiler);
    project
        .file(
            "main.js",
            "import './main.scss'; import { title } from './b.module.sass';"
                + " import text from './c.scss?inline'; console.log(title.slice(0, 6), text.trim())")
        .file(
            "main.scss",
            """
            @use 'parts/a badge' as badge;
            @use 'util';
            @use '~kit/scss/deep';
            @use 'pkg:exports' as e;
            .main { order: util.$a + deep.$b + e.$c; @include badge.picture('own.png'); }
            """)
        .file(
            "parts/_a badge.scss",
            "@mixin picture($url) { mask: url($url); }\n.badge {\n  background: url(dot.png);\n}")
        .file("parts/dot.png", "aaa")
        .file("dot.png", "wrong")
        .file("own.png", "bbb")
        .file("util/_index.scss", "$a: 1;")
        .file("node_modules/kit/scss/_deep.scss", "@use 'other';\n$b: other.$b;")
        .file("node_modules/other/package.json", "{\"sass\": \"b.scss\", \"style\": \"b.css\"}")
        .file("node_modules/other/b.scss", "$b: 20;")
        .file("node_modules/exports/package.json", "{\"exports\": {\"sass\": \"./_c.scss\"}}")
        .file("node_modules/exports/_c.scss", "$c: 300;")
        .file("b.module.sass", ".ti\n  @at-root #{&}tle\n    order: 2\n")
        .file("c.scss", "c { d { order: 1 + 2 } }");
    project.bundle("-m", "--map", "-o", "out.js", "main.js");
    assertThat(NodeJs.inPage(project.read("out.js"))).isEqualTo("title_ c d{order:3}");
    assertThat(project.read("out.css"))
        .startsWith(
            ".badge{background:url(\"data:image/png;base64,YWFh\")}"
                + ".main{order:321;mask:url(\"data:image/png;base64,YmJi\")}\n.title_");
    assertThat(Origins.of(project, "out.css", "background", ".main"))
        .containsExactly("parts/_a badge.scss:3:3", "main.scss:5:1");
    assertThat(project.bundle("--why", "util/_index.scss", "main.js"))
        .isEqualTo("main.js\nmain.scss\nutil/_index.scss\n");
    assertThat(compilers()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sass-embedded", "sass"})
  void messagesPointIntoPartialsAndSpareThePackages(String compiler) throws IOException {
    install(compiler);
    project
        .file("main.js", "import './a.scss'; import './b.scss'; import './c.scss';")
        .file("a.scss", "@use 'parts/broken';")
        .file("parts/_broken.scss", "\n.é { color: $nowhere; }")
        .file("b.scss", "@use 'old';\n@use 'parts/loud';")
        .file("parts/_loud.scss", "\n  @warn 'careful';\na { b: url(gone.png) }")
        .file(
            "node_modules/old/index.scss", "@warn 'Deprecated!';\na { b: (1/2); c: url(gone.png) }")
        .file("c.scss", "@use 'twice';")
        .file("twice.scss", "")
        .file("_twice.scss", "");
    assertThat(headlines(project.cjsify("-o", "out.js", "main.js")))
        .containsExactly(
            "parts/_broken.scss:2:13: error: Undefined variable.",
            "parts/_loud.scss:2:3: warning: careful",
            "node_modules/old/index.scss:2:15: warning: cannot find the file 'gone.png'",
            "parts/_loud.scss:3:5: error: cannot find the file 'gone.png'",
            "c.scss:1:1: error: this could mean _twice.scss or twice.scss");
  }

  @Test
  void likeUrlsOfDifferentPartialsStayApartWhenMinified() throws IOException {
    install("sass-embedded");
    project
        .file("main.scss", "@use 'a'; @use 'b';")
        .file("a/_index.scss", ".a { mask: url(icon.png) }")
        .file("a/icon.png", "aaa")
        .file("b/_index.scss", ".b { mask: url(icon.png) }")
        .file("b/icon.png", "bbb");
    assertThat(project.bundle("-m", "main.scss")).contains("base64,YWFh", "base64,YmJi");
  }

  @Test
  void theCacheFollowsPartialsAndFilesThatComeFirst() throws IOException {
    install("sass-embedded");
    project
        .file("main.scss", "@use 'size'; a { order: size.$n }")
        .file("size/_index.scss", "$n: 1;");
    assertThat(project.bundle("-m", "main.scss")).isEqualTo("a{order:1}\n");
    assertThat(project.cjsify("-mv", "main.scss").err()).contains("2 files, 0 compiled");
    project.file("size/_index.scss", "$n: 2;");
    assertThat(project.bundle("-m", "main.scss")).isEqualTo("a{order:2}\n");
    project.file("_size.scss", "$n: 3;");
    assertThat(project.bundle("-m", "main.scss")).isEqualTo("a{order:3}\n");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void oneProcessServesAWatchAndEndsWithIt() throws IOException {
    install("sass-embedded");
    project.file("main.scss", "@use 'size'; a { order: size.$n }");
    try (Watched watch =
        new Watched(project.options().entry("main.scss").output(Path.of("out.css")))) {
      watch.awaitError("Can't find stylesheet");
      List<ProcessHandle> first = compilers();
      project.file("_size.scss", "$n: 1;");
      watch.awaitCode("order: 1");
      assertThat(compilers()).hasSize(1).isEqualTo(first);

      first.get(0).destroyForcibly();
      first.get(0).onExit().join();
      project.file("_size.scss", "$n: 2;");
      watch.awaitCode("order: 2");
    }
    assertThat(compilers()).isEmpty();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void takesTheCompilerFromAJarOrSaysWhatToAdd() throws IOException, InterruptedException {
    project.file("main.scss", "a { order: 1 + 1 }");
    assertThat(project.cjsify("main.scss").err())
        .contains(
            "npm install --save-dev sass-embedded", "de.larsgrefer.sass:sass-embedded-bundled");

    String platform = "linux-" + Installation.processor();
    String release = PACKAGES.resolve("sass-embedded-" + platform).toString();
    Process tar = new ProcessBuilder("tar", "cz", "-C", release, "dart-sass").start();
    Path jar = project.path("bundled.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(
          new ZipEntry("de/larsgrefer/sass/embedded/bundled/dart-sass-" + platform + ".tar.gz"));
      tar.getInputStream().transferTo(out);
    }
    assertThat(tar.waitFor()).isZero();
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()})) {
      Thread.currentThread().setContextClassLoader(loader);
      assertThat(project.bundle("-m", "main.scss")).isEqualTo("a{order:2}\n");
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }
}
