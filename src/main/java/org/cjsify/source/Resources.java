package org.cjsify.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the files that ship in the product's jar. A name starts from its owner's package, or after
 * a slash from the top.
 */
public final class Resources {
  private Resources() {}

  /** The resource's content, or null if there is none. */
  public static byte @Nullable [] find(Class<?> owner, String name) {
    String path =
        name.startsWith("/")
            ? name.substring(1)
            : owner.getPackageName().replace('.', '/') + '/' + name;
    // The class loader would search the JDK's own modules first, which costs 10 ms.
    try (InputStream in = Resources.class.getModule().getResourceAsStream(path)) {
      return in == null ? null : in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + path + " from cjsify's own jar", e);
    }
  }

  /** The text of a resource that must be there. */
  public static String text(Class<?> owner, String name) {
    byte[] content = find(owner, name);
    if (content == null) {
      throw new IllegalStateException("this copy of cjsify is incomplete: it lacks " + name);
    }
    return Source.decode(name, content).text();
  }
}
