package org.cjsify.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cjsify.fs.Fact;
import org.cjsify.fs.FileTree;
import org.cjsify.fs.Folder;
import org.cjsify.fs.PathText;
import org.cjsify.fs.Trail;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.SourceException;
import org.cjsify.source.TypeScriptFiles;
import org.jspecify.annotations.Nullable;

/**
 * Finds files, folders and packages by path, for one request, and keeps the trail of all that it
 * looks at. A broken {@code package.json} ends it with a {@link SourceException}.
 */
final class Search {
  static final String NODE_MODULES = "node_modules";

  /** A {@code package.json} and the folder that it governs. */
  record Scope(Folder folder, PackageJson json) {
    String pathOf(Fact file) {
      return PathText.below(file.path(), folder.path);
    }
  }

  final FileTree tree;
  final Trail trail = new Trail();

  /** Warnings about the {@code package.json} files that were read. */
  final List<Diagnostic> notes = new ArrayList<>();

  /** Whether a package's {@code module} comes ahead of its {@code main}. */
  boolean moduleFirst;

  /** Whether that made a {@code module} field the answer. */
  boolean tookModuleField;

  /** The rules that stand in for those of scripts, if a stylesheet asks. */
  @Nullable StyleSearch style;

  /** Whether TypeScript and JSX files are tried, where a path means no other file. */
  boolean findsTypeScript;

  /** Whether they are tried first, outside packages. */
  boolean prefersTypeScript;

  private final Map<Fact, PackageJson> parsed;
  private final List<String> extensions;
  private final boolean browser;

  Search(FileTree tree, Map<Fact, PackageJson> parsed, List<String> extensions, boolean browser) {
    this.tree = tree;
    this.parsed = parsed;
    this.extensions = extensions;
    this.browser = browser;
  }

  @Nullable Folder folder(Folder from, String path) {
    return tree.findFolder(from, path, trail);
  }

  @Nullable Fact exactFile(Folder from, String path) {
    return tree.findFile(from, path, trail);
  }

  /** The file that a path means: itself, with an extension, or as a folder. */
  @Nullable Fact fileOrFolder(Folder from, String path) {
    return style != null ? style.fileOrFolder(from, withoutDetours(path)) : load(from, path, true);
  }

  private @Nullable Fact load(Folder from, String written, boolean readPackage) {
    String path = withoutDetours(written);
    int slash = path.lastIndexOf('/');
    Folder parent = slash < 0 ? from : folder(from, path.substring(0, slash + 1));
    if (parent == null) {
      return null;
    }
    String last = path.substring(slash + 1);
    if (!namesFolder(last)) {
      Fact file = tree.findChild(parent, last, trail);
      file = file != null ? file : withExtension(parent, last);
      file = file != null ? file : sourceOf(parent, last);
      if (file != null) {
        return file;
      }
    }
    Folder folder = folder(parent, last);
    Fact inside = folder == null ? null : readPackage ? mainOf(folder) : indexOf(folder);
    return inside != null || namesFolder(last) ? inside : withLateExtension(parent, last);
  }

  /** The TypeScript that a path of missing JavaScript stands for. */
  @Nullable Fact sourceOf(Folder from, String path) {
    return findsTypeScript ? firstOf(from, "", TypeScriptFiles.sourcesOf(path)) : null;
  }

  private @Nullable Fact indexOf(Folder folder) {
    Fact file = withExtension(folder, "index");
    return file != null ? file : withLateExtension(folder, "index");
  }

  private @Nullable Fact withLateExtension(Folder folder, String stem) {
    return findsTypeScript ? firstOf(folder, stem, TypeScriptFiles.EXTENSIONS) : null;
  }

  private static boolean namesFolder(String lastSegment) {
    return lastSegment.isEmpty() || lastSegment.equals(".") || lastSegment.equals("..");
  }

  /** Node cancels {@code a/..} as text, whether or not {@code a} exists or is a link. */
  private static String withoutDetours(String path) {
    int start = 0;
    while (path.startsWith("../", start)) {
      start += 3;
    }
    if (path.indexOf("/..", start) < 0) {
      return path;
    }
    boolean folderOnly = namesFolder(path.substring(path.lastIndexOf('/') + 1));
    String normal = PathText.normalize(path) + (folderOnly ? "/" : "");
    return path.startsWith("/") ? "/" + normal : PathText.isAbsolute(path) ? normal : "./" + normal;
  }

  private @Nullable Fact withExtension(Folder folder, String stem) {
    boolean typeScriptFirst = prefersTypeScript && !folder.inPackage;
    Fact file = typeScriptFirst ? firstOf(folder, stem, TypeScriptFiles.PREFERRED) : null;
    return file != null ? file : firstOf(folder, stem, extensions);
  }

  private @Nullable Fact firstOf(Folder folder, String stem, List<String> endings) {
    for (String ending : endings) {
      Fact file = exactFile(folder, stem.concat(ending));
      if (file != null) {
        return file;
      }
    }
    return null;
  }

  private @Nullable Fact mainOf(Folder folder) {
    PackageJson json = packageJson(folder);
    Fact file = null;
    if (json != null) {
      file = browser ? field(folder, json.text("browser")) : null;
      if (file == null && moduleFirst) {
        file = field(folder, json.text("module"));
        tookModuleField |= file != null;
      }
      file = file != null ? file : field(folder, json.text("main"));
      file = file != null ? file : field(folder, json.text("module"));
    }
    return file != null ? file : indexOf(folder);
  }

  private @Nullable Fact field(Folder folder, String path) {
    if (path.isEmpty()) {
      return null;
    }
    String normal = PathText.normalize(path);
    return load(folder, normal.isEmpty() ? "." : normal, false);
  }

  @Nullable PackageJson packageJson(Folder folder) {
    Fact file = tree.findChild(folder, "package.json", trail);
    if (file == null) {
      return null;
    }
    PackageJson json = parsed.get(file);
    if (json == null) {
      json = parseOnce(file);
    }
    Diagnostic problem = json.problem;
    if (problem != null && problem.isError()) {
      throw new SourceException(problem);
    }
    if (problem != null) {
      notes.add(problem);
    }
    return json;
  }

  private PackageJson parseOnce(Fact file) {
    synchronized (file) {
      PackageJson json = parsed.get(file);
      if (json == null) {
        json = PackageJson.read(file);
        parsed.put(file, json);
      }
      return json;
    }
  }

  static boolean isNodeModules(Folder folder) {
    return folder.path.endsWith("/node_modules");
  }

  /** The nearest {@code package.json}. As in Node, the search ends at a {@code node_modules}. */
  @Nullable Scope scopeOf(@Nullable Folder start) {
    for (Folder at = start; at != null && !isNodeModules(at); at = at.parent) {
      PackageJson json = packageJson(at);
      if (json != null) {
        return new Scope(at, json);
      }
    }
    return null;
  }

  /** The {@code package.json} whose {@code browser} object governs a folder, if any does. */
  @Nullable Scope browserScopeOf(Folder folder) {
    Scope scope = browser ? scopeOf(folder) : null;
    while (scope != null && scope.json.browserMap == null) {
      // All below an installed package's folder is its own, whatever package.json lies between.
      boolean partOfOuter = scope.folder.inPackage || scope.json.isMarker();
      scope = partOfOuter ? scopeOf(scope.folder.parent) : null;
    }
    return scope;
  }

  /** A file, with what its package says of it. */
  ModuleFile describe(Fact file) {
    Scope scope = scopeOf(file.folder);
    boolean typeModule = scope != null && scope.json.isTypeModule();
    while (scope != null && scope.json.isMarker()) {
      scope = scopeOf(scope.folder.parent);
    }
    SideEffects declared = scope == null ? null : scope.json.sideEffects;
    boolean sideEffects = scope == null || declared == null || declared.arePossibleIn(file, scope);
    boolean coffeeScript1 = scope != null && scope.json.coffeeScript1;
    String name = file.folder.nameOf(file.name);
    return new ModuleFile(name, file, typeModule, sideEffects, coffeeScript1);
  }
}
