package org.cjsify.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cjsify.builtin.BuiltIns;
import org.cjsify.fs.Fact;
import org.cjsify.fs.Folder;
import org.cjsify.fs.PathText;
import org.cjsify.fs.Root;
import org.cjsify.resolve.Outcome.Kind;
import org.cjsify.resolve.Overrides.Alias;
import org.cjsify.resolve.Search.Scope;
import org.cjsify.resolve.SubpathMap.Match;
import org.cjsify.resolve.SubpathMap.Status;
import org.cjsify.source.Json;
import org.cjsify.source.TypeScriptFiles;
import org.cjsify.tsconfig.PathMap;
import org.jspecify.annotations.Nullable;

/** The rules of resolution, applied to one request. Null from a step means "try the next". */
final class Lookup {
  private static final String SPIDER_CHANNELS = "spider-channels";

  private final ResolveOptions options;
  private final Overrides overrides;
  private final Search search;
  private final Folder root;
  private final boolean imported;

  /** Whether a bare name that nothing else answers is looked for in the root. */
  private boolean triesRoot = true;

  /** The aliases being followed, outermost first. */
  private final List<String> aliasChain = new ArrayList<>();

  /** The {@code browser} entries that were followed; each applies once. */
  private final List<String> redirects = new ArrayList<>();

  Lookup(ResolveOptions options, Overrides overrides, Search search, boolean imported) {
    this.options = options;
    this.overrides = overrides;
    this.search = search;
    this.imported = imported;
    root = search.tree.root;
  }

  Outcome resolve(Folder from, String specifier) {
    Outcome outcome = overrides.standIn(specifier);
    if (outcome == null && !specifier.isEmpty()) {
      outcome = Specifiers.isBare(specifier) ? name(from, specifier) : path(from, specifier);
    }
    return outcome != null ? outcome : Outcome.notFound(specifier);
  }

  /** Resolves what a package can do without. The project's own files must not stand in for it. */
  Outcome resolveOptionalDependency(Folder from, String specifier) {
    triesRoot = false;
    return resolve(from, specifier);
  }

  /** The paths of a {@code tsconfig.json} come after the user's options, and before all else. */
  Outcome resolveWithPaths(Folder from, String specifier, PathMap paths) {
    Outcome outcome = overrides.standIn(specifier);
    outcome = outcome != null ? outcome : aliasName(specifier);
    outcome = outcome != null ? outcome : replaceName(from, specifier);
    if (outcome != null) {
      return outcome;
    }
    for (String path : paths.candidates(specifier)) {
      Fact file = search.fileOrFolder(root, path);
      if (file != null && !TypeScriptFiles.isDeclaration(file.name)) {
        return found(file);
      }
    }
    return resolve(from, specifier);
  }

  /** An entry is the file that the user named, unless an alias gives another. */
  Outcome entry(Fact file) {
    Alias alias = overrides.aliasOfFile(file);
    if (alias == null) {
      return bundle(file);
    }
    Outcome replaced = follow(alias, "");
    return switch (replaced.kind()) {
      case MODULE, UNAVAILABLE, FAILED -> replaced;
      default -> bundle(file);
    };
  }

  private @Nullable Outcome path(Folder from, String specifier) {
    Fact file = fileAt(from, specifier);
    if (file == null && imported) {
      file = fileAt(from, Specifiers.pathOfUrl(specifier));
    }
    return file != null ? found(file) : replaceAbsentFile(from, specifier);
  }

  private @Nullable Fact fileAt(Folder from, String path) {
    if (Specifiers.isRelative(path)) {
      return search.fileOrFolder(from, path);
    }
    // The root comes first, so that /lib/a does not depend on what this machine keeps in /lib.
    Fact file = search.fileOrFolder(root, "." + path);
    return file != null ? file : search.fileOrFolder(root, path);
  }

  private @Nullable Outcome name(Folder from, String specifier) {
    if (specifier.startsWith(BuiltIns.PREFIX)) {
      return builtIn(specifier);
    }
    Outcome outcome = aliasName(specifier);
    outcome = outcome != null ? outcome : replaceName(from, specifier);
    outcome = outcome != null || search.style != null ? outcome : core(from, specifier);
    outcome = outcome != null ? outcome : internalImport(from, specifier);
    outcome = outcome != null ? outcome : ownPackage(from, specifier);
    outcome = outcome != null || !options.packages() ? outcome : installed(from, specifier);
    if (outcome == null && (triesRoot || !aliasChain.isEmpty())) {
      outcome = foundIfAny(search.fileOrFolder(root, specifier));
    }
    if (outcome == null && specifier.equals(SPIDER_CHANNELS)) {
      return builtIn(BuiltIns.PREFIX + "spider/channels.js");
    }
    if (outcome == null && (specifier.equals("bizubee lib") || specifier.equals("bizubee utils"))) {
      return builtIn(BuiltIns.PREFIX + "bizubee/lib.js");
    }
    if (outcome == null && !options.packages()) {
      return Outcome.of(Kind.EXTERNAL, specifier, specifier);
    }
    return outcome;
  }

  private static @Nullable Outcome builtIn(String name) {
    return BuiltIns.read(name) == null ? null : Outcome.of(ModuleFile.builtIn(name));
  }

  private @Nullable Outcome core(Folder from, String specifier) {
    boolean scheme = specifier.startsWith(Specifiers.NODE_SCHEME);
    if (!BuiltIns.isCore(specifier) && (!scheme || options.browser())) {
      return scheme ? Outcome.unavailable("Node has no such core module") : null;
    }
    if (!options.browser()) {
      return Outcome.of(Kind.HOST, specifier, "");
    }
    String module = BuiltIns.core(specifier);
    if (module != null) {
      String name = scheme ? specifier : Specifiers.NODE_SCHEME + specifier;
      return new Outcome(Kind.MODULE, ModuleFile.builtIn(module), name, "");
    }
    return from.inPackage ? Outcome.EMPTY : Outcome.unavailable(Advice.serverOnly(specifier));
  }

  private @Nullable Outcome internalImport(Folder from, String specifier) {
    boolean internal = specifier.startsWith("#") && !specifier.endsWith("/");
    Scope scope = internal ? search.scopeOf(from) : null;
    Map<String, Object> imports = scope == null ? null : Json.object(scope.json().value("imports"));
    if (scope == null || imports == null) {
      return null;
    }
    Match match = SubpathMap.find(imports, specifier, options.conditions(), imported);
    if (match.status() != Status.FOUND || match.target().startsWith("./")) {
      return matched(scope, "imports", specifier, match);
    }
    // Node takes a bare target for a package, so one import cannot lead to another.
    return match.target().startsWith("#")
        ? Outcome.notFound(match.target())
        : resolve(scope.folder(), match.target());
  }

  private @Nullable Outcome ownPackage(Folder from, String specifier) {
    Scope scope = search.scopeOf(from);
    boolean own =
        scope != null && scope.json().text("name").equals(Specifiers.packageName(specifier));
    return scope != null && own ? exported(scope, specifier) : null;
  }

  private @Nullable Outcome installed(Folder from, String specifier) {
    for (Folder at = from; at != null; at = at.parent) {
      Folder modules = Search.isNodeModules(at) ? null : search.folder(at, Search.NODE_MODULES);
      Outcome outcome = installedOnDisk(modules, specifier);
      if (outcome != null) {
        return outcome;
      }
    }
    for (String path : options.nodePath()) {
      Outcome outcome = installedOnDisk(search.folder(root, path), specifier);
      if (outcome != null) {
        return outcome;
      }
    }
    return isInJar(specifier) ? inJar(from, specifier) : null;
  }

  /** Jars are mounted in the root's {@code node_modules}, but come after those above it too. */
  private @Nullable Outcome installedOnDisk(@Nullable Folder modules, String specifier) {
    return modules == null || (isInJar(specifier) && modules.path.equals(search.tree.names.modules))
        ? null
        : installedIn(modules, specifier);
  }

  private boolean isInJar(String specifier) {
    Root names = search.tree.names;
    return names.hasMounts()
        && names.mountedAs(Search.NODE_MODULES + "/" + Specifiers.packageName(specifier)) != null;
  }

  private @Nullable Outcome inJar(Folder from, String specifier) {
    Folder modules = search.tree.folder(PathText.join(root.path, Search.NODE_MODULES));
    String asker = InstalledPackage.folderOf(from.nameOf(""));
    Folder askerFolder = asker == null ? null : search.tree.folder(search.tree.names.pathOf(asker));
    String name = Specifiers.packageName(specifier);
    Folder folder = search.folder(modules, name);
    if (askerFolder != null && folder != null) {
      checkVersion(askerFolder, name, folder);
    }
    return installedIn(modules, specifier);
  }

  /** Maven picks one version of each artifact by its own rules, which may not be npm's choice. */
  private void checkVersion(Folder asker, String name, Folder found) {
    PackageJson asking = search.packageJson(asker);
    PackageJson json = search.packageJson(found);
    String range = asking == null ? "" : asking.rangeOf(name);
    String version = json == null ? "" : json.text("version");
    if (asking != null && VersionRange.excludes(range, version)) {
      search.notes.add(Advice.outsideRange(new Scope(asker, asking), name, range, version));
    }
  }

  private @Nullable Outcome installedIn(Folder modules, String specifier) {
    Folder folder = search.folder(modules, Specifiers.packageName(specifier));
    PackageJson json = folder == null ? null : search.packageJson(folder);
    Outcome outcome =
        folder == null || json == null ? null : exported(new Scope(folder, json), specifier);
    outcome = outcome != null ? outcome : foundIfAny(search.fileOrFolder(modules, specifier));
    if (outcome != null || folder == null || json == null) {
      return outcome;
    }
    String subpath = specifier.substring(Specifiers.packageName(specifier).length());
    return replaceAbsentFile(
        folder, subpath.length() > 1 ? "." + subpath : "./" + json.text("main"));
  }

  private @Nullable Outcome exported(Scope scope, String specifier) {
    Object exports = scope.json().value("exports");
    if (exports == null) {
      return null;
    }
    String name = Specifiers.packageName(specifier);
    String subpath = "." + specifier.substring(name.length());
    if (subpath.equals("./") && BuiltIns.isCore(name)) {
      subpath = ".";
    }
    if (search.style != null) {
      return foundIfAny(search.style.exported(scope, exports, subpath));
    }
    Match match = SubpathMap.exported(exports, subpath, options.conditions(), imported);
    return matched(scope, "exports", subpath, match);
  }

  private Outcome matched(Scope scope, String field, String key, Match match) {
    if (match.status() == Status.FOUND) {
      String path = Specifiers.pathOfUrl(match.target());
      Fact file = search.exactFile(scope.folder(), path);
      file = file != null ? file : search.sourceOf(scope.folder(), path);
      Outcome outcome = file != null ? found(file) : replaceAbsentFile(scope.folder(), path);
      if (outcome != null) {
        return outcome;
      }
    }
    return Outcome.unavailable(Advice.unmatched(scope, field, key, match));
  }

  private @Nullable Outcome foundIfAny(@Nullable Fact file) {
    return file == null ? null : found(file);
  }

  /** What becomes of a file that was found: the user's options come before its package's. */
  private Outcome found(Fact file) {
    if (overrides.ignores(file)) {
      return Outcome.EMPTY;
    }
    Alias alias = overrides.aliasOfFile(file);
    if (alias != null) {
      return follow(alias, "");
    }
    Outcome replaced = replaceFile(file);
    return replaced != null ? replaced : bundle(file);
  }

  private Outcome bundle(Fact file) {
    if (file.name.endsWith(".node") && !options.extensions().contains(".node")) {
      return Outcome.unavailable(
          file.folder.nameOf(file.name) + " is a native addon, which cannot be bundled");
    }
    return Outcome.of(search.describe(file));
  }

  private @Nullable Outcome aliasName(String specifier) {
    Alias alias = overrides.aliasOfName(specifier);
    if (alias != null) {
      return follow(alias, "");
    }
    // A package's alias takes its subpaths along, where the target has them.
    String name = Specifiers.packageName(specifier);
    String subpath = specifier.substring(name.length());
    alias = subpath.length() > 1 ? overrides.aliasOfName(name) : null;
    if (alias == null || aliasChain.contains(alias.from())) {
      return null;
    }
    Outcome outcome = follow(alias, subpath);
    return outcome.kind() == Kind.UNAVAILABLE ? null : outcome;
  }

  private Outcome follow(Alias alias, String subpath) {
    if (alias.to().isEmpty()) {
      return Outcome.of(Kind.EXCLUDED, "", "");
    }
    if (aliasChain.contains(alias.from())) {
      String cycle = String.join(" -> ", aliasChain) + " -> " + alias.from();
      return Outcome.of(Kind.FAILED, "", "the aliases form a cycle: " + cycle);
    }
    aliasChain.add(alias.from());
    Outcome outcome = resolve(root, alias.to() + subpath);
    aliasChain.remove(aliasChain.size() - 1);
    return outcome.kind() == Kind.NOT_FOUND
        ? Outcome.unavailable("its alias leads to '" + outcome.name() + "', which is not found")
        : outcome;
  }

  private @Nullable Outcome replaceName(Folder from, String specifier) {
    // The target of an alias is the user's last word.
    Scope scope = aliasChain.isEmpty() ? search.browserScopeOf(from) : null;
    BrowserMap map = scope == null ? null : scope.json().browserMap;
    return scope == null || map == null ? null : replace(scope, specifier, map.forName(specifier));
  }

  private @Nullable Outcome replaceFile(Fact file) {
    Scope scope = search.browserScopeOf(file.folder);
    BrowserMap map = scope == null ? null : scope.json().browserMap;
    if (scope == null || map == null) {
      return null;
    }
    return replace(scope, "./", map.forFile(scope.pathOf(file), options.extensions()));
  }

  private @Nullable Outcome replaceAbsentFile(Folder from, String specifier) {
    Scope scope = Specifiers.isRelative(specifier) ? search.browserScopeOf(from) : null;
    BrowserMap map = scope == null ? null : scope.json().browserMap;
    if (scope == null || map == null) {
      return null;
    }
    String within = PathText.below(from.path, scope.folder().path);
    String path = PathText.normalize(PathText.join(within, specifier));
    return replace(scope, "./", map.forAbsentFile(path, options.extensions()));
  }

  /**
   * Follows an entry of a {@code browser} object. All of a package's files share the key {@code
   * ./}, since a replacement file is not replaced again.
   */
  private @Nullable Outcome replace(Scope scope, String key, @Nullable String replacement) {
    String redirect = scope.folder().path + "\0" + key;
    if (replacement == null || redirects.contains(redirect)) {
      return null;
    }
    if (replacement.isEmpty()) {
      return Outcome.EMPTY;
    }
    redirects.add(redirect);
    boolean ownFileFirst = key.equals("./") && replacement.indexOf('.') > 0;
    Fact own = ownFileFirst ? search.exactFile(scope.folder(), replacement) : null;
    Outcome outcome = own != null ? found(own) : resolve(scope.folder(), replacement);
    if (outcome.kind() != Kind.NOT_FOUND) {
      return outcome;
    }
    own = search.fileOrFolder(scope.folder(), "./" + replacement);
    return own != null ? found(own) : Outcome.unavailable(Advice.badBrowser(scope, replacement));
  }
}
