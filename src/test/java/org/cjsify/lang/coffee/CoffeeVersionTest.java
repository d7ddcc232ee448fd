package org.cjsify.lang.coffee;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cjsify.testing.Project;
import org.cjsify.testing.Watched;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoffeeVersionTest {
  /** Only version 2 compiles a class to a class. */
  private static final String VERSION =
      "class A\nmodule.exports = if /^class/.test A then 2 else 1\n";

  private static final String OLD = "{\"devDependencies\": {\"coffee-script\": \"*\"}}";

  @TempDir Path folder;

  private Project project() {
    return new Project(folder)
        .file("a.coffee", VERSION)
        .file("main.js", "console.log(require('./a'))");
  }

  @Test
  void eachPackageChoosesByItsDependencies() {
    Map<String, Integer> versions =
        Map.ofEntries(
            Map.entry("coffee-script-redux 2.0.0-beta8", 1),
            Map.entry("grunt-coffee-build ~1.4.5", 1),
            Map.entry("coffeescript ^1.12.7", 1),
            Map.entry("coffeescript 1", 1),
            Map.entry("coffeescript >=1.6 <2", 1),
            Map.entry("coffeescript 1.6 - 1.9", 1),
            Map.entry("coffeescript >=1.6", 2),
            Map.entry("coffeescript ^1 || ^2", 2),
            Map.entry("coffeescript <2.5", 2),
            Map.entry("coffeescript latest", 2),
            Map.entry("coffeelint 1.0.0", 2));
    Project project = project().file("package.json", OLD);
    StringBuilder main = new StringBuilder();
    List<String> wanted = new ArrayList<>();
    versions.forEach(
        (dependency, version) -> {
          String name = "p" + wanted.size();
          String manifest =
              "{\"dependencies\": {\"" + dependency.replaceFirst(" ", "\": \"") + "\"}}";
          project.file(name + "/package.json", manifest).file(name + "/lib/a.coffee", VERSION);
          main.append("console.log('%s', require('./%s/lib/a'));".formatted(dependency, name));
          wanted.add(dependency + " " + version);
        });
    assertThat(project.file("main.js", main.toString()).run("main.js").lines()).isEqualTo(wanted);
  }

  @Test
  void theCacheFollowsPackageJsonAndNamedHandlersWin() {
    Project project = project();
    assertThat(project.run("main.js")).isEqualTo("2");
    assertThat(project.run("-h", "coffee:coffeescript1", "main.js")).isEqualTo("1");
    assertThat(project.file("package.json", OLD).run("main.js")).isEqualTo("1");
    assertThat(project.run("main.js")).isEqualTo("1");
    assertThat(project.run("-h", "coffee:coffeescript", "main.js")).isEqualTo("2");
    assertThat(project.file("package.json", "{}").run("main.js")).isEqualTo("2");
  }

  @Test
  void directoryBuildsChooseToo() {
    Project project = project().file("package.json", OLD);
    assertThat(project.cjsify("--out-dir", "out", "a.coffee").status()).isZero();
    assertThat(project.read("out/a.js")).contains("function A()");
  }

  @Test
  void watchesFollowPackageJson() {
    Project project = project();
    try (Watched watched =
        new Watched(project.options().entry("main.js").output(project.path("out.js")))) {
      watched.awaitCode("class A");
      project.file("package.json", OLD);
      watched.awaitCode("function A()");
      project.file("package.json", "{}");
      watched.awaitCode("class A");
    }
  }
}
