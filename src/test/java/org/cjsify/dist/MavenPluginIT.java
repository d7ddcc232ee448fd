package org.cjsify.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MavenPluginIT {
  // A repository of its own keeps the plugin out of the user's, which serves its dependencies.
  private static final String SETTINGS =
      """
      <settings>
        <profiles>
          <profile>
            <id>outer</id>
            <pluginRepositories>
              <pluginRepository>
                <id>outer</id>
                <url>%s</url>
                <releases><checksumPolicy>ignore</checksumPolicy></releases>
              </pluginRepository>
            </pluginRepositories>
          </profile>
        </profiles>
      </settings>
      """;

  private static final String MAVEN =
      "cd project; \"$MVN\" -B -ntp -s ../settings.xml -Pouter -Dmaven.repo.local=../repository"
          + " -Dcjsify.version="
          + Shell.VERSION
          + " generate-resources ";

  @TempDir Path folder;

  @Test
  void bundlesWithNoNode() throws Exception {
    installPlugin();
    Shell shell =
        new Shell(folder)
            .withBasicTools()
            .set("MVN", Path.of(System.getProperty("maven.home"), "bin/mvn"))
            .set("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -Djansi.noreset=true")
            .set("SAMPLE", Sample.PROJECT);
    shell.output("mkdir project; cp -R \"$SAMPLE/pom.xml\" \"$SAMPLE/src\" project");
    Path bundle = folder.resolve("project/target/classes/static/tokens.js");

    assertThat(shell.output(MAVEN)).contains("Wrote " + bundle.toRealPath());
    Sample.assertWorks(bundle);
    assertThat(bundle.resolveSibling("tokens.js.map")).content().contains("tokens.bz");
    assertThat(folder.resolve("project/target/cjsify/default-cache.json")).isRegularFile();

    long plainSize = Files.size(bundle);
    shell.output(MAVEN + "-Dcompress=true");
    Sample.assertWorks(bundle);
    assertThat(Files.size(bundle)).isLessThan(plainSize * 2 / 3);

    Files.writeString(folder.resolve("project/src/main/js/tokens.bz"), "const a = )");
    Shell.Ran broken = shell.run(MAVEN);
    assertThat(broken.status()).isEqualTo(1);
    assertThat(broken.out()).contains("[ERROR] src/main/js/tokens.bz:1:11: error:");
    Sample.assertWorks(bundle);
  }

  private void installPlugin() throws IOException {
    Path installed = folder.resolve("repository/org/cjsify/cjsify").resolve(Shell.VERSION);
    Files.createDirectories(installed);
    String name = "cjsify-" + Shell.VERSION;
    Files.copy(Path.of("pom.xml"), installed.resolve(name + ".pom"));
    Files.copy(Shell.TARGET.resolve("lib/cjsify.jar"), installed.resolve(name + ".jar"));
    Path outer = Path.of(System.getProperty("maven.repository"));
    Files.writeString(folder.resolve("settings.xml"), SETTINGS.formatted(outer.toUri()));
  }
}
