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

  private final List<Path> unnameable = new ArrayList<>();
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
    return !plan.settings.list(Option.ENTRY_POINTS).isEmpty()
        || !plan.settings.list(Option.SRC).isEmpty()
        || plan.settings.has(Option.MAIN)
        || Disk.exists(home(plan).resolve(MANIFEST));
  }

  private static Path home(Plan plan) {
    Path configuration = plan.options.configuration;
    return configuration == null ? plan.cwd : configuration.resolveSibling("");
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
    return finder == null ? Set.of() : finder.folders();
  }

  /** The files that only one of the two lists. */
  Set<Path> differenceFrom(Entries other) {
    Set<Path> difference = new LinkedHashSet<>();
    addDifference(files, other.files, difference);
    addDifference(additional, other.additional, difference);
    addDifference(unnameable, other.unnameable, difference);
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
        } else if (pattern.startsWith("!") && !exists(option, pattern)) {
          into.removeAll(new HashSet<>(find(option, pattern.substring(1))));
        } else {
          List<Path> found = find(option, pattern);
          if (found.isEmpty()) {
            complain(option, pattern);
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

  private void complain(Option option, String pattern) {
    String problem =
        exists(option, pattern) ? "no file to build in this folder" : "no file matches this glob";
    Diagnostic diagnostic =
        option == Option.ENTRY_POINTS
            ? Diagnostic.error(pattern, problem)
            : Diagnostic.warning(pattern, problem);
    diagnostics.add(diagnostic);
  }

  private List<Path> find(Option option, String pattern) {
    if (GlobFinder.isGlob(pattern) && !exists(option, pattern)) {
      return withoutCache(finder().match(plan.folder(option), pattern));
    }
    Path path = plan.resolve(option, pattern);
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

  private boolean exists(Option option, String pattern) {
    try {
      Path path = plan.folder(option).resolve(pattern);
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
    Path main = plan.path(Option.MAIN);
    if (main == null && needsMain()) {
      manifest = home(plan).resolve(MANIFEST);
      main = plan.settings.list(Option.SRC).isEmpty() || namesMain(manifest) ? home(plan) : null;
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
