package org.cjsify.builtin;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import org.jspecify.annotations.Nullable;

/**
 * Reaches the libraries wherever their jars are. As a module, cjsify requires none of them, since
 * it could then not start with one on the class path. A {@link LibraryLoader} finds them instead.
 */
public final class Libraries {
  private static final ClassLoader LOADER =
      Libraries.class.getModule().isNamed()
          ? LibraryLoader.create()
          : Libraries.class.getClassLoader();

  private Libraries() {}

  /** An instance of a class of ours that calls a library, from its one public constructor. */
  public static <T> T adapter(Class<T> face, String className, @Nullable Object... arguments) {
    try {
      Class<?> adapter = Class.forName(className, true, LOADER);
      return face.cast(adapter.getConstructors()[0].newInstance(arguments));
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      }
      throw e.getCause() instanceof Error thrown ? thrown : new LinkageError(className, e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(className, e);
    }
  }

  /** The content of a file in a library's jar, or null if there is none. */
  public static byte @Nullable [] resource(String name) {
    try (InputStream in = LOADER.getResourceAsStream(name)) {
      return in == null ? null : in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
