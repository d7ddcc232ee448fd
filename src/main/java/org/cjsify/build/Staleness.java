package org.cjsify.build;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.cjsify.fs.Disk;
import org.cjsify.fs.PathText;
import org.cjsify.fs.RealPaths;
import org.cjsify.graph.Footprint;
import org.cjsify.graph.Walk;
import org.cjsify.graph.WalkInputs;
import org.cjsify.resolve.JarPackages;
import org.cjsify.watch.Stamps;
import org.jspecify.annotations.Nullable;

/** What one target's last build read, and whether a watch has seen any of it change. */
final class Staleness {
  /** What the last walk read; null if there was none, or it ended abruptly. */
  @Nullable WalkInputs walked;

  /** The same, if a watch can follow it. */
  private @Nullable Footprint footprint;

  private final TargetBuilder target;

  /** In a watch, what was read outside the walk: such as the handlers' code. */
  final Stamps stamps = new Stamps();

  private @Nullable Entries entries;

  /** The real paths of the folders that the entries' globs list; null until worked out. */
  private @Nullable Set<Path> globFolders;

  /** In a watch, the jars that the last build was offered. */
  private Set<Path> jars = Set.of();

  private boolean stale = true;

  Staleness(TargetBuilder target) {
    this.target = target;
  }

  void beginBuild(BuildRun run) {
    globFolders = null;
    // Only the watch's own build clears a change, or its listener would never hear of that change.
    if (run.mode.watches) {
      stale = false;
      if (run.changed == null) {
        stamps.clear();
      } else {
        stamps.forget(run.changed);
      }
    }
  }

  /** Forgets the last build, and waits for the root to appear. */
  void followMissingRoot() {
    walked = null;
    footprint = null;
    entries = null;
    stamps.take(target.plan.givenRoot);
  }

  /** Stamped before the build, or a change during it would pass for what the build saw. */
  void followSetUp() {
    for (Path file : target.handlers.watchedFiles()) {
      stamps.take(file);
    }
    for (Path file : target.handlers.missingFiles()) {
      stamps.take(file);
    }
    jars = listJars();
    for (Path jar : jars) {
      stamps.take(jar);
    }
    if (!target.plan.givenRoot.equals(target.plan.root)) {
      stamps.take(target.plan.givenRoot);
    }
  }

  private Set<Path> listJars() {
    Set<Path> listed = new HashSet<>();
    for (Path place : target.plan.jars()) {
      listed.addAll(JarPackages.jarsAt(place));
    }
    return listed;
  }

  /** The jars that folders of jars have gained. One that is lost has a stamp to show it. */
  private Set<Path> newJars() {
    Set<Path> gained = listJars();
    gained.removeAll(jars);
    return gained;
  }

  void follow(Entries listed, BuildRun run) {
    entries = listed;
    if (run.mode.watches && listed.manifest != null) {
      stamps.take(listed.manifest);
    }
  }

  void follow(Walk walk) {
    walked = walk.inputs();
    footprint = walk.footprint();
  }

  /** Whether a watch has to build this target again. */
  boolean isStale() {
    return stale;
  }

  void markStale() {
    stale = true;
  }

  /** Whether {@link #addFolders} might add others than it last did. */
  boolean hasNewFolders() {
    return globFolders == null;
  }

  /** Adds the folders in which a change could make this target stale. */
  void addFolders(Set<Path> folders) {
    if (footprint != null) {
      folders.addAll(footprint.folders());
      // Asked now so that the footprint builds its index while idle, and not after the next save.
      footprint.matters(target.plan.root);
    }
    stamps.addFolders(folders);
    for (Path place : target.plan.jars()) {
      if (Disk.isFolder(place)) {
        folders.add(RealPaths.folder(place));
      }
    }
    Set<Path> listed = new HashSet<>();
    for (Path folder : entries == null ? Set.<Path>of() : entries.folders()) {
      listed.add(RealPaths.folder(folder));
    }
    globFolders = listed;
    folders.addAll(listed);
  }

  /** Adds the files that the last build read or missed, and the folders that it listed. */
  void addInputs(Set<Path> inputs) {
    if (walked != null) {
      walked.addPaths(inputs);
    }
    if (entries != null) {
      inputs.addAll(entries.folders());
      if (entries.manifest != null) {
        inputs.add(entries.manifest);
      }
    }
    inputs.addAll(target.guard.otherInputs);
    inputs.addAll(target.handlers.watchedFiles());
    inputs.addAll(target.handlers.missingFiles());
    inputs.addAll(target.plan.jars());
    inputs.addAll(listJars());
  }

  /** The changes that make this target stale, given the paths at which something happened. */
  Set<Path> select(Set<Path> events) {
    Set<Path> changed = new LinkedHashSet<>();
    boolean nearGlob = false;
    boolean nearJar = false;
    for (Path path : events) {
      if (target.guard.isOwn(path)) {
        continue;
      }
      if (stamps.covers(path) || (footprint != null && footprint.matters(path))) {
        changed.add(path);
      } else {
        nearJar |= PathText.hasExtension(path.toString(), ".jar");
        nearGlob |= globFolders == null || globFolders.contains(path.resolveSibling(""));
      }
    }
    if (nearJar) {
      changed.addAll(newJars());
    }
    if (nearGlob) {
      changed.addAll(changedMatches());
    }
    stale |= !changed.isEmpty();
    return changed;
  }

  /** The changes that make this target stale, found by looking at the disk. */
  Set<Path> scan() {
    Set<Path> changed = stamps.changes();
    if (footprint != null) {
      changed.addAll(footprint.changes());
    }
    changed.addAll(changedMatches());
    if (entries != null) {
      changed.addAll(newJars());
    }
    changed.removeAll(target.guard.written);
    stale |= !changed.isEmpty();
    return changed;
  }

  /** The files that globs and folders have gained or lost since they were last listed. */
  private Set<Path> changedMatches() {
    Entries before = entries;
    if (before == null || before.folders().isEmpty()) {
      return Set.of();
    }
    Entries now = target.listEntries();
    entries = now;
    if (!now.folders().equals(before.folders())) {
      globFolders = null;
    }
    return now.differenceFrom(before);
  }
}
