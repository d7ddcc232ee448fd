package org.cjsify.resolve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cjsify.builtin.BuiltIns;
import org.cjsify.fs.ChangeHints;
import org.cjsify.fs.Fact;
import org.cjsify.fs.FileTree;
import org.cjsify.fs.Folder;
import org.cjsify.fs.PathText;
import org.cjsify.fs.Refresh;
import org.cjsify.fs.Root;
import org.cjsify.fs.Stamp;
import org.cjsify.resolve.Outcome.Kind;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.SourceException;
import org.cjsify.tsconfig.PathMap;
import org.cjsify.tsconfig.TsConfig;
import org.jspecify.annotations.Nullable;

/**
 * Answers requests, and keeps each answer for as long as the facts under it hold. Between {@link
 * #beginBuild} and {@link #endBuild} any thread may ask.
 */
public final class Resolver {
  /** Starts the key of such a request, whose answer may differ from that of a plain one. */
  private static final String OPTIONAL_DEPENDENCY = "\0optional ";

  /** Start the keys of requests that TypeScript makes, and of those that only its paths answer. */
  private static final String FROM_TYPESCRIPT = "\0ts ";

  private static final String BY_PATHS = "\0paths ";

  private final ResolveOptions options;
  private final FileTree tree;
  private final Map<Folder, Map<String, Resolution>> requires = new ConcurrentHashMap<>(512);
  private final Map<Folder, Map<String, Resolution>> imports = new ConcurrentHashMap<>(512);
  private final Map<Fact, PackageJson> packages = new ConcurrentHashMap<>();

  /**
   * The searches that every build makes afresh: for standard input, and the files of its options.
   */
  private final List<Search> standing = new ArrayList<>();

  private @Nullable Search configSearch;
  private @Nullable TsConfigFinder configs;
  private @Nullable Overrides overrides;
  private @Nullable Findings findings;
  private String setting = "";
  private int build;
  private volatile boolean changed;
  private boolean unfinished;

  /** A resolver that goes on from {@code earlier}, whose facts must be those of {@code tree}. */
  public Resolver(ResolveOptions options, FileTree tree, @Nullable Findings earlier) {
    this.options = options;
    this.tree = tree;
    findings = earlier;
    if (earlier != null) {
      setting = earlier.setting();
      for (Resolution resolution : earlier.resolutions()) {
        answers(resolution.from, resolution.imported).put(resolution.specifier, resolution);
      }
    }
  }

  public Folder root() {
    return tree.root;
  }

  /** The user's aliases: each target by what it replaces. */
  public Map<String, String> aliases() {
    return options.aliases();
  }

  /** Where names lead. */
  public Root names() {
    return tree.names;
  }

  /** What the last build relied on, which this one will most likely need too. */
  public List<Fact> earlierFacts() {
    return findings == null ? List.of() : findings.facts();
  }

  /** Drops the answers that the disk no longer supports. */
  public void beginBuild(ChangeHints hints) {
    if (unfinished) {
      tree.endBuild();
    }
    unfinished = true;
    build++;
    packages.clear();
    Refresh refresh = tree.refresh(hints);
    changed |= refresh.retired() > 0 || refresh.restamped() >= Refresh.WORTH_SAVING;

    standing.clear();
    configSearch = standingSearch();
    configs = null;
    Overrides current = new Overrides(options, standingSearch());
    overrides = current;
    String now = String.join("\0", options.nodePath()) + "\n" + current.fileSignature();
    if (!now.equals(setting)) {
      setting = now;
      changed = true;
      requires.clear();
      imports.clear();
    } else if (refresh.retired() > 0) {
      dropStale(requires);
      dropStale(imports);
    }
  }

  private static void dropStale(Map<Folder, Map<String, Resolution>> table) {
    for (Map<String, Resolution> answers : table.values()) {
      for (Iterator<Resolution> each = answers.values().iterator(); each.hasNext(); ) {
        if (each.next().restsOnStaleFact()) {
          each.remove();
        }
      }
    }
  }

  private Search standingSearch() {
    Search search = new Search(tree, packages, options.extensions(), false);
    standing.add(search);
    return search;
  }

  private Map<String, Resolution> answers(Folder from, boolean imported) {
    Map<Folder, Map<String, Resolution>> table = imported ? imports : requires;
    Map<String, Resolution> answers = table.get(from);
    if (answers == null) {
      Map<String, Resolution> made = new ConcurrentHashMap<>();
      answers = table.putIfAbsent(from, made);
      return answers != null ? answers : made;
    }
    return answers;
  }

  /** Resolves a request that a file in {@code from} makes. */
  public Resolution resolve(Folder from, String specifier, boolean imported) {
    return answer(from, specifier, specifier, imported);
  }

  /** Resolves a request that may fail, as one inside a {@code try} block. */
  public Resolution resolveOptional(Folder from, String specifier, boolean imported) {
    boolean dependency = from.inPackage && Specifiers.isBare(specifier);
    return answer(
        from, dependency ? OPTIONAL_DEPENDENCY + specifier : specifier, specifier, imported);
  }

  /** Resolves a request of the project's own TypeScript or JSX, which has these paths. */
  public Resolution resolveFromTypeScript(
      Folder from, String specifier, boolean imported, @Nullable PathMap paths) {
    PathMap used = Specifiers.isRelative(specifier) ? null : paths;
    String key = FROM_TYPESCRIPT + (used == null ? "" : used.key) + "\0" + specifier;
    return answer(from, key, specifier, imported, used);
  }

  /** Tries a configuration's paths for what nothing else has found. A broken one has none. */
  public Resolution resolveByPaths(Resolution failed, String specifier, String fileName) {
    if (failed.from.inPackage || Specifiers.isRelative(specifier)) {
      return failed;
    }
    TsConfig config;
    try {
      config = configOf(failed.from, fileName);
    } catch (SourceException e) {
      return failed;
    }
    if (config == null || config.paths == null) {
      return failed;
    }
    String key = BY_PATHS + config.paths.key + "\0" + specifier;
    return answer(failed.from, key, specifier, failed.imported, config.paths);
  }

  /**
   * The {@code tsconfig.json} that governs a file, or null if none does.
   *
   * @throws SourceException if it is broken
   */
  public @Nullable TsConfig configOf(Folder folder, String fileName) {
    return configs().governing(folder, fileName);
  }

  private synchronized TsConfigFinder configs() {
    if (configs == null) {
      configs = new TsConfigFinder(Objects.requireNonNull(configSearch));
    }
    return configs;
  }

  /** What a {@code require} gives in the place of an import that was resolved. */
  public Resolution resolveAsRequire(Resolution imported) {
    String key = imported.specifier;
    if (key.startsWith(FROM_TYPESCRIPT) || key.startsWith(BY_PATHS)) {
      return resolve(imported.from, key.substring(key.indexOf('\0', 1) + 1), false);
    }
    boolean optional = key.startsWith(OPTIONAL_DEPENDENCY);
    return answer(
        imported.from, key, optional ? key.substring(OPTIONAL_DEPENDENCY.length()) : key, false);
  }

  private Resolution answer(Folder from, String key, String specifier, boolean imported) {
    return answer(from, key, specifier, imported, null);
  }

  private Resolution answer(
      Folder from, String key, String specifier, boolean imported, @Nullable PathMap paths) {
    Map<String, Resolution> answers = answers(from, imported);
    Resolution known = answers.get(key);
    return use(known != null ? known : keep(answers, work(from, key, specifier, imported, paths)));
  }

  private Resolution keep(Map<String, Resolution> answers, Resolution made) {
    Resolution first = answers.putIfAbsent(made.specifier, made);
    changed = true;
    return first != null ? first : made;
  }

  private Resolution use(Resolution resolution) {
    resolution.lastBuild = build;
    return resolution;
  }

  private Resolution work(
      Folder from, String key, String specifier, boolean imported, @Nullable PathMap paths) {
    Search search = new Search(tree, packages, options.extensions(), options.browser());
    search.moduleFirst = imported && options.moduleFirst();
    Outcome outcome;
    try {
      search.prefersTypeScript = key.startsWith(FROM_TYPESCRIPT);
      search.findsTypeScript = search.prefersTypeScript || paths != null;
      outcome = look(search, from, key, specifier, imported, paths);
      if (!search.findsTypeScript && outcome.isAbsent()) {
        // Only now, so that no TypeScript file can take the place of what JavaScript finds.
        search.findsTypeScript = true;
        outcome = look(search, from, key, specifier, imported, null);
      }
      if (outcome.kind() == Kind.NOT_FOUND
          && specifier.equals("react/jsx-runtime")
          && search.prefersTypeScript) {
        // A Preact project for Vite may name its runtime only in a plug-in.
        Outcome preact = look(search, from, key, "preact/jsx-runtime", imported, null);
        outcome = preact.module() != null ? preact : outcome;
      }
    } catch (SourceException e) {
      outcome = failure(search, e);
    }
    return finish(search, from, key, imported, outcome);
  }

  private Outcome look(
      Search search,
      Folder from,
      String key,
      String specifier,
      boolean imported,
      @Nullable PathMap paths) {
    Lookup lookup = lookup(search, imported);
    if (paths != null) {
      return lookup.resolveWithPaths(from, specifier, paths);
    }
    return key.startsWith(OPTIONAL_DEPENDENCY)
        ? lookup.resolveOptionalDependency(from, specifier)
        : lookup.resolve(from, specifier);
  }

  private Lookup lookup(Search search, boolean imported) {
    return new Lookup(options, Objects.requireNonNull(overrides), search, imported);
  }

  private static Outcome failure(Search search, SourceException brokenPackage) {
    search.notes.add(brokenPackage.diagnostic());
    return Outcome.of(Kind.FAILED, "", "");
  }

  private static Resolution finish(
      Search search, Folder from, String specifier, boolean imported, Outcome outcome) {
    List<Diagnostic> notes = search.notes.isEmpty() ? List.of() : search.notes;
    Resolution resolution =
        new Resolution(from, specifier, imported, outcome, search.trail.facts(), notes);
    resolution.byModuleField = search.tookModuleField;
    return resolution;
  }

  /** Resolves a path that a stylesheet in {@code from} asks for. */
  public Resolution resolveStyle(Folder from, String path, StyleRequest kind) {
    String key = "\0" + kind.name() + " " + path;
    Map<String, Resolution> answers = answers(from, false);
    Resolution known = answers.get(key);
    return use(known != null ? known : keep(answers, workStyle(from, key, path, kind)));
  }

  private Resolution workStyle(Folder from, String key, String path, StyleRequest kind) {
    Search search = new Search(tree, packages, options.extensions(), false);
    StyleSearch style = new StyleSearch(search, kind);
    search.style = style;
    Outcome outcome;
    try {
      outcome = style.resolve(lookup(search, false), from, path);
    } catch (SourceException e) {
      outcome = failure(search, e);
    }
    return finish(search, from, key, false, outcome);
  }

  /** The folder with this real path, which is absolute or from the root. Any thread may ask. */
  public Folder folderNamed(String name) {
    return tree.folder(PathText.of(Path.of(tree.names.pathOf(name)).normalize()));
  }

  /** Resolves a request of the built-in module {@code name}. */
  public Resolution resolveForBuiltIn(String name, String specifier) {
    Overrides current = Objects.requireNonNull(overrides);
    // The user's options replace a core module everywhere, but leave Node's globals working.
    if (BuiltIns.isCore(specifier)
        && !name.startsWith(BuiltIns.PREFIX + "node/")
        && (!options.browser()
            || current.standIn(specifier) != null
            || current.aliasOfName(specifier) != null)) {
      return resolve(tree.root, specifier, false);
    }
    String target = BuiltIns.resolve(name, specifier);
    Outcome outcome = Outcome.EMPTY;
    if (target != null && !target.isEmpty()) {
      outcome = Outcome.of(ModuleFile.builtIn(target));
    } else if (target == null && !BuiltIns.isCore(specifier)) {
      outcome = Outcome.notFound(specifier);
    }
    return fixed(specifier, outcome);
  }

  /** The built-in module that supplies one of Node's globals. */
  public Resolution resolveGlobal(String name) {
    return fixed(name, Outcome.of(ModuleFile.builtIn(name)));
  }

  /** An answer that rests on nothing on the disk. */
  public Resolution fixed(String specifier, Outcome outcome) {
    return new Resolution(tree.root, specifier, false, outcome, List.of(), List.of());
  }

  /**
   * Resolves an absolute path that the user gave.
   *
   * @param aliased whether an alias may replace it
   */
  public Resolution resolveGiven(String path, boolean aliased) {
    // Kept among the root's requests, under a specifier that no file's name can be.
    String key = (aliased ? "\0entry " : "\0file ") + path;
    Map<String, Resolution> answers = answers(tree.root, false);
    Resolution known = answers.get(key);
    return use(known != null ? known : keep(answers, workGiven(key, path, aliased)));
  }

  private Resolution workGiven(String key, String path, boolean aliased) {
    Search search = new Search(tree, packages, options.extensions(), false);
    Outcome outcome;
    try {
      search.findsTypeScript = true;
      Fact file = search.fileOrFolder(tree.root, path);
      if (file == null) {
        outcome = Outcome.notFound(path);
      } else {
        outcome = aliased ? lookup(search, false).entry(file) : Outcome.of(search.describe(file));
      }
    } catch (SourceException e) {
      outcome = failure(search, e);
    }
    return finish(search, tree.root, key, false, outcome);
  }

  /** Resolves an absolute path to just that file, which keeps the name even if it is a link. */
  public Resolution resolveExactly(String path) {
    String key = "\0exact " + path;
    Map<String, Resolution> answers = answers(tree.root, false);
    Resolution known = answers.get(key);
    return use(known != null ? known : keep(answers, workExactly(key, path)));
  }

  private Resolution workExactly(String key, String path) {
    Search search = new Search(tree, packages, options.extensions(), false);
    Outcome outcome = Outcome.notFound(path);
    try {
      Fact file = search.exactFile(tree.root, path);
      if (file != null) {
        Folder folder = search.folder(tree.root, path.substring(0, path.lastIndexOf('/') + 1));
        Search.Scope scope = search.scopeOf(folder);
        boolean typeModule = scope != null && scope.json().isTypeModule();
        boolean coffeeScript1 = scope != null && scope.json().coffeeScript1;
        String name = PathText.relative(tree.root.path, path);
        outcome = Outcome.of(new ModuleFile(name, file, typeModule, true, coffeeScript1));
      }
    } catch (SourceException e) {
      outcome = failure(search, e);
    }
    return finish(search, tree.root, key, false, outcome);
  }

  /** The real folder at an absolute path. One thread at a time may ask. */
  public @Nullable Folder folderAt(String path) {
    return standingSearch().folder(tree.root, path);
  }

  /**
   * Whether a folder's nearest {@code package.json} has {@code "type": "module"}. One thread at a
   * time may ask.
   *
   * @throws SourceException if that file is broken
   */
  public boolean isTypeModule(Folder folder) {
    Search.Scope scope = standingSearch().scopeOf(folder);
    return scope != null && scope.json().isTypeModule();
  }

  /** Why a request gave no module, or empty if there is nothing to add. */
  public String explain(Resolution failed) {
    Outcome outcome = failed.outcome;
    return outcome.kind() == Kind.NOT_FOUND
        ? new Advice(tree.names, options.extensions()).onMissing(failed.from, outcome.name())
        : outcome.detail();
  }

  /** Forgets what the build did not use. The result is the same object while nothing changes. */
  public Findings endBuild() {
    unfinished = false;
    changed |= tree.endBuild();
    List<Resolution> used = new ArrayList<>();
    collectUsed(requires, used);
    collectUsed(imports, used);
    Findings current = findings;
    if (current == null || changed) {
      current = gather(used);
      findings = current;
      changed = false;
    }
    return current;
  }

  private void collectUsed(Map<Folder, Map<String, Resolution>> table, List<Resolution> used) {
    for (Iterator<Map<String, Resolution>> all = table.values().iterator(); all.hasNext(); ) {
      Map<String, Resolution> answers = all.next();
      for (Iterator<Resolution> each = answers.values().iterator(); each.hasNext(); ) {
        Resolution resolution = each.next();
        if (resolution.lastBuild == build) {
          used.add(resolution);
        }
        if (resolution.lastBuild != build || !resolution.isReusable()) {
          each.remove();
          changed = true;
        }
      }
      if (answers.isEmpty()) {
        all.remove();
      }
    }
  }

  private Findings gather(List<Resolution> used) {
    Set<Fact> facts = new HashSet<>(4 * used.size());
    Set<Folder> askers = new HashSet<>();
    for (Resolution resolution : used) {
      facts.addAll(resolution.facts);
      askers.add(resolution.from);
    }
    for (Search search : standing) {
      facts.addAll(search.trail.facts());
    }
    tree.retain(facts, askers);
    Map<Folder, Stamp> stamps = new HashMap<>();
    for (Fact fact : facts) {
      stamps.put(fact.folder, fact.folder.stamp());
    }
    return new Findings(setting, used, new ArrayList<>(facts), stamps);
  }
}
