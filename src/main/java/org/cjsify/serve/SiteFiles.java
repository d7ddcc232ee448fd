package org.cjsify.serve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.output.BuiltFile;
import org.cjsify.output.BuiltFile.Role;
import org.cjsify.source.Rope;
import org.jspecify.annotations.Nullable;

/**
 * The files of one good build, by name, and the earlier names that open pages may still ask for.
 * Immutable.
 *
 * <p>A change to styles renames the scripts that name them, but a page goes on running the old
 * scripts. A chunk that it then loads must import what the page already has, or modules would run
 * twice. So an old script is served as it was, and an old stylesheet's name gives the new styles.
 */
final class SiteFiles {
  static final SiteFiles NONE = new SiteFiles(List.of(), null);

  /** A page that was sent just before a build finds its files for this many more. */
  private static final int BUILDS_KEPT = 8;

  /** Where a name stood among the hashed names of an earlier build of the same code. */
  private record Renamed(List<String> names, int position) {}

  final Version version;

  private final Map<String, Rope> files = new HashMap<>();
  private final HashedNames hashedNames;
  private final Map<String, Renamed> renamed = new HashMap<>();

  /** The hashed files of this build and of the last few, newest first. */
  private final List<Map<String, Rope>> hashedFiles = new ArrayList<>();

  SiteFiles(List<BuiltFile> outputs, @Nullable SiteFiles previous) {
    List<BuiltFile> site = outputs.stream().filter(SiteFiles::isOfSite).toList();
    Map<String, Rope> hashed = new HashMap<>();
    List<String> linked = new ArrayList<>();
    for (BuiltFile file : site) {
      if (isHashed(file)) {
        hashed.put(file.name(), file.content());
        if (isLinked(file.name())) {
          linked.add(file.name());
        }
      }
      if (file.role() != Role.PUBLIC) {
        files.put(file.name(), file.content());
      }
    }
    hashedFiles.add(hashed);
    hashedNames = new HashedNames(linked);
    version = Version.of(site, hashedNames);
    if (previous != null) {
      inherit(previous);
    }
  }

  private void inherit(SiteFiles previous) {
    for (Map<String, Rope> earlier : previous.hashedFiles) {
      if (hashedFiles.size() <= BUILDS_KEPT
          && !earlier.keySet().equals(hashedFiles.get(0).keySet())) {
        hashedFiles.add(earlier);
      }
    }
    if (previous.version.code().equals(version.code())) {
      renamed.putAll(previous.renamed);
      List<String> names = previous.hashedNames.names();
      for (int i = 0; i < names.size(); i++) {
        if (!files.containsKey(names.get(i))) {
          renamed.put(names.get(i), new Renamed(names, i));
        }
      }
    }
  }

  private static boolean isOfSite(BuiltFile file) {
    return file.role() != Role.REPORT && file.role() != Role.MANIFEST;
  }

  static boolean isHashed(BuiltFile file) {
    String name = file.name();
    return file.role() != Role.PUBLIC
        && file.role() != Role.PAGE
        && name.startsWith("assets/")
        && name.lastIndexOf('/') < name.lastIndexOf('-')
        && name.lastIndexOf('-') < name.lastIndexOf('.');
  }

  /** Whether a change to styles alone may rename this hashed file. */
  static boolean isLinked(String name) {
    return name.endsWith(".js") || name.endsWith(".css");
  }

  boolean has(String name) {
    return files.containsKey(name);
  }

  byte @Nullable [] read(String name) {
    Rope content = files.get(name);
    return content == null ? readHashed(name) : content.toArray();
  }

  /** A file whose name has a hash. Such a name cannot go stale, even while the build fails. */
  byte @Nullable [] readHashed(String name) {
    Renamed old = files.containsKey(name) ? null : renamed.get(name);
    Rope successor = old == null ? null : files.get(hashedNames.names().get(old.position()));
    if (old != null && successor != null) {
      byte[] content = successor.toArray();
      return name.endsWith(".css") ? content : hashedNames.withHashesOf(old.names(), content);
    }
    for (Map<String, Rope> build : hashedFiles) {
      Rope content = build.get(name);
      if (content != null) {
        return content.toArray();
      }
    }
    return null;
  }
}
