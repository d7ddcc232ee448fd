package org.cjsify.builtin;

import java.io.File;
import java.io.UncheckedIOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cjsify.source.Resources;

/**
 * Loads a copy of each class of ours that calls a library. Being in no module, the copy can use the
 * class path and every resolved module. The rest of the module path is loaded here as plain jars.
 */
final class LibraryLoader extends URLClassLoader {
  private static final Module PRODUCT = LibraryLoader.class.getModule();

  /** How the names of those classes start. They can use only what is public in the others. */
  static final List<String> ADAPTERS =
      List.of(
          "org.cjsify.closure.ClosureRun",
          "org.cjsify.html.jsoup.",
          "org.cjsify.lang.coffee.RhinoCompiler",
          "org.cjsify.serve.",
          "org.cjsify.watch.MacEvents");

  private LibraryLoader(List<URL> jars) {
    super(jars.toArray(new URL[0]), PRODUCT.getClassLoader());
    for (String name : PRODUCT.getPackages()) {
      PRODUCT.addExports(name, getUnnamedModule());
    }
  }

  static ClassLoader create() {
    List<URL> jars = new ArrayList<>();
    for (String place : System.getProperty("jdk.module.path", "").split(File.pathSeparator, -1)) {
      if (!place.isEmpty()) {
        addUnusable(ModuleFinder.of(Path.of(place)), jars);
      }
    }
    return new LibraryLoader(jars);
  }

  private static void addUnusable(ModuleFinder finder, List<URL> jars) {
    for (ModuleReference module : finder.findAll()) {
      String name = module.descriptor().name();
      // An automatic module is resolved without what it needs. Closure Compiler's jar carries
      // JSpecify's descriptor by mistake, and so exports none of Closure.
      if (ModuleLayer.boot().findModule(name).isEmpty()
          || module.descriptor().isAutomatic()
          || name.equals("org.jspecify")) {
        try {
          jars.add(module.location().orElseThrow().toURL());
        } catch (MalformedURLException e) {
          throw new UncheckedIOException(e);
        }
      }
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
    boolean isAdapter = ADAPTERS.stream().anyMatch(name::startsWith);
    byte[] adapter = isAdapter ? Resources.find(LibraryLoader.class, "/" + file) : null;
    if (adapter != null) {
      return defineClass(name, adapter, 0, adapter.length);
    }
    return findResource(file) != null ? findClass(name) : super.loadClass(name, resolve);
  }
}
