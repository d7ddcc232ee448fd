package org.cjsify;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import org.cjsify.testing.Disk;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.cjsify.testing.Watched;
import org.cjsify.testing.WebJar;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JarPackagesTest {
  private Project project;

  @BeforeEach
  void start(@TempDir Path folder) {
    project = new Project(folder).file("main.js", "console.log(require('word'));");
  }

  private static WebJar word(String word) {
    return new WebJar()
        .add("word", "1.0.0", "")
        .file("index.js", "module.exports = '" + word + "'");
  }

  @Test
  void givesTheSameOutputsAsInstalledPackages() {
    Map<String, String> files =
        Map.of(
            "package.json", "{\"name\": \"@ui/kit\", \"browser\": {\"./os.js\": \"./web.js\"}}",
            "index.js",
                "require('./kit.css'); const l = String('en');\n"
                    + "module.exports = require('./os') + require('./lang/' + l + '.js')\n"
                    + "  + require('../../word');\n//# sourceMappingURL=maps/index.map",
            "maps/index.map",
                "{\"version\": 3, \"sources\": [\"../kit.ts\"], \"mappings\": \"AAAA\"}",
            "kit.ts", "the original",
            "web.js", "module.exports = 'web ';",
            "lang/en.js", "module.exports = 'hello ';",
            "kit.css", "a { background: url(dot.svg) }",
            "dot.svg", "<svg/>");
    WebJar jar = word("there").at("_static/at/ui/kit/2.0.0");
    files.forEach(jar::file);
    project.file("lib/all.jar", jar.bytes(Deflater.BEST_COMPRESSION));
    project.file("main.js", "console.log(require('@ui/kit'));");
    List<String> outputs = List.of("out.js", "out.js.map", "out.css", "out.css.map");

    project.bundle("--packages", "lib/*", "--map", "-o", "out.js", "main.js");
    List<String> fromJar = outputs.stream().map(project::read).toList();
    assertThat(NodeJs.inPage(fromJar.get(0))).isEqualTo("web hello there");
    assertThat(fromJar.get(1)).contains("node_modules/@ui/kit/kit.ts", "the original");
    assertThat(project.bundle("--packages", "lib", "--why", "word", "main.js"))
        .contains("node_modules/@ui/kit/index.js", "node_modules/word/index.js");

    files.forEach((name, text) -> project.file("node_modules/@ui/kit/" + name, text));
    project.file("node_modules/word/index.js", "module.exports = 'there'");
    project.bundle("--map", "-o", "out.js", "main.js");
    assertThat(outputs.stream().map(project::read)).isEqualTo(fromJar);
  }

  @Test
  void jarsComeInOrderAfterEveryNodeModulesAndBeforeTheRoot() {
    project.file("a.jar", word("a").bytes()).file("b.jar", word("b").bytes());
    project.file("web/word.js", "module.exports = 'root';");
    String[] call = {"-r", "web", "--packages", "b.jar" + File.pathSeparator + "a.jar", "main.js"};
    assertThat(NodeJs.inPage(project.bundle(call))).isEqualTo("b");
    project.file("web/main.js", project.read("main.js"));
    project.file("node_modules/word/index.js", "module.exports = 'above';");
    call[4] = "web/main.js";
    assertThat(NodeJs.inPage(project.bundle(call))).isEqualTo("above");
  }

  @Test
  void dependenciesFollowTheOptionAndMayBeUnpacked() {
    project.file("a.jar", word("a").bytes());
    project.file("classes/META-INF/resources/webjars/x/package.json", "{\"name\": \"word\"}");
    project.file("classes/META-INF/resources/webjars/x/index.js", "module.exports = 'unpacked'");
    Options.Builder options =
        project.options().entry("main.js").dependencies(List.of(project.path("classes")));
    assertThat(run(options)).isEqualTo("unpacked");
    assertThat(run(options.packages(Path.of("a.jar")))).isEqualTo("a");
  }

  private static String run(Options.Builder options) {
    try (Bundler bundler = new Bundler(options.build())) {
      return NodeJs.inPage(bundler.bundle().code());
    }
  }

  @Test
  void jarRewrittenWithItsOldTimeAndSizeIsReadAgain() throws Exception {
    project.file("a.jar", word("old").bytes());
    FileTime time = Files.getLastModifiedTime(project.path("a.jar"));
    assertThat(project.bundle("--packages", "a.jar", "main.js")).contains("'old'");
    Files.write(project.path("a.jar"), word("new").bytes());
    Files.setLastModifiedTime(project.path("a.jar"), time);
    assertThat(NodeJs.inPage(project.bundle("--packages", "a.jar", "main.js"))).isEqualTo("new");
  }

  @Test
  void watchFollowsJarsThatChangeBreakOrArrive() {
    project.file("lib/b.jar", word("first").bytes());
    Options.Builder options =
        project.options().entry("main.js").output(Path.of("out.js")).packages(Path.of("lib"));
    try (Watched watched = new Watched(options)) {
      watched.awaitCode("first");
      project.file("lib/b.jar", word("second").bytes());
      watched.awaitCode("second");
      project.file("lib/b.jar", "cut short");
      watched.awaitError("cannot read this jar");
      project.file("lib/b.jar", word("third").bytes());
      watched.awaitCode("third");
      project.file("lib/a.jar", word("fourth").bytes());
      watched.awaitCode("fourth");
      project.file("node_modules/word/index.js", "module.exports = 'installed';");
      watched.awaitCode("installed");
    }
  }

  @Test
  void missingPackageNamesItsArtifactsAndWrongVersionWarnsEachTime() {
    WebJar jar = word("a").add("user", "2.0.0", "\"peerDependencies\": {\"word\": \"^3\"}");
    project.file("a.jar", jar.file("index.js", "require('word')").bytes());
    project.file("main.js", "require('user');").file("other.js", "require('@a/b/c');");
    for (int build = 0; build < 2; build++) {
      Project.Outcome outcome = project.cjsify("--packages", "a.jar", "main.js");
      assertThat(outcome.status()).isZero();
      assertThat(outcome.err()).contains("user 2.0.0 asks for word ^3, but the jars have 1.0.0");
    }
    assertThat(project.cjsify("--packages", "a.jar", "other.js").err())
        .contains("other.js:1:", "org.webjars.npm:a__b or org.mvnpm.at.a:b");
  }

  @Test
  void noNameLeadsOutOfItsPackage() {
    WebJar jar = word("own").file("../../../../../main.js", "1").file("lib/../index.js", "2");
    jar.at("_static/a").file("package.json", "{\"name\": \"../lib\"}").file("index.js", "3");
    jar.at("_static/b").file("package.json", "{");
    project.file("a.jar", jar.bytes()).file("other.js", "require('./lib');");
    assertThat(project.run("--packages", "a.jar", "main.js")).isEqualTo("own");
    assertThat(project.cjsify("--packages", "a.jar", "other.js").err()).contains("cannot find");
  }

  @Test
  void readsZip64AndJarsWithLaunchScripts() {
    WebJar jar = word("many");
    for (int i = 0; i < 66_000; i++) {
      jar.file(i + ".class", "");
    }
    project.file(
        "a.jar", ("#!/bin/sh\n" + new String(jar.bytes(), ISO_8859_1)).getBytes(ISO_8859_1));
    assertThat(project.run("--packages", "a.jar", "main.js")).isEqualTo("many");
  }

  @Test
  void missingDamagedAndOversizedJarsAreErrors() {
    assertThat(failure()).contains("a.jar: error: cannot read this jar: there is no such file");
    String jar = new String(word("fine").bytes(), ISO_8859_1);
    project.file("a.jar", jar.substring(0, jar.length() - 9).getBytes(ISO_8859_1));
    assertThat(failure()).contains("a.jar: error: cannot read this jar");
    project.file("a.jar", jar.replace("fine", "fone").getBytes(ISO_8859_1));
    assertThat(failure()).contains("node_modules/word/index.js: error:", "damaged in", "a.jar");

    ByteBuffer huge = ByteBuffer.wrap(jar.getBytes(ISO_8859_1)).order(ByteOrder.LITTLE_ENDIAN);
    int unpackedSize = jar.lastIndexOf("PK\1\2") + 24;
    project.file("a.jar", huge.putInt(unpackedSize, 1 << 30).array());
    assertThat(failure()).contains("node_modules/word/index.js: error: too large");
  }

  private String failure() {
    Project.Outcome outcome = project.cjsify("--packages", "a.jar", "main.js");
    assertThat(outcome.status()).isEqualTo(1);
    return outcome.err();
  }

  @Test
  void aPatternFindsTheFilesOfAPackageInAJar() {
    project.file(
        "lib/word.jar",
        word("x").file("lang/en.js", "module.exports = 'hello'").bytes(Deflater.BEST_SPEED));
    project.file(
        "main.js",
        """
        const found = import.meta.glob('/node_modules/word/lang/*.js');
        console.log(Object.keys(found).join(), require(`./node_modules/word/lang/${String('en')}.js`));
        """);
    assertThat(project.run("--packages", "lib", "main.js"))
        .isEqualTo("/node_modules/word/lang/en.js hello");
  }

  @Test
  void aPathReachesAJarThroughANodeModulesThatIsALink() {
    project.file("a.jar", word("jar").bytes()).file("store/other/index.js", "exports.a = 'store';");
    Disk.link(project.path("node_modules"), "store");
    project.file(
        "main.js",
        "console.log(require('./node_modules/word/index.js'), require('word'), require('other').a);");
    assertThat(project.run("--packages", "a.jar", "main.js")).isEqualTo("jar jar store");
  }
}
