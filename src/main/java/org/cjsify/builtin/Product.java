package org.cjsify.builtin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.cjsify.source.Resources;

/** Which version and build of the product this is. */
record Product(String version, String buildId) {
  static final Product RUNNING = identify();

  private static Product identify() {
    String version = Resources.text(Product.class, "version.txt").trim();
    byte[] buildId = Resources.find(Product.class, "build-id.txt");
    return new Product(
        version, buildId != null ? new String(buildId, UTF_8).trim() : stampOfClassFolder());
  }

  // Classes compiled outside Maven, by an editor say, have no recorded id.
  private static String stampOfClassFolder() {
    try (Stream<Path> files = Files.walk(classFolder())) {
      return "dev-" + files.mapToLong(file -> file.toFile().lastModified()).max().orElse(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path classFolder() throws IOException {
    try {
      return Path.of(Product.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }
}
