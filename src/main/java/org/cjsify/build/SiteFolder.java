package org.cjsify.build;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.build.OutputList.Left;
import org.cjsify.fs.DiskWrites;
import org.cjsify.fs.PathText;
import org.cjsify.fs.RealPaths;
import org.cjsify.fs.Stamp;
import org.cjsify.output.BuiltFile;
import org.jspecify.annotations.Nullable;

/**
 * Brings a site's folder up to date. The cache holds a list of the files that the last build left
 * there, each with its size and time, so that one which somebody has since replaced is not ours.
 */
final class SiteFolder {
  private final TargetBuilder target;
  private final Plan plan;
  private final OutputList list;

  /** For each public file, its stamp when it was last found equal to its copy. */
  private final Map<String, Stamp> copied = new HashMap<>();

  SiteFolder(LinkingBuilder target) {
    this.target = target;
    this.plan = target.plan;
    list = new OutputList(target.cache, "site " + target.slot, "");
  }

  /** Writes those of the files that differ, in their order, and tells whether all went well. */
  boolean update(List<BuiltFile> files, BuildRun run, BuildResult result) {
    Map<String, Left> before = list.read();
    FileWrite write = new FileWrite(target, run);
    String ofTarget = plan.options.name.isEmpty() ? "" : " of \"" + plan.options.name + "\"";
    Map<String, Left> now = new HashMap<>();
    // The first file of a write is replaced last.
    for (int i = files.size() - 1; i >= 0; i--) {
      BuiltFile file = files.get(i);
      String owner = file.role().description + ofTarget;
      Path path = plan.outputPath(file.name());
      Left found = look(path, file.fingerprint());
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
      list.save(now);
      target.guard.saveCache(run, result);
    }
    return true;
  }

  /** Adds the files that were just written to a list, and tells whether it is then a new one. */
  private boolean complete(Map<String, Left> now, List<BuiltFile> files, Map<String, Left> before) {
    boolean differs = false;
    for (BuiltFile file : files) {
      Left left = now.get(file.name());
      if (left == null) {
        left = look(plan.outputPath(file.name()), file.fingerprint());
        now.put(file.name(), left);
      }
      differs |= !left.isSameAs(before.get(file.name()));
    }
    return differs || now.size() != before.size();
  }

  private boolean isCurrent(BuiltFile file, Path path, Left found, @Nullable Left before) {
    Path source = file.source();
    if (source == null) {
      return found.isProvedBy(before) || file.isAt(path);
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

  /** A link is the user's, even if we wrote through it. */
  private static Left look(Path path, String fingerprint) {
    return Left.of(Stamp.ofLink(PathText.of(path)), fingerprint);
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
            && !old.getValue().state().isEmpty()
            && old.getValue().state().equals(look(file, "").state())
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
}
