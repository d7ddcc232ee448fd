package org.cjsify.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cjsify.fs.Disk;
import org.cjsify.fs.DiskWrites;
import org.cjsify.fs.FileKind;
import org.cjsify.fs.PathText;
import org.cjsify.fs.RealPaths;
import org.cjsify.fs.Stamp;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.Rope;

/**
 * Brings a site's folder up to date. The cache holds a list of the files that the last build left
 * there, each with its size and time, so that one which somebody has since replaced is not ours.
 */
final class SiteFolder {
  private static final String SEPARATOR = "\0";
  private static final int BLOCK_BYTES = 1 << 16;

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
    Map<String, String> before = readList();
    FileWrite write = new FileWrite(target, run);
    String ofTarget = plan.options.name.isEmpty() ? "" : " of \"" + plan.options.name + "\"";
    // The first file of a write is replaced last.
    for (int i = files.size() - 1; i >= 0; i--) {
      BuiltFile file = files.get(i);
      String owner = file.role().description + ofTarget;
      if (isCurrent(file, before)) {
        write.keep(file, owner);
      } else {
        write.add(file, owner);
      }
    }
    write.run();
    if (!write.report(result)) {
      return false;
    }
    Map<String, String> now = new TreeMap<>();
    for (BuiltFile file : files) {
      now.put(file.name(), stateOf(plan.outputPath(file.name())));
    }
    if (!now.equals(before)) {
      removeOld(before, now, run);
      saveList(now, run, result);
    }
    return true;
  }

  private boolean isCurrent(BuiltFile file, Map<String, String> before) {
    Path path = plan.outputPath(file.name());
    Path source = file.source();
    if (source == null) {
      return Disk.size(path) == file.content().length() && holds(path, file);
    }
    Stamp stamp = Stamp.of(PathText.of(source));
    Stamp known = copied.remove(file.name());
    boolean current =
        (known != null && known.vouchesFor(stamp) && stateOf(path).equals(before.get(file.name())))
            || (Disk.size(path) == stamp.size() && holds(path, file));
    if (current) {
      copied.put(file.name(), stamp);
    }
    return current;
  }

  private static boolean holds(Path path, BuiltFile file) {
    try (InputStream old = Disk.open(path.toString());
        InputStream fresh = file.open()) {
      byte[] block;
      do {
        block = fresh.readNBytes(BLOCK_BYTES);
        if (!Arrays.equals(block, old.readNBytes(BLOCK_BYTES))) {
          return false;
        }
      } while (block.length > 0);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Empty for what is no regular file. A link is the user's, even if we wrote through it. */
  private static String stateOf(Path file) {
    Stamp stamp = Stamp.ofLink(PathText.of(file));
    return stamp.kind() == FileKind.FILE ? stamp.size() + " " + stamp.modified() : "";
  }

  private void removeOld(Map<String, String> before, Map<String, String> now, BuildRun run) {
    Path top = RealPaths.folder(plan.outputFolder());
    for (Map.Entry<String, String> old : before.entrySet()) {
      try {
        Path file = RealPaths.inRealFolder(plan.outputPath(old.getKey()));
        if (!now.containsKey(old.getKey())
            && file.startsWith(top)
            && !old.getValue().isEmpty()
            && old.getValue().equals(stateOf(file))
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

  private Map<String, String> readList() {
    byte[] saved = target.cache.blob(slot(), new Rope());
    String[] words = saved == null ? new String[0] : new String(saved, UTF_8).split(SEPARATOR, -1);
    Map<String, String> list = new TreeMap<>();
    for (int i = 0; i + 1 < words.length; i += 2) {
      list.put(words[i], words[i + 1]);
    }
    return list;
  }

  private void saveList(Map<String, String> list, BuildRun run, BuildResult result) {
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, String> file : list.entrySet()) {
      text.append(file.getKey()).append(SEPARATOR).append(file.getValue()).append(SEPARATOR);
    }
    target.cache.putBlob(slot(), new Rope(), text.toString().getBytes(UTF_8));
    target.guard.saveCache(run, result);
  }
}
