package org.cjsify.builtin;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Reads the class-path resources below this package. */
final class Resources {
  private Resources() {}

  static byte @Nullable [] read(String path) {
    try (InputStream in = Resources.class.getResourceAsStream(path)) {
      return in == null ? null : in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + path + " from cjsify's own jar", e);
    }
  }

  static byte[] require(String path) {
    byte[] content = read(path);
    if (content == null) {
      throw new IllegalStateException("this copy of cjsify is incomplete: it lacks " + path);
    }
    return content;
  }
}
