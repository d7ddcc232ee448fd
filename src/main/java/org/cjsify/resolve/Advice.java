package org.cjsify.resolve;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cjsify.fs.Disk;
import org.cjsify.fs.FileKind;
import org.cjsify.fs.Folder;
import org.cjsify.fs.Jar;
import org.cjsify.fs.PathText;
import org.cjsify.fs.Root;
import org.cjsify.fs.Stamp;
import org.cjsify.resolve.Search.Scope;
import org.cjsify.resolve.SubpathMap.Match;
import org.cjsify.source.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Says why a request failed, and what would mend it. */
final class Advice {
  private final Root root;
  private final List<String> suffixes = new ArrayList<>(List.of(""));

  Advice(Root root, List<String> extensions) {
    this.root = root;
    suffixes.addAll(extensions);
  }

  static String serverOnly(String specifier) {
    String name = Specifiers.canonical(specifier);
    return "it is a Node core module with no browser version; pass -a "
        + name
        + ": to leave it out, or --no-node to build for Node";
  }

  static String badBrowser(Scope scope, String replacement) {
    return "the \"browser\" field of "
        + manifest(scope)
        + " replaces it with '"
        + replacement
        + "', which is not found";
  }

  static String unmatched(Scope scope, String field, String key, Match match) {
    String where = "the \"" + field + "\" field of " + manifest(scope);
    String refused =
        "'" + key + (field.equals("exports") ? "' is not exported" : "' is not defined");
    return switch (match.status()) {
      case FOUND -> where + " leads to '" + match.target() + "', and there is no such file";
      case UNLISTED, HIDDEN -> refused + " by " + where;
      case NO_CONDITION -> refused + " for this platform and kind of request by " + where;
      case INVALID -> where + " has no valid target for '" + key + "'";
    };
  }

  static Diagnostic outsideRange(Scope asker, String name, String range, String version) {
    String who = (asker.json().text("name") + " " + asker.json().text("version")).strip();
    String wanted = who + " asks for " + name + " " + range;
    return Diagnostic.warning(
        manifest(asker),
        wanted + ", but the jars have " + version + "; declare a version of it that fits");
  }

  private static String manifest(Scope scope) {
    return scope.folder().nameOf("package.json");
  }

  /** A remark on a name that nothing has, or empty. It reads the disk afresh, and is not cached. */
  String onMissing(Folder from, String specifier) {
    if (specifier.isEmpty()) {
      return "";
    }
    if (Specifiers.isBare(specifier)) {
      return onMissingPackage(from, specifier);
    }
    String remark = onPath(Specifiers.isRelative(specifier) ? from.path : root.path, specifier);
    return remark == null && PathText.isAbsolute(specifier)
        ? orEmpty(onPath("/", specifier))
        : orEmpty(remark);
  }

  private static String orEmpty(@Nullable String remark) {
    return remark == null ? "" : remark;
  }

  private String onMissingPackage(Folder from, String specifier) {
    String name = Specifiers.packageName(specifier);
    for (Folder at = from; at != null; at = at.parent) {
      String modules = PathText.join(at.path, Search.NODE_MODULES);
      String remark = onPath(modules, specifier);
      if (remark != null) {
        return remark;
      }
      if (Disk.isFolder(PathText.join(modules, name))) {
        return "the package '" + name + "' is installed, but has no such file";
      }
    }
    String mounted = root.mountedAs(Search.NODE_MODULES + "/" + name);
    if (mounted != null) {
      return "the package '" + name + "' is in " + jarName(mounted) + ", but has no such file";
    }
    String remark = onPath(root.path, specifier);
    if (remark != null) {
      return remark;
    }
    for (String suffix : suffixes) {
      if (Disk.exists(PathText.join(from.path, specifier + suffix))) {
        return "did you mean './" + specifier + "'?";
      }
    }
    if (specifier.startsWith("#")) {
      return "the nearest package.json has no \"imports\" field";
    }
    if (name.indexOf(':') >= 0) {
      return "a URL cannot be bundled";
    }
    String artifacts = JarPackages.artifactsOf(name);
    return "the package '"
        + name
        + (root.jars.isEmpty()
            ? "' is not installed; try npm install " + name + ", or with Maven add " + artifacts
            : "' is in none of the jars; add the dependency " + artifacts);
  }

  private static String jarName(String mounted) {
    String jar = mounted.substring(0, mounted.lastIndexOf(Jar.RESOURCES));
    return jar.substring(jar.lastIndexOf('/') + 1);
  }

  /** What stands at or near a path, if that explains why it gave no module. */
  private @Nullable String onPath(String base, String path) {
    String[] segments = PathText.normalize(path).split("/", -1);
    String reached = base;
    boolean otherCase = false;
    for (int i = 0; i < segments.length; i++) {
      String segment = segments[i];
      String actual =
          segment.isEmpty() || segment.equals("..")
              ? segment
              : spelling(reached, segment, i == segments.length - 1 ? suffixes : List.of(""));
      if (actual == null) {
        boolean forbidden = Disk.isFolder(reached) && !Disk.isSearchable(reached);
        return forbidden ? "permission to look in " + nameOf(reached) + " is denied" : null;
      }
      otherCase |= !actual.startsWith(segment);
      reached = PathText.join(reached, actual);
    }
    return otherCase
        ? "did you mean " + nameOf(reached) + "? The letter case differs"
        : onUnusable(reached);
  }

  private static @Nullable String spelling(String folder, String segment, List<String> endings) {
    String[] names = Disk.list(folder);
    if (names == null) {
      return null;
    }
    Arrays.sort(names);
    String near = null;
    for (String ending : endings) {
      String wanted = segment + ending;
      for (String name : names) {
        if (name.equals(wanted)) {
          return name;
        }
        near = near == null && name.equalsIgnoreCase(wanted) ? name : near;
      }
    }
    return near;
  }

  private @Nullable String onUnusable(String path) {
    FileKind kind = Stamp.of(path).kind();
    if (kind == FileKind.FOLDER) {
      return "the folder " + nameOf(path) + " has no index file, nor a \"main\" that exists";
    }
    if (kind == FileKind.SPECIAL) {
      return nameOf(path) + " is not a regular file";
    }
    if (kind == FileKind.FILE) {
      return null;
    }
    if (!isLink(path)) {
      return kind == FileKind.UNKNOWN ? "permission to read " + nameOf(path) + " is denied" : null;
    }
    return nameOf(path)
        + (kind == FileKind.ABSENT
            ? " is a link to nothing"
            : " is a link that goes round in a loop, or somewhere forbidden");
  }

  private static boolean isLink(String path) {
    try {
      return Disk.isLink(Path.of(path));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private String nameOf(String path) {
    String name = PathText.normalize(root.nameOf(path));
    return name.isEmpty() ? "." : name;
  }
}
