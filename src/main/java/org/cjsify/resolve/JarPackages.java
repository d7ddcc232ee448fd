package org.cjsify.resolve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.fs.Disk;
import org.cjsify.fs.FileContent;
import org.cjsify.fs.FileKind;
import org.cjsify.fs.Jar;
import org.cjsify.fs.PathText;
import org.cjsify.fs.Root;
import org.cjsify.fs.Stamp;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Json;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/** Finds the npm packages inside WebJars and mvnpm jars, and mounts them in a root. */
public final class JarPackages {
  /** Where WebJars, and then mvnpm, keep packages. */
  private static final List<String> LAYOUTS = List.of("webjars", "_static");

  /** The deepest known is {@code at/lit-labs/labs/ssr-dom-shim/1.6.0}. */
  private static final int MAX_DEPTH = 8;

  private final String root;
  private final List<String> jars = new ArrayList<>();
  private final Map<String, String> mounts = new HashMap<>();

  private JarPackages(String root) {
    this.root = root;
  }

  /**
   * The real folder {@code root} with the packages of these jars and folders.
   *
   * @throws SourceException if a jar is missing or damaged
   */
  public static Root mount(String root, List<Path> places) {
    JarPackages found = new JarPackages(root);
    for (Path place : places) {
      if (Disk.isFolder(place)) {
        // A sibling module's classes stand for its jar until Maven or Gradle has packed them.
        found.addPackages(PathText.real(place));
      }
      for (Path jar : jarsAt(place)) {
        found.addJar(jar);
      }
    }
    return new Root(root, found.jars, found.mounts);
  }

  /** The jars in a folder, in the order of their names; or else the place itself. */
  public static List<Path> jarsAt(Path place) {
    if (!Disk.isFolder(place)) {
      return List.of(place);
    }
    List<Path> jars = new ArrayList<>();
    for (String name : sortedNames(PathText.of(place))) {
      if (PathText.hasExtension(name, ".jar")) {
        jars.add(place.resolve(name));
      }
    }
    return jars;
  }

  private void addJar(Path jar) {
    String path = PathText.real(jar);
    try {
      Jar.open(path);
    } catch (IOException e) {
      String name = PathText.relative(root, PathText.of(jar));
      throw new SourceException(Diagnostic.error(name, "cannot read this jar: " + e.getMessage()));
    }
    jars.add(path);
    addPackages(path);
  }

  private void addPackages(String jar) {
    for (String layout : LAYOUTS) {
      addPackagesBelow(jar + Jar.RESOURCES + layout, 0);
    }
  }

  /** A {@code package.json} below a package's own, as {@code preact/hooks} has, is part of it. */
  private void addPackagesBelow(String folder, int depth) {
    String name = packageNameAt(folder);
    if (name != null) {
      String place = Search.NODE_MODULES + "/" + name;
      if (!mounts.containsKey(place) && !Disk.exists(PathText.join(root, place))) {
        mounts.put(place, folder);
      }
    } else if (depth < MAX_DEPTH) {
      for (String child : sortedNames(folder)) {
        if (Disk.isFolder(folder + "/" + child)) {
          addPackagesBelow(folder + "/" + child, depth + 1);
        }
      }
    }
  }

  private @Nullable String packageNameAt(String folder) {
    String path = folder + "/package.json";
    Stamp stamp = Stamp.of(path);
    if (stamp.kind() != FileKind.FILE) {
      return null;
    }
    byte[] content = FileContent.read(path, PathText.relative(root, path), stamp);
    try {
      Map<String, Object> fields =
          Json.object(Json.parse(Source.decode(path, content), Set.of("name")));
      return fields != null && fields.get("name") instanceof String name && isPackageName(name)
          ? name
          : null;
    } catch (SourceException e) {
      // Every jar of a class path comes here, and one that no module uses must fail no build.
      return null;
    }
  }

  /** Whether it is {@code name} or {@code @scope/name}, and so leads to no other folder. */
  private static boolean isPackageName(String name) {
    return !name.isEmpty()
        && !name.startsWith(".")
        && name.indexOf('\\') < 0
        && name.indexOf('\0') < 0
        && name.startsWith("@") == name.contains("/")
        && Specifiers.packageName(name).equals(name)
        && PathText.normalize(name).equals(name);
  }

  private static String[] sortedNames(String folder) {
    String[] names = Disk.list(folder);
    if (names == null) {
      return new String[0];
    }
    Arrays.sort(names);
    return names;
  }

  /** The Maven artifacts that would hold a package, in the words of a message. */
  public static String artifactsOf(String specifier) {
    String name = Specifiers.packageName(specifier);
    int slash = name.indexOf('/');
    if (slash < 0) {
      return "org.webjars.npm:" + name + " or org.mvnpm:" + name;
    }
    String scope = name.substring(1, slash);
    String own = name.substring(slash + 1);
    return "org.webjars.npm:" + scope + "__" + own + " or org.mvnpm.at." + scope + ":" + own;
  }
}
