package org.cjsify.graph;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.cjsify.fs.GlobFinder;
import org.cjsify.fs.GlobPattern;
import org.cjsify.fs.PathText;
import org.cjsify.fs.RealPaths;
import org.cjsify.fs.Root;
import org.cjsify.source.TypeScriptFiles;
import org.cjsify.unit.Glob;
import org.jspecify.annotations.Nullable;

/** The files that one {@link Glob} matched at one moment. Every walk lists them afresh. */
final class GlobListing {
  /** Each file's request from the importer's folder, by the key that the program knows it under. */
  final Map<String, String> requests = new LinkedHashMap<>();

  /** The files that matched. */
  private final Set<Path> files = new TreeSet<>();

  private final Glob glob;
  private final Root names;
  private final Path root;
  private final Path folder;
  private final @Nullable Path importer;
  private final Collection<Path> skipped;
  private final GlobFinder finder;
  private @Nullable Set<Path> realFolders;

  /**
   * Lists from the real {@code folder} of {@code importer}. No wildcard matches the {@code
   * skipped}.
   */
  GlobListing(
      Glob glob, Root names, Path folder, @Nullable Path importer, Collection<Path> skipped) {
    this.glob = glob;
    this.names = names;
    this.root = Path.of(names.path);
    this.folder = folder;
    this.importer = importer;
    this.skipped = skipped;
    this.finder = new GlobFinder(skipped);
    try {
      if (glob.form().isComputedRequest()) {
        listComputed();
      } else {
        listImportMeta();
      }
    } catch (InvalidPathException expected) {
      // A pattern that is no possible path matches nothing.
    }
  }

  /** A file's key is the specifier that the program computes for it. */
  private void listComputed() {
    for (String pattern : glob.patterns()) {
      if (pattern.startsWith(Glob.CONSTANT)) {
        String specifier = pattern.substring(Glob.CONSTANT.length());
        requests.put(specifier, specifier);
        continue;
      }
      listComputed(pattern, extensionOf(pattern));
      // TypeScript asks for ./a.js, and means ./a.ts.
      for (String source :
          isFromTypeScript() ? TypeScriptFiles.sourcesOf(pattern) : List.<String>of()) {
        listComputed(source, extensionOf(pattern));
      }
    }
  }

  /** Adds the files that match, under the extension that the program gives them. */
  private void listComputed(String pattern, String asked) {
    String base = pattern.substring(0, pattern.lastIndexOf('/', pattern.indexOf('*')) + 1);
    Path start = folder.resolve(base).normalize();
    for (String path :
        GlobPattern.ofStars(pattern.substring(base.length())).find(onDisk(start), finder)) {
      // A native addon cannot be bundled, and the program may never ask for it.
      if (!path.endsWith(".node") && !TypeScriptFiles.isDeclaration(path)) {
        String key = base + path.substring(0, path.lastIndexOf('.')) + asked;
        files.add(start.resolve(path));
        requests.putIfAbsent(key + glob.query(), base + path + glob.query());
      }
    }
  }

  private static String extensionOf(String name) {
    return name.substring(Math.max(name.lastIndexOf('.'), 0));
  }

  private boolean isFromTypeScript() {
    return importer != null
        && TypeScriptFiles.EXTENSIONS.contains(extensionOf(importer.toString()));
  }

  /** As in Vite, keys start from the root if any pattern does, and no file matches its own glob. */
  private void listImportMeta() {
    Map<String, Path> sorted = new TreeMap<>();
    boolean rooted = false;
    for (String written : glob.patterns()) {
      if (!written.startsWith("!")) {
        rooted |= !written.startsWith(".");
        GlobPattern pattern = new GlobPattern(written);
        Path start = startOf(pattern);
        for (String path : pattern.find(onDisk(start), finder)) {
          sorted.put(PathText.of(start.resolve(path)), start.resolve(path));
        }
      }
    }
    for (String written : glob.patterns()) {
      if (written.startsWith("!")) {
        exclude(written.substring(1), sorted.values());
      }
    }
    sorted.values().remove(importer);
    for (Path file : sorted.values()) {
      String request = withDot(PathText.relative(folder, file));
      String fromRoot = PathText.relative(root, file);
      String key = !rooted ? request : fromRoot.startsWith("../") ? fromRoot : "/" + fromRoot;
      files.add(file);
      requests.put(key, request + glob.query());
    }
  }

  private void exclude(String written, Collection<Path> matches) {
    GlobPattern pattern = new GlobPattern(written);
    Path start = startOf(pattern);
    boolean anywhere = written.startsWith("**");
    matches.removeIf(
        file ->
            (anywhere || file.startsWith(start))
                && pattern.matches(PathText.relative(start, file)));
  }

  private Path startOf(GlobPattern pattern) {
    boolean relative = pattern.base.startsWith(".");
    return (relative ? folder.resolve(pattern.base) : root.resolve("./" + pattern.base))
        .normalize();
  }

  /** A folder in {@code node_modules} may be one of a jar's. */
  private Path onDisk(Path start) {
    return names.hasMounts() && start.startsWith(root)
        ? Path.of(names.pathOf(PathText.relative(root, start)))
        : start;
  }

  private static String withDot(String path) {
    return path.startsWith("../") ? path : "./" + path;
  }

  /** The real folders, present or not, in which a new or lost file could change this list. */
  synchronized Set<Path> folders() {
    if (realFolders == null) {
      realFolders = new HashSet<>();
      for (Path listed : finder.folders()) {
        realFolders.add(RealPaths.folder(listed));
      }
    }
    return realFolders;
  }

  /** Whether a change at this real path has changed the list, or the folders to watch for it. */
  boolean isChangedBy(Path path) {
    boolean near = folders().contains(path.resolveSibling(""));
    for (Path listed : folders()) {
      near |= listed.startsWith(path);
    }
    return near && !changes().isEmpty();
  }

  /** Lists again, and gives the files and folders that only one of the two lists has. */
  Set<Path> changes() {
    GlobListing now = new GlobListing(glob, names, folder, importer, skipped);
    Set<Path> changed = difference(files, now.files);
    changed.addAll(difference(finder.folders(), now.finder.folders()));
    return changed;
  }

  private static Set<Path> difference(Set<Path> these, Set<Path> those) {
    Set<Path> difference = new LinkedHashSet<>(these);
    for (Path path : those) {
      if (!difference.remove(path)) {
        difference.add(path);
      }
    }
    return difference;
  }
}
