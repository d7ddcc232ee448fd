package org.cjsify.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MavenPluginIT {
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
      "\"$MVN\" -B -ntp -s ../settings.xml -Pouter -Dmaven.repo.local=../repository"
          + " -Dcjsify.version="
          + Shell.VERSION
          + " ";

  private static final String POM =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>org.example</groupId><artifactId>app</artifactId><version>1</version>
        <properties><deps>false</deps></properties>
        <dependencies><dependency>
          <groupId>org.example</groupId><artifactId>word</artifactId><version>1</version>
          <scope>provided</scope>
        </dependency></dependencies>
        <build><plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId><artifactId>build-helper-maven-plugin</artifactId>
            <version>3.6.0</version>
            <executions><execution>
              <phase>validate</phase><goals><goal>parse-version</goal></goals>
            </execution></executions>
          </plugin>
          <plugin>
            <groupId>org.cjsify</groupId><artifactId>cjsify</artifactId><version>${cjsify.version}</version>
            <configuration><options><entryPoints>main.js</entryPoints></options></configuration>
            <executions><execution>
              <goals><goal>bundle</goal></goals>
              <configuration><options>
                <output>app-${parsedVersion.majorVersion}.js</output>
                <externals><react>React</react></externals>
                <include><path>react.js</path></include>
                <deps>${deps}</deps>
              </options></configuration>
            </execution></executions>
          </plugin>
        </plugins></build>
      </project>
      """;

  @TempDir static Path folder;
  private static Shell shell;

  @BeforeAll
  static void installPlugin() throws Exception {
    LocalRepository.create(folder.resolve("repository"));
    Files.writeString(
        folder.resolve("settings.xml"), SETTINGS.formatted(LocalRepository.OUTER.toUri()));
    shell =
        new Shell(folder)
            .withBasicTools()
            .set("MVN", Path.of(System.getProperty("maven.home"), "bin/mvn"))
            .set("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -Djansi.noreset=true")
            .set("SAMPLE", Sample.PROJECT);
  }

  @Test
  void goalOnTheCommandLineTakesTheExecutionAndTheProjectsDependencies() throws Exception {
    Project project =
        new Project(folder)
            .file("app/pom.xml", POM)
            .file("app/main.js", "console.log(require('word'), require('react'), included);")
            .file("app/react.js", "var included = 'script';");
    String maven = "cd app; " + MAVEN;

    assertThat(shell.output(maven + "validate cjsify:bundle cjsify:help -Ddetail"))
        .contains("cjsify:watch", "<packages> PATH");
    assertThat(NodeJs.inPage("var React = 'global';", project.read("app/app-1.js")))
        .isEqualTo("jar global script");
    assertThat(shell.output(maven + "generate-resources -Ddeps=true"))
        .contains("[INFO] node_modules/word/index.js");
    assertThat(shell.run(maven + "cjsify:bundle").out())
        .contains("<output> uses ${parsedVersion.majorVersion}, which is not set");

    shell.output(
        "cd app; rm app-1.js; "
            + MAVEN
            + """
            validate cjsify:watch >log &
            trap "kill $!" EXIT
            await() { for try in $(seq 600); do grep -qs "$1" app-1.js && return; sleep 0.2; done; false; }
            await included
            echo 'console.log("edited");' >main.js
            await edited
            """);
  }

  @Test
  void bundlesWithNoNode() throws Exception {
    String maven = "cd project; " + MAVEN + "generate-resources ";
    shell.output("mkdir project; cp -R \"$SAMPLE/pom.xml\" \"$SAMPLE/src\" project");
    Path bundle = folder.resolve("project/target/classes/static/tokens.js");

    assertThat(shell.output(maven)).contains("Wrote " + bundle.toRealPath());
    Sample.assertWorks(bundle);
    assertThat(bundle.resolveSibling("tokens.js.map")).content().contains("tokens.bz");
    assertThat(folder.resolve("project/target/cjsify/default-cache.json")).isRegularFile();

    long plainSize = Files.size(bundle);
    shell.output(maven + "-Dcompress=true");
    Sample.assertWorks(bundle);
    assertThat(Files.size(bundle)).isLessThan(plainSize * 2 / 3);

    Files.writeString(folder.resolve("project/src/main/js/tokens.bz"), "const a = )");
    Shell.Ran broken = shell.run(maven);
    assertThat(broken.status()).isEqualTo(1);
    assertThat(broken.out()).contains("[ERROR] src/main/js/tokens.bz:1:11: error:");
    Sample.assertWorks(bundle);
  }
}
