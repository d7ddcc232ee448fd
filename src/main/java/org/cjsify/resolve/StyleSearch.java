package org.cjsify.resolve;

import java.util.List;
import org.cjsify.fs.Fact;
import org.cjsify.fs.Folder;
import org.cjsify.fs.PathText;
import org.cjsify.resolve.Search.Scope;
import org.cjsify.resolve.SubpathMap.Match;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/**
 * Where the requests of stylesheets differ from those of scripts: in the names that a path may
 * stand for, and in the fields and conditions of packages. {@link Lookup} does the rest.
 */
final class StyleSearch {
  private static final List<String> CSS_FIELDS = List.of("style", "main");
  private static final List<String> SASS_FIELDS = List.of("sass", "style", "main");
  private static final List<String> CSS_CONDITIONS = List.of("style", "browser", "default");
  private static final List<String> SASS_CONDITIONS = List.of("sass", "style", "default");

  private final Search search;
  private final StyleRequest kind;
  private final boolean sass;

  StyleSearch(Search search, StyleRequest kind) {
    this.search = search;
    this.kind = kind;
    sass = kind == StyleRequest.SASS || kind == StyleRequest.SASS_IMPORT;
  }

  Outcome resolve(Lookup lookup, Folder from, String path) {
    if (kind == StyleRequest.TOOL) {
      return tool(from, path);
    }
    if (path.startsWith("/")) {
      return lookup.resolve(search.tree.root, "." + path);
    }
    if (!Specifiers.isBare(path)) {
      return lookup.resolve(from, path);
    }
    // Sass has looked beside the file already, by the time that it asks for a bare name.
    Outcome outcome = sass ? lookup.resolve(from, path) : lookup.resolve(from, "./" + path);
    if (!sass && outcome.kind() == Outcome.Kind.NOT_FOUND) {
      outcome = lookup.resolveOptionalDependency(from, path);
    }
    return outcome.module() == null && path.startsWith("~") && path.length() > 1
        ? lookup.resolveOptionalDependency(from, path.substring(1))
        : outcome;
  }

  private Outcome tool(Folder from, String name) {
    for (Folder at = from; at != null; at = at.parent) {
      Folder folder = search.folder(at, Search.NODE_MODULES + "/" + name);
      Fact manifest = folder == null ? null : search.exactFile(folder, "package.json");
      PackageJson json = folder == null ? null : search.packageJson(folder);
      // A program cannot be run from inside a jar.
      if (manifest != null && json != null && !manifest.folder.mounted) {
        return new Outcome(
            Outcome.Kind.MODULE, search.describe(manifest), "", json.text("version"));
      }
    }
    return Outcome.notFound(name);
  }

  /** The file that a path means: itself, under a longer name, or as a folder. */
  @Nullable Fact fileOrFolder(Folder from, String path) {
    Fact file = file(from, path);
    Folder folder = file != null || kind == StyleRequest.URL ? null : search.folder(from, path);
    return folder == null ? file : mainOf(folder);
  }

  private @Nullable Fact mainOf(Folder folder) {
    PackageJson json = search.packageJson(folder);
    for (String field : sass ? SASS_FIELDS : CSS_FIELDS) {
      String path = json == null ? "" : PathText.normalize(json.text(field));
      Fact file = path.isEmpty() ? null : file(folder, path);
      if (file != null && isStylesheet(file.name)) {
        return file;
      }
    }
    return file(folder, "index");
  }

  /** What {@code exports} gives, or null to look in the package's folder, as other tools do. */
  @Nullable Fact exported(Scope scope, Object exports, String subpath) {
    for (String extension : sass ? List.of("", ".scss", ".sass", ".css") : List.of("", ".css")) {
      List<String> conditions = sass ? SASS_CONDITIONS : CSS_CONDITIONS;
      Match match = SubpathMap.exported(exports, subpath + extension, conditions, true);
      Fact file =
          match.status() == SubpathMap.Status.FOUND
              ? fileOrFolder(scope.folder(), Specifiers.pathOfUrl(match.target()))
              : null;
      if (file != null && (kind == StyleRequest.URL || isStylesheet(file.name))) {
        return file;
      }
    }
    return null;
  }

  private static boolean isStylesheet(String name) {
    return PathText.hasExtension(name, ".css")
        || PathText.hasExtension(name, ".scss")
        || PathText.hasExtension(name, ".sass");
  }

  private @Nullable Fact file(Folder from, String path) {
    int slash = path.lastIndexOf('/');
    Folder folder = slash < 0 ? from : search.folder(from, path.substring(0, slash + 1));
    String name = path.substring(slash + 1);
    if (folder == null || name.isEmpty() || name.equals(".") || name.equals("..")) {
      return null;
    }
    if (sass) {
      return sassFile(folder, name);
    }
    Fact file = search.exactFile(folder, name);
    return file != null || kind == StyleRequest.URL
        ? file
        : search.exactFile(folder, name + ".css");
  }

  private @Nullable Fact sassFile(Folder folder, String name) {
    int dot = isStylesheet(name) ? name.lastIndexOf('.') : name.length();
    String stem = name.substring(0, dot);
    String extension = name.substring(dot);
    Fact twin =
        kind == StyleRequest.SASS_IMPORT ? sassFile(folder, stem + ".import", extension) : null;
    return twin != null ? twin : sassFile(folder, stem, extension);
  }

  private @Nullable Fact sassFile(Folder folder, String stem, String extension) {
    if (!extension.isEmpty()) {
      return partial(folder, stem + extension);
    }
    Fact file = only(partial(folder, stem + ".sass"), partial(folder, stem + ".scss"));
    return file != null ? file : partial(folder, stem + ".css");
  }

  private @Nullable Fact partial(Folder folder, String name) {
    return only(search.exactFile(folder, "_" + name), search.exactFile(folder, name));
  }

  private static @Nullable Fact only(@Nullable Fact one, @Nullable Fact other) {
    if (one == null || other == null || one == other) {
      return one != null ? one : other;
    }
    String both = one.folder.nameOf(one.name) + " or " + other.folder.nameOf(other.name);
    throw new SourceException(Diagnostic.error(null, "this could mean " + both));
  }
}
