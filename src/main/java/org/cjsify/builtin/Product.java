package org.cjsify.builtin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.cjsify.source.Resources;

/** Which build of the product this is. */
final class Product {
  /** A launcher has read the id already, and opening the jar takes a twentieth of a short build. */
  private static final String PROPERTY = "cjsify.buildId";

  static final String BUILD_ID = identify();

  private Product() {}

  private static String identify() {
    String given = System.getProperty(PROPERTY);
    if (given != null) {
      return given;
    }
    byte[] recorded = Resources.find(Product.class, "build-id.txt");
    return recorded != null ? new String(recorded, UTF_8).trim() : stampOfClassFolder();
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
