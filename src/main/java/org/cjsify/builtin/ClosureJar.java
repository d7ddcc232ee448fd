package org.cjsify.builtin;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.cjsify.source.Resources;
import org.jspecify.annotations.Nullable;

/**
 * Reaches Closure Compiler wherever its jar is. That jar carries JSpecify's module descriptor by
 * mistake, so on the module path it exports none of Closure. There it is loaded as a plain jar.
 */
public final class ClosureJar {
  private static final Module PRODUCT = ClosureJar.class.getModule();
  private static final @Nullable Loader LOADER = PRODUCT.isNamed() ? fromModulePath() : null;

  private ClosureJar() {}

  /** The class of ours that calls Closure, loaded so that it can. */
  public static Class<?> loadCaller(String name) throws ClassNotFoundException {
    return Class.forName(name, true, LOADER == null ? PRODUCT.getClassLoader() : LOADER);
  }

  static byte @Nullable [] resource(String name) {
    URL url = LOADER == null ? null : LOADER.findResource(name);
    if (url == null) {
      return Resources.find(ClosureJar.class, "/" + name);
    }
    try (InputStream in = url.openStream()) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static @Nullable Loader fromModulePath() {
    for (String place : System.getProperty("jdk.module.path", "").split(File.pathSeparator, -1)) {
      ModuleReference module = ModuleFinder.of(Path.of(place)).find("org.jspecify").orElse(null);
      try (ModuleReader reader = module == null ? null : module.open()) {
        if (module != null
            && reader != null
            && reader.find("com/google/javascript/jscomp/Compiler.class").isPresent()) {
          return new Loader(module.location().orElseThrow().toURL());
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    PRODUCT.addReads(PRODUCT.getClassLoader().getUnnamedModule());
    return null;
  }

  /** Loads Closure, and a copy of the class that calls it. All else is its parent's. */
  private static final class Loader extends URLClassLoader {
    Loader(URL jar) {
      super(new URL[] {jar}, PRODUCT.getClassLoader());
      for (String name : PRODUCT.getPackages()) {
        PRODUCT.addExports(name, getUnnamedModule());
      }
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      Class<?> known = findLoadedClass(name);
      if (known != null) {
        return known;
      }
      String file = name.replace('.', '/') + ".class";
      boolean isCaller = name.startsWith("org.cjsify.closure.ClosureRun");
      byte[] caller = isCaller ? Resources.find(ClosureJar.class, "/" + file) : null;
      if (caller != null) {
        return defineClass(name, caller, 0, caller.length);
      }
      return findResource(file) != null ? findClass(name) : super.loadClass(name, resolve);
    }
  }
}
