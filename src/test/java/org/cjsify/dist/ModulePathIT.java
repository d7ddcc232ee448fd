package org.cjsify.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The API as a modular application uses it: without picocli. */
class ModulePathIT {
  private static final String MAIN =
      """
      package app;

      import java.nio.file.Path;
      import org.cjsify.*;

      public class Main {
        public static void main(String[] arguments) throws Exception {
          build(Options.builder().entry("main.coffee").target("es5").output(Path.of("out.js")));
          build(Options.builder().entry("index.html").site(Path.of("site")));
          try (Bundler bundler = new Bundler(Options.builder().port(0).build());
              var page = bundler.serve((changed, results) -> {}).url().toURL().openStream()) {
            System.out.println(new String(page.readAllBytes(), "UTF-8").contains("assets/"));
          }
        }

        static void build(Options.Builder options) {
          try (Bundler bundler = new Bundler(options.build())) {
            bundler.build().get(0).diagnostics().forEach(System.out::println);
          }
        }
      }
      """;

  @Test
  void onlyTheApiIsExported() {
    ModuleFinder finder = ModuleFinder.of(Shell.TARGET.resolve("lib/cjsify.jar"));
    assertThat(finder.find("cjsify").orElseThrow().descriptor().exports())
        .map(ModuleDescriptor.Exports::source)
        .containsExactlyInAnyOrder("org.cjsify", "org.cjsify.handler");
  }

  /** Gradle leaves on the class path the jars that are no modules, and Maven all of them. */
  @ParameterizedTest
  @ValueSource(
      strings = {"", "closure-compiler coffeescript directory-watcher", "[!c]* closure-* coffee*"})
  void buildsWithLibrariesOnEitherPath(String onClassPath, @TempDir Path folder) throws Exception {
    Project project =
        new Project(folder)
            .file("src/module-info.java", "module app { requires cjsify; }")
            .file("src/app/Main.java", MAIN)
            .file("package.json", "{}")
            .file("index.html", "<script type=module src=./page.js></script>")
            .file("page.js", "console.log(1);")
            .file("data.json", "{\"list\": [1, 2]}")
            .file(
                "main.coffee",
                "class A\nconsole.log new A instanceof A, `(function* () { yield* require('./data').list; })()`.next().value");
    Shell.Ran ran =
        new Shell(folder)
            .set("TARGET", Shell.TARGET)
            .set("PLAIN", onClassPath)
            .run(
                """
                mkdir modules plain
                cp "$TARGET"/lib/cjsify.jar "$TARGET"/lib/on-need/*.jar modules
                set -f; for jar in $PLAIN; do set +f; mv modules/$jar.jar plain; done; set +f
                "$JAVA_HOME/bin/javac" -J-XX:TieredStopAtLevel=1 -p modules -d app src/*.java src/app/*.java
                "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 -p app:modules -cp 'plain/*' -m app/app.Main
                """);
    assertThat(ran.status()).as("%s", ran).isZero();
    assertThat(ran.out()).isEqualTo("true");
    assertThat(NodeJs.inPage(project.read("out.js"))).isEqualTo("true 1");
    assertThat(project.read("site/index.html")).contains("assets/");
  }
}
