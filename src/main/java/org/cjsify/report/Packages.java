package org.cjsify.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.cjsify.builtin.BuiltIns;
import org.cjsify.source.Json;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/** The packages that a bundle's modules belong to. */
final class Packages {
  private static final String INSTALLED = "node_modules/";
  private static final String PACKED = BuiltIns.PREFIX + "npm/";

  /** One installed or built-in copy of a package. */
  static final class Copy {
    final String folder;
    final String name;
    final @Nullable String version;
    long bytes;

    private Copy(String folder, String name, @Nullable String version) {
      this.folder = folder;
      this.name = name;
      this.version = version;
    }
  }

  private final Report.Manifests manifests;
  private final Map<String, Copy> byFolder = new LinkedHashMap<>();

  Packages(Report.Manifests manifests) {
    this.manifests = manifests;
  }

  /** Counts a module towards its package, and gives that; null if it is in none. */
  @Nullable Copy add(String module, long bytes) {
    boolean packed = module.startsWith(PACKED);
    int nameStart = packed ? PACKED.length() : installedNameStart(module);
    int nameEnd = nameStart < 0 ? -1 : nameEnd(module, nameStart);
    if (nameEnd < 0) {
      return null;
    }
    String folder = module.substring(0, nameEnd);
    Copy copy = byFolder.get(folder);
    if (copy == null) {
      String name = folder.substring(nameStart);
      copy = packed ? packed(folder, name) : installed(folder, name);
      byFolder.put(folder, copy);
    }
    copy.bytes += bytes;
    return copy;
  }

  Collection<Copy> all() {
    return byFolder.values();
  }

  /** The copies of each package that is there in more than one version, by its name. */
  Map<String, List<Copy>> duplicates() {
    Map<String, List<Copy>> byName = new TreeMap<>();
    for (Copy copy : all()) {
      if (copy.bytes > 0 && copy.version != null) {
        byName.computeIfAbsent(copy.name, name -> new ArrayList<>()).add(copy);
      }
    }
    byName.values().removeIf(copies -> copies.stream().map(c -> c.version).distinct().count() < 2);
    return byName;
  }

  /** Just after the last folder called node_modules, or -1. */
  private static int installedNameStart(String module) {
    int folder = ("/" + module).lastIndexOf("/" + INSTALLED);
    return folder < 0 ? -1 : folder + INSTALLED.length();
  }

  private static int nameEnd(String module, int nameStart) {
    int slash = module.indexOf('/', nameStart);
    return slash >= 0 && module.charAt(nameStart) == '@' ? module.indexOf('/', slash + 1) : slash;
  }

  private static Copy packed(String folder, String nameAndVersion) {
    int at = nameAndVersion.lastIndexOf('@');
    return new Copy(folder, nameAndVersion.substring(0, at), nameAndVersion.substring(at + 1));
  }

  /** The manifest's name wins over the folder's, which may be an alias that npm was given. */
  private Copy installed(String folder, String folderName) {
    Map<String, Object> manifest = manifest(folder);
    return new Copy(
        folder,
        manifest.get("name") instanceof String name ? name : folderName,
        manifest.get("version") instanceof String version ? version : null);
  }

  private Map<String, Object> manifest(String folder) {
    Source text = manifests.read(folder + "/package.json");
    try {
      Map<String, Object> members =
          text == null ? null : Json.object(Json.parse(text, Set.of("name", "version")));
      return members == null ? Map.of() : members;
    } catch (SourceException e) {
      // The build did without this manifest, so its report can too.
      return Map.of();
    }
  }
}
