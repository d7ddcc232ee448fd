package org.cjsify.dist;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cjsify.testing.WebJar;

/** A Maven repository of a test's own, which keeps what was packaged out of the user's. */
final class LocalRepository {
  /** The user's, which has the product's dependencies. */
  static final Path OUTER = Path.of(System.getProperty("maven.repository"));

  private final Path folder;

  private LocalRepository(Path folder) {
    this.folder = folder;
  }

  /** Makes one with both plugins, and the package {@code word} as {@code org.example:word:1}. */
  static void create(Path folder) throws IOException {
    LocalRepository repository = new LocalRepository(folder);
    repository.addOwn("cjsify", Path.of("pom.xml"), Shell.TARGET.resolve("lib/cjsify.jar"));
    Path gradle = Shell.TARGET.resolve("gradle-plugin");
    repository.addOwn(
        "org.cjsify.gradle.plugin", gradle.resolve("plugin.pom"), gradle.resolve("plugin.jar"));
    repository.add(
        "org/example",
        "word",
        "1",
        "<project><modelVersion>4.0.0</modelVersion><groupId>org.example</groupId>"
            + "<artifactId>word</artifactId><version>1</version></project>",
        new WebJar().add("word", "1.0.0", "").file("index.js", "module.exports = 'jar'").bytes());
  }

  private void addOwn(String name, Path pom, Path jar) throws IOException {
    add("org/cjsify", name, Shell.VERSION, Files.readString(pom), Files.readAllBytes(jar));
  }

  private void add(String group, String name, String version, String pom, byte[] jar)
      throws IOException {
    Path place = Files.createDirectories(folder.resolve(group).resolve(name).resolve(version));
    Files.writeString(place.resolve(name + "-" + version + ".pom"), pom);
    Files.write(place.resolve(name + "-" + version + ".jar"), jar);
  }
}
