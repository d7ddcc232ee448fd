package org.cjsify.build;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.cache.Cache;
import org.cjsify.fs.Disk;
import org.cjsify.fs.GlobFinder;
import org.cjsify.fs.RealPaths;
import org.cjsify.graph.EntryPoint;
import org.cjsify.graph.Walker;
import org.cjsify.option.Option;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Json;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/** The files that a target's entries, folders and globs stand for at one moment. */
final class Entries {
  private static final String MANIFEST = "package.json";

  /** In running order. The walk resolves each, so one may be a folder or lack its extension. */
  final List<Path> files = new ArrayList<>();

  final List<Path> additional = new ArrayList<>();
  final List<Diagnostic> diagnostics = new ArrayList<>();

  /** The {@code package.json} that was asked for the main entry, if one was. */
  @Nullable Path manifest;

  /** Null unless the target is a site. */
  final @Nullable PublicFolder publicFolder;

  private final List<Path> unnameable = new ArrayList<>();

  /** The folders in which an entry was looked for in vain. It may yet appear there. */
  private final Set<Path> lacking = new HashSet<>();

  private final Plan plan;
  private final Walker walker;
  private final Cache cache;
  private final List<String> extensions;
  private final Collection<Path> outputs;
  private final Path standardInput;
  private @Nullable GlobFinder finder;

  /** Lists them. No wildcard matches the cache, or the target's own {@code outputs}. */
  Entries(
      Plan plan, Walker walker, Cache cache, List<String> extensions, Collection<Path> outputs) {
    this.plan = plan;
    this.walker = walker;
    this.cache = cache;
    this.extensions = extensions;
    this.outputs = outputs;
    this.standardInput = plan.cwd.resolve(EntryPoint.STDIN);
    this.publicFolder = plan.settings.isSite() ? new PublicFolder(plan) : null;
    if (publicFolder != null) {
      diagnostics.addAll(publicFolder.diagnostics);
    }
    expand(Option.SRC, files);
    expand(Option.ENTRY_POINTS, files);
    addMain();
    expand(Option.ADDITIONAL_DEPENDENCIES, additional);
    refuseUnnameable(files);
    refuseUnnameable(additional);
    warnOfUnreadableFolders();
    if (files.isEmpty() && !Diagnostic.anyError(diagnostics)) {
      diagnostics.add(Diagnostic.error(null, "no file is left to build"));
    }
  }

  /** Whether the options name an entry, or there is a {@code package.json} to ask. */
  static boolean areGiven(Plan plan) {
    return plan.settings.isSite()
        || !plan.settings.list(Option.ENTRY_POINTS).isEmpty()
        || !plan.settings.list(Option.SRC).isEmpty()
        || plan.settings.has(Option.MAIN)
        || Disk.exists(plan.home.resolve(MANIFEST));
  }

  List<EntryPoint> entryPoints() {
    byte[] input = plan.options.standardInput;
    List<EntryPoint> entries = new ArrayList<>();
    for (Path file : files) {
      entries.add(
          input != null && file.equals(standardInput)
              ? EntryPoint.stdin(input)
              : EntryPoint.of(file));
    }
    return entries;
  }

  /** The folders, present or not, in which a new or lost file could change these lists. */
  Set<Path> folders() {
    Set<Path> folders = new HashSet<>(lacking);
    if (finder != null) {
      folders.addAll(finder.folders());
    }
    if (publicFolder != null) {
      folders.addAll(publicFolder.folders);
    }
    return folders;
  }

  /** The files that only one of the two lists. */
  Set<Path> differenceFrom(Entries other) {
    Set<Path> difference = new LinkedHashSet<>();
    addDifference(files, other.files, difference);
    addDifference(additional, other.additional, difference);
    addDifference(unnameable, other.unnameable, difference);
    if (publicFolder != null && other.publicFolder != null) {
      addDifference(
          new ArrayList<>(publicFolder.files.values()),
          new ArrayList<>(other.publicFolder.files.values()),
          difference);
    }
    return difference;
  }

  private static void addDifference(List<Path> these, List<Path> those, Set<Path> difference) {
    Set<Path> unmatched = new HashSet<>(those);
    for (Path file : new LinkedHashSet<>(these)) {
      if (!unmatched.remove(file)) {
        difference.add(file);
      }
    }
    difference.addAll(unmatched);
  }

  private void expand(Option option, List<Path> into) {
    for (String pattern : plan.settings.list(option)) {
      try {
        if (option == Option.ENTRY_POINTS && pattern.equals("-")) {
          into.add(standardInput);
        } else if (pattern.startsWith("!") && !exists(baseOf(option, pattern), pattern)) {
          for (Path base : plan.bases(option)) {
            into.removeAll(new HashSet<>(find(option, base, pattern.substring(1))));
          }
        } else {
          Path base = baseOf(option, pattern);
          List<Path> found = find(option, base, pattern);
          if (found.isEmpty()) {
            complain(option, base, pattern);
          }
          into.addAll(found);
        }
      } catch (InvalidPathException e) {
        diagnostics.add(Diagnostic.error(pattern, "not a possible name of a file"));
      }
    }
  }

  private void refuseUnnameable(List<Path> matches) {
    for (Iterator<Path> all = matches.iterator(); all.hasNext(); ) {
      Path match = all.next();
      if (GlobFinder.isUnnameable(match)) {
        all.remove();
        unnameable.add(match);
        diagnostics.add(plan.error(match, "this path is not UTF-8; rename the file or its folder"));
      }
    }
  }

  private void warnOfUnreadableFolders() {
    for (Path folder : finder == null ? Set.<Path>of() : finder.unreadable()) {
      String problem = "cannot list this folder, so its files are left out";
      diagnostics.add(Diagnostic.warning(plan.show(folder), problem));
    }
  }

  private void complain(Option option, Path base, String pattern) {
    String problem =
        exists(base, pattern) ? "no file to build in this folder" : "no file matches this glob";
    Diagnostic diagnostic =
        option == Option.ENTRY_POINTS
            ? Diagnostic.error(pattern, problem)
            : Diagnostic.warning(pattern, problem);
    diagnostics.add(diagnostic);
  }

  /** The first of the option's folders in which the pattern finds something, or else the first. */
  private Path baseOf(Option option, String pattern) {
    List<Path> bases = plan.bases(option);
    for (int i = 0; bases.size() > 1 && i < bases.size(); i++) {
      if (findsSomething(bases.get(i), pattern)) {
        return bases.get(i);
      }
    }
    return bases.get(0);
  }

  private boolean findsSomething(Path base, String pattern) {
    if (exists(base, pattern)) {
      return true;
    }
    if (GlobFinder.isGlob(pattern)) {
      return !withoutCache(finder().match(base, pattern)).isEmpty();
    }
    Path path = Plan.resolveIn(base, pattern);
    boolean found = walker.nameOf(path) != null;
    if (!found) {
      lacking.add(RealPaths.folder(path.resolveSibling("")));
    }
    return found;
  }

  private List<Path> find(Option option, Path base, String pattern) {
    if (GlobFinder.isGlob(pattern) && !exists(base, pattern)) {
      return withoutCache(finder().match(base, pattern));
    }
    Path path = Plan.resolveIn(base, pattern);
    if (Disk.isFolder(path) && !(option == Option.ENTRY_POINTS && isModule(path))) {
      return withoutCache(finder().below(path, extensions));
    }
    return List.of(path);
  }

  /** Whether a folder is one entry of a bundle, as it would be to {@code require}. */
  private boolean isModule(Path folder) {
    return plan.outDir == null
        && (Disk.exists(folder.resolve(MANIFEST)) || walker.nameOf(folder) != null);
  }

  private static boolean exists(Path base, String pattern) {
    try {
      Path path = base.resolve(pattern);
      return Disk.exists(path) || Disk.isLink(path);
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private GlobFinder finder() {
    if (finder == null) {
      Set<Path> skipped = new HashSet<>(outputs);
      if (plan.outDir != null) {
        skipped.add(plan.outDir);
      }
      if (plan.site != null) {
        skipped.add(plan.site);
      }
      if (plan.settings.isSite()) {
        skipped.add(plan.publicFolder());
      }
      if (plan.options.configuration != null) {
        skipped.add(plan.options.configuration);
      }
      finder = new GlobFinder(skipped);
    }
    return finder;
  }

  private List<Path> withoutCache(List<Path> found) {
    List<Path> kept = new ArrayList<>();
    for (Path file : found) {
      if (!cache.owns(file)) {
        kept.add(file);
      }
    }
    return kept;
  }

  /** Puts the main entry last, even if a glob has matched it already. */
  private void addMain() {
    String given = plan.settings.text(Option.MAIN);
    Path main = given == null ? null : Plan.resolveIn(baseOf(Option.MAIN, given), given);
    if (main == null && needsMain() && plan.settings.isSite()) {
      main = files.isEmpty() ? plan.root.resolve("index.html") : null;
    } else if (main == null && needsMain()) {
      manifest = plan.home.resolve(MANIFEST);
      main = plan.settings.list(Option.SRC).isEmpty() || namesMain(manifest) ? plan.home : null;
    }
    if (main == null) {
      return;
    }
    if (!files.isEmpty() || plan.outDir != null) {
      String name = Disk.isFile(main) ? null : walker.nameOf(main);
      main = name == null ? main : plan.root.resolve(name).normalize();
      files.removeAll(Set.of(main));
    }
    files.add(main);
  }

  private boolean needsMain() {
    return plan.settings.list(Option.ENTRY_POINTS).isEmpty()
        && (plan.outDir == null || plan.settings.list(Option.SRC).isEmpty());
  }

  private boolean namesMain(Path file) {
    try {
      Source source = Source.decode(plan.show(file), Disk.read(file));
      Map<String, Object> fields = Json.object(Json.parse(source));
      return fields != null && fields.get("main") instanceof String;
    } catch (SourceException e) {
      diagnostics.add(e.diagnostic());
      return false;
    } catch (IOException e) {
      return false;
    }
  }

  /** The files, each once. */
  List<Path> distinctFiles() {
    return new ArrayList<>(new LinkedHashSet<>(files));
  }
}
