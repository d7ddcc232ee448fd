package org.cjsify.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.cjsify.fs.Digest;
import org.cjsify.fs.PathText;
import org.cjsify.fs.Root;
import org.cjsify.resolve.ResolveOptions;

/** A program's key in the cache. It holds no absolute path, so a project can move. */
final class ProgramKey {
  private ProgramKey() {}

  /** Tells apart the programs that share a set of unit options. */
  static String of(WalkOptions walk, ResolveOptions options, List<EntryPoint> entries) {
    List<String> parts = new ArrayList<>();
    parts.add("packages=" + options.packages());
    add(parts, options.extensions());
    add(parts, options.aliases());
    add(parts, options.externals());
    add(parts, options.globals());
    add(parts, options.ignores());
    String root = PathText.of(walk.root());
    for (EntryPoint entry : entries) {
      parts.add(entry.path == null ? "" : "./" + PathText.relative(root, PathText.of(entry.path)));
    }
    for (WalkOptions.Include include : walk.includes()) {
      parts.add(PathText.relative(root, PathText.of(include.file())));
    }
    return Digest.of(parts).shortHex();
  }

  /**
   * Tells apart the walks of one program that may differ while the disk does not. It holds absolute
   * paths, as a saved walk does.
   */
  static String ofWalk(String program, WalkOptions options, Root root, Starts starts) {
    List<String> parts = new ArrayList<>();
    parts.add(program);
    parts.add(root.signature);
    parts.add(Boolean.toString(options.ignoreMissing()));
    parts.add(Boolean.toString(options.unit().site()));
    addPaths(parts, List.of(options.root(), options.cwd()));
    addPaths(parts, options.nodePath());
    addPaths(parts, starts.additional());
    for (EntryPoint entry : starts.entries()) {
      parts.add(String.valueOf(entry.path));
    }
    add(parts, new ArrayList<>(new TreeSet<>(starts.publicFiles())));
    add(parts, options.handlers().key());
    return Digest.of(parts).shortHex();
  }

  private static void addPaths(List<String> parts, List<Path> paths) {
    parts.add(Integer.toString(paths.size()));
    for (Path path : paths) {
      parts.add(path.toString());
    }
  }

  private static void add(List<String> parts, List<String> list) {
    parts.add(Integer.toString(list.size()));
    parts.addAll(list);
  }

  private static void add(List<String> parts, Map<String, String> map) {
    parts.add(Integer.toString(map.size()));
    for (Map.Entry<String, String> entry : new TreeMap<>(map).entrySet()) {
      parts.add(entry.getKey());
      parts.add(entry.getValue());
    }
  }
}
