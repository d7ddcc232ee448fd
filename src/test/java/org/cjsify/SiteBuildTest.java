package org.cjsify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.cjsify.testing.Watched;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What becomes of a site's folder, and what a site reads beside its modules. */
class SiteBuildTest {
  private Project project;

  @BeforeEach
  void create(@TempDir Path folder) {
    project =
        new Project(folder)
            .file("package.json", "{\"type\": \"module\"}")
            .file("index.html", "<head></head><script type=module src=main.js></script>")
            .file("main.js", "import './main.css'; import('./lazy.js');")
            .file("main.css", "p { background: url(dot.png) }")
            .file("dot.png", "image")
            .file("lazy.js", "console.log(import.meta.env.VITE_WORD);")
            .file("public/notes/a.txt", "a");
  }

  private static String withoutHashes(String text) {
    return text.replaceAll("-\\w{8}\\.", "-#.");
  }

  private Result build(Options.Builder options) {
    try (Bundler bundler = new Bundler(options.build())) {
      return bundler.build().get(0);
    }
  }

  private List<String> writtenLastFirst(Result result) {
    return result.written().stream()
        .map(file -> withoutHashes(file.getFileName().toString()))
        .toList();
  }

  @Test
  void filesAreWrittenBeforeThoseThatNameThemAndOnlyIfTheyDiffer() {
    Options.Builder options =
        project.options().site(Path.of("dist")).manifest(Path.of("list.json"));
    assertThat(writtenLastFirst(build(options)))
        .containsExactly(
            "list.json",
            "index.html",
            "main-#.css",
            "main-#.js",
            "lazy-#.js",
            "dot-#.png",
            "a.txt");
    assertThat(build(options).written()).isEmpty();
    project.file("public/notes/a.txt", "b").file("dist/index.html", "edited");
    assertThat(writtenLastFirst(build(options))).containsExactly("index.html", "a.txt");
  }

  @ParameterizedTest
  @CsvSource({"-m", "--no-minify"})
  void aNameThatIsPassedOnThroughACycleRunsNoModuleEarly(String flag) {
    project
        .file("one.js", "import './hub.js';")
        .file("two.js", "import './hub.js';")
        .file("hub.js", "import './user.js'; export {late} from './late.js';")
        .file(
            "user.js",
            "import {late} from './hub.js'; globalThis.read = () => late; console.log('user');")
        .file("late.js", "export const late = []; console.log('late');");
    project.bundle(flag, "--site", "dist", "one.js", "two.js");
    assertThat(NodeJs.node(project.folder(), "dist/one.js")).isEqualTo("user\nlate");
  }

  @Test
  void theManifestHasPagesChunksAndAssets() {
    project.bundle("--site", "dist", "--manifest", "list.json");
    String script =
        "const all = require('./list.json'); console.log(Object.keys(all).join(), JSON.stringify(all['index.html']))";
    assertThat(withoutHashes(NodeJs.node(project.folder(), "--input-type=commonjs", "-e", script)))
        .isEqualTo(
            """
            dot.png,index.html,lazy.js,main.js {"file":"assets/main-#.js","name":"index","src":"index.html",\
            "isEntry":true,"dynamicImports":["lazy.js"],"css":["assets/main-#.css"],"assets":["assets/dot-#.png"]}\
            """);
  }

  @Test
  void anOldOutputIsRemovedUnlessSomebodyHasReplacedIt() throws IOException {
    project.file("public/kept.txt", "ours").bundle("--site", "dist");
    project.file("dist/kept.txt", "the user's now");
    Files.delete(project.path("public/kept.txt"));
    Files.delete(project.path("public/notes/a.txt"));
    project.file("main.js", "").bundle("--site", "dist");
    assertThat(project.list("dist"))
        .map(SiteBuildTest::withoutHashes)
        .containsExactly("assets/main-#.js", "index.html", "kept.txt");
    assertThat(project.path("dist/notes")).doesNotExist();
  }

  @Test
  void noInputIsReplacedAndALoopOfLinksEnds() throws IOException {
    Files.createSymbolicLink(project.path("public/notes/again"), Path.of(".."));
    project.file("public/index.html", "shadowed");
    assertThat(project.cjsify("--site", ".").err())
        .contains("index.html: error: this output is also an input");
    assertThat(project.cjsify("--site", "dist", "--manifest", "public/notes/a.txt").err())
        .contains("also an input");
    assertThat(project.path("dist/index.html")).doesNotExist();
    assertThat(project.cjsify("--site", "dist").err())
        .startsWith("public/index.html: warning: not copied");
    assertThat(project.list("dist/notes")).containsExactly("a.txt");
  }

  @Test
  void envFilesAreReadAsDotenvDoes() {
    project
        .variable("HOST", "example.org")
        .variable("VITE_SET", "outside")
        .file(
            "show.js",
            "const {MODE, DEV, PROD, SSR, BASE_URL, ...rest} = import.meta.env; console.log(JSON.stringify(rest, Object.keys(rest).sort()));")
        .file(".env.production.local", "\uFEFFVITE_LAST = `a#b` # remark\r\n")
        .file(
            ".env",
            """
            SECRET=hidden
            VITE_LAST=first
            export VITE_URL=https://${HOST}:${PORT:-80}/$VITE_SET # remark
            VITE_LINES="one
            two\\nthree \\$5"
            VITE_SET=inside
            VITE_SELF=$VITE_SELF.
            VITE_DEFINED=file
            not a variable
            """);
    project.bundle("-m", "--site", "dist", "--define", "import.meta.env.VITE_DEFINED=1", "show.js");
    assertThat(NodeJs.node(project.folder(), "dist/show.js"))
        .isEqualTo(
            """
            {"VITE_DEFINED":1,"VITE_LAST":"a#b","VITE_LINES":"one\\ntwo\\nthree $5","VITE_SELF":".",\
            "VITE_SET":"outside","VITE_URL":"https://example.org:80/outside"}\
            """);
  }

  @Test
  void aWatchFollowsPagesPublicFilesAndEnvFiles() throws IOException {
    try (Watched watched = new Watched(project.options().site(Path.of("dist")))) {
      watched.await(Result::succeeded);
      project.file("public/new/b.txt", "b");
      watched.await(result -> Files.exists(project.path("dist/new/b.txt")));
      project.file("public/new/b.txt", "changed");
      watched.await(result -> project.read("dist/new/b.txt").equals("changed"));
      project.file(".env.local", "VITE_WORD=fresh");
      watched.await(result -> writtenLastFirst(result).contains("lazy-#.js"));
      Files.delete(project.path("public/new/b.txt"));
      watched.await(result -> !Files.exists(project.path("dist/new/b.txt")));
      project.file("index.html", "<script type=module src=lazy.js></script>");
      watched.await(
          result -> !result.files().contains("main.js") && result.files().contains("lazy.js"));
      watched.awaitQuiet();
    }
    assertThat(project.list("dist/assets")).hasSize(1);
    assertThat(NodeJs.node(project.folder(), "dist/assets/" + project.list("dist/assets").get(0)))
        .isEqualTo("fresh");
  }

  @Test
  void listingsAndTheReportCoverASite() {
    assertThat(project.bundle("--site", "dist", "--deps").lines())
        .containsExactly("index.html", "main.js", "main.css", "dot.png", "lazy.js");
    assertThat(project.bundle("--site", "dist", "--why", "dot.png").lines())
        .containsExactly("index.html", "main.js", "main.css", "dot.png");
    assertThat(project.path("dist")).doesNotExist();
    project.bundle("--site", "dist", "--analyze", "report.json");
    assertThat(project.read("report.json"))
        .contains("\"name\": \"lazy.js\"", "\"name\": \"main.css\"", "\"name\": \"dot.png\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--base /a/ main.js | 2 | --base needs --site",
        "--site dist --base shop | 2 | --base must be a path such as /shop/",
        "--site dist -o out.js | 2 | cannot be used with --output",
        "--site dist --format umd | 2 | cannot be used with --format umd",
        "--site dist --target es5 | 2 | ES5 has no modules",
        "--site dist -x Lib | 2 | cannot be used with --export",
        "--site dist -s out.map | 2 | use --map",
        "--site dist --public nowhere | 1 | the public folder is not a folder",
        "--site public/dist --public public | 1 | its own public folder",
        "--site dist main.js main.css | 1 | would both be written to main.css"
      })
  void refuses(String call, int status, String message) {
    Project.Outcome outcome = project.cjsify(call.split(" ", -1));
    assertThat(outcome.err()).contains(message);
    assertThat(outcome.status()).isEqualTo(status);
  }
}
