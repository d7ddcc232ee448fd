package org.cjsify.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.fs.DiskWrites;
import org.cjsify.fs.FileKind;
import org.cjsify.fs.PathText;
import org.cjsify.fs.RealPaths;
import org.cjsify.fs.Stamp;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.Rope;
import org.jspecify.annotations.Nullable;

/**
 * Brings a site's folder up to date. The cache holds a list of the files that the last build left
 * there, each with its size and time, so that one which somebody has since replaced is not ours.
 */
final class SiteFolder {
  private static final String SEPARATOR = "\0";

  /**
   * A file as a build left it.
   *
   * @param state its size and time, which a copy of the folder may keep
   * @param proof its fingerprint and the rest of its stamp, which spare reading it; or empty
   */
  private record Left(String state, String proof) {
    static Left of(Path path, BuiltFile file) {
      Stamp stamp = Stamp.ofLink(PathText.of(path));
      // Where times are coarse, a change straight after the build might not show.
      boolean provable = !file.fingerprint().isEmpty() && stamp.hasFineChangeTime();
      return new Left(
          stateOf(stamp),
          provable ? file.fingerprint() + " " + stamp.changed() + " " + stamp.inode() : "");
    }

    boolean isSameAs(@Nullable Left other) {
      return other != null && state.equals(other.state) && proof.equals(other.proof);
    }
  }

  private final TargetBuilder target;
  private final Plan plan;

  /** For each public file, its stamp when it was last found equal to its copy. */
  private final Map<String, Stamp> copied = new HashMap<>();

  SiteFolder(TargetBuilder target) {
    this.target = target;
    this.plan = target.plan;
  }

  /** Writes those of the files that differ, in their order, and tells whether all went well. */
  boolean update(List<BuiltFile> files, BuildRun run, BuildResult result) {
    Map<String, Left> before = readList();
    FileWrite write = new FileWrite(target, run);
    String ofTarget = plan.options.name.isEmpty() ? "" : " of \"" + plan.options.name + "\"";
    Map<String, Left> now = new HashMap<>();
    // The first file of a write is replaced last.
    for (int i = files.size() - 1; i >= 0; i--) {
      BuiltFile file = files.get(i);
      String owner = file.role().description + ofTarget;
      Path path = plan.outputPath(file.name());
      Left found = Left.of(path, file);
      if (isCurrent(file, path, found, before.get(file.name()))) {
        write.keep(file, owner);
        now.put(file.name(), found);
      } else {
        write.add(file, owner);
      }
    }
    write.run();
    if (!write.report(result)) {
      return false;
    }
    if (complete(now, files, before)) {
      removeOld(before, now, run);
      saveList(now, run, result);
    }
    return true;
  }

  /** Adds the files that were just written to a list, and tells whether it is then a new one. */
  private boolean complete(Map<String, Left> now, List<BuiltFile> files, Map<String, Left> before) {
    boolean differs = false;
    for (BuiltFile file : files) {
      Left left = now.get(file.name());
      if (left == null) {
        left = Left.of(plan.outputPath(file.name()), file);
        now.put(file.name(), left);
      }
      differs |= !left.isSameAs(before.get(file.name()));
    }
    return differs || now.size() != before.size();
  }

  private boolean isCurrent(BuiltFile file, Path path, Left found, @Nullable Left before) {
    Path source = file.source();
    if (source == null) {
      return (!found.state.isEmpty() && !found.proof.isEmpty() && found.isSameAs(before))
          || file.isAt(path);
    }
    Stamp stamp = Stamp.of(PathText.of(source));
    Stamp known = copied.remove(file.name());
    boolean current =
        (known != null && known.vouchesFor(stamp) && found.isSameAs(before)) || file.isAt(path);
    if (current) {
      copied.put(file.name(), stamp);
    }
    return current;
  }

  /** Empty for what is no regular file. A link is the user's, even if we wrote through it. */
  private static String stateOf(Stamp stamp) {
    return stamp.kind() == FileKind.FILE ? stamp.size() + " " + stamp.modified() : "";
  }

  private void removeOld(Map<String, Left> before, Map<String, Left> now, BuildRun run) {
    Path top = RealPaths.folder(plan.outputFolder());
    for (Map.Entry<String, Left> old : before.entrySet()) {
      try {
        Path file =
            now.containsKey(old.getKey())
                ? null
                : RealPaths.inRealFolder(plan.outputPath(old.getKey()));
        if (file != null
            && file.startsWith(top)
            && !old.getValue().state.isEmpty()
            && old.getValue().state.equals(stateOf(Stamp.ofLink(PathText.of(file))))
            && target.guard.mayRemove(file, run)) {
          DiskWrites.discard(file);
          removeEmptyFolders(file, top);
        }
      } catch (InvalidPathException expected) {
        // The cache came from another system, whose files are not here.
      }
    }
  }

  private static void removeEmptyFolders(Path file, Path top) {
    for (Path folder = file.getParent();
        folder != null && !folder.equals(top);
        folder = folder.getParent()) {
      DiskWrites.discard(folder);
    }
  }

  private String slot() {
    return "site "
        + plan.options.name
        + SEPARATOR
        + PathText.relative(plan.root, plan.outputFolder());
  }

  private Map<String, Left> readList() {
    byte[] saved = target.cache.blob(slot(), new Rope());
    String[] words = saved == null ? new String[0] : new String(saved, UTF_8).split(SEPARATOR, -1);
    Map<String, Left> list = new HashMap<>();
    for (int i = 0; i + 2 < words.length; i += 3) {
      list.put(words[i], new Left(words[i + 1], words[i + 2]));
    }
    return list;
  }

  private void saveList(Map<String, Left> list, BuildRun run, BuildResult result) {
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, Left> file : list.entrySet()) {
      text.append(file.getKey()).append(SEPARATOR).append(file.getValue().state).append(SEPARATOR);
      text.append(file.getValue().proof).append(SEPARATOR);
    }
    target.cache.putBlob(slot(), new Rope(), text.toString().getBytes(UTF_8));
    target.guard.saveCache(run, result);
  }
}
