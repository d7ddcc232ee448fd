package org.cjsify.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Path;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradlePluginIT {
  /** A registry of its own keeps {@code --stop} from ending the user's daemons. */
  private static final String GRADLE =
      "\"$GRADLE\" \"-Dorg.gradle.daemon.registry.base=$DAEMONS\" -p project"
          + " --console=plain --configuration-cache --warning-mode=fail ";

  /** The optimising JIT costs a JVM that lives for seconds more than it saves. */
  private static final String SHORT_LIVED = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  private static final String SETTINGS =
      """
      pluginManagement { repositories { maven { url = uri("../repository") }; maven { url = uri("%s") } } }
      dependencyResolutionManagement { repositories { maven { url = uri("../repository") } } }
      include "kotlin"
      """;

  private static final String GROOVY =
      """
      plugins { id 'java'; id 'org.cjsify' version '%s' }
      dependencies { cjsify 'org.example:word:1' }
      cjsify { options = [root: 'web', entryPoints: 'web/index.html', defines: [NAME: "'${project.name}'"]] }
      """;

  private static final String KOTLIN =
      """
      plugins { id("org.cjsify") }
      dependencies { cjsify("org.example:word:1") }
      cjsify {
        options = mapOf("entryPoints" to listOf(file("main.js")), "output" to layout.buildDirectory.file("out.js"))
      }
      """;

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void findGradle() throws Exception {
    String gradle = new Shell(folder).run("command -v \"${GRADLE:-gradle}\"").out();
    if (gradle.isEmpty()) {
      String reason = "SKIPPED: the Gradle plugin is not tested; put gradle on PATH, or set GRADLE";
      System.out.println(reason);
      abort(reason);
    }
    shell =
        new Shell(folder).withBasicTools().set("GRADLE", gradle).set("GRADLE_OPTS", SHORT_LIVED);
    shell.set("DAEMONS", Shell.TARGET.resolve("gradle-daemons"));
  }

  @AfterEach
  void stopTheDaemon() throws Exception {
    if (shell != null) {
      shell.run(GRADLE + "--stop");
    }
  }

  @Test
  void buildsFromBothLanguagesAndOnlyAfterChanges() throws Exception {
    LocalRepository.create(folder.resolve("repository"));
    Project project =
        new Project(folder)
            .file("project/settings.gradle", SETTINGS.formatted(LocalRepository.OUTER.toUri()))
            .file("project/gradle.properties", "org.gradle.jvmargs=" + SHORT_LIVED)
            .file("project/build.gradle", GROOVY.formatted(Shell.VERSION))
            .file("project/web/index.html", "<script type=module src=./main.js></script>")
            .file("project/web/main.js", "import w from 'word'; console.log(w, NAME);")
            .file("project/kotlin/build.gradle.kts", KOTLIN)
            .file("project/kotlin/main.js", "console.log(require('word'), require('../outside'));")
            .file("project/outside/index.js", "module.exports = 'first';");
    String bundle = "project/kotlin/build/out.js";

    build();
    assertThat(shell.output("\"$JAVA_HOME/bin/jar\" -tf project/build/libs/project.jar"))
        .contains("static/index.html");
    String script = shell.output("cat project/build/resources/main/static/assets/*.js");
    assertThat(NodeJs.runModule(script)).isEqualTo("jar project");
    assertThat(NodeJs.inPage(project.read(bundle))).isEqualTo("jar first");

    assertThat(build())
        .contains("Reusing configuration cache", "> Task :cjsifyBundle UP-TO-DATE")
        .contains(":kotlin:cjsifyBundle UP-TO-DATE");

    // Neither file is a declared input, and the second was only looked for.
    project.file("project/outside/index.js", "module.exports = 'edited';");
    assertThat(build()).contains("> Task :cjsifyBundle UP-TO-DATE");
    assertThat(NodeJs.inPage(project.read(bundle))).isEqualTo("jar edited");
    project.file("project/outside.js", "module.exports = 'nearer';");
    build();
    assertThat(NodeJs.inPage(project.read(bundle))).isEqualTo("jar nearer");

    project.file("project/web/main.js", "var a = );");
    Shell.Ran broken = shell.run(GRADLE + "jar");
    assertThat(broken.status()).isEqualTo(1);
    assertThat(broken.err()).contains("web/main.js:1:9: error:");
  }

  private String build() throws Exception {
    Shell.Ran ran = shell.run(GRADLE + "jar cjsifyBundle");
    assertThat(ran.status()).as("%s", ran).isZero();
    return ran.out();
  }
}
