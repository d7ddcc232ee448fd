package org.cjsify.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.cache.TableReader;
import org.cjsify.cache.TableWriter;
import org.cjsify.fs.ChangeHints;
import org.cjsify.fs.Fact;
import org.cjsify.fs.FileKind;
import org.cjsify.fs.FileTree;
import org.cjsify.fs.Folder;
import org.cjsify.fs.Refresh;
import org.cjsify.fs.Root;
import org.cjsify.fs.Snapshot;
import org.cjsify.fs.Stamp;
import org.cjsify.resolve.Findings;

/** The facts that a saved walk rests on. A folder's are read only if its stamp has changed. */
final class SavedFacts {
  private static final FileKind[] KINDS = FileKind.values();

  /** The real paths of the folders, by their numbers. */
  final String[] folders;

  /** The real paths of the files whose content counts, though they are no modules of the graph. */
  final String[] files;

  private final Stamp[] stamps;
  private final TableReader[] names;
  private final Snapshot[] contents;

  /**
   * Writes them, and gives each folder's number.
   *
   * @param nodes every node that was reached, whether or not the graph has it
   */
  static Map<Folder, Integer> write(Findings findings, List<WalkNode> nodes, TableWriter out) {
    Map<Folder, List<Fact>> byFolder = new LinkedHashMap<>();
    Map<String, Snapshot> contents = new LinkedHashMap<>();
    for (Fact fact : findings.facts()) {
      factsOf(fact.folder, byFolder).add(fact);
      Snapshot content = fact.content();
      if (content != null) {
        contents.put(fact.path(), content);
      }
    }
    for (WalkNode node : nodes) {
      Fact file = node.module.file();
      if (node.folder != null) {
        factsOf(node.folder, byFolder);
      }
      // What a dropped copy of a package requires decides which other copies are dropped.
      if (!node.ordered && file != null && node.inputs != null) {
        contents.put(file.path(), node.inputs.file());
      }
    }
    out.number(contents.size());
    for (Map.Entry<String, Snapshot> file : contents.entrySet()) {
      out.string(file.getKey());
      out.snapshot(file.getValue());
    }
    Map<Folder, Integer> numbers = new HashMap<>();
    out.number(byFolder.size());
    for (Map.Entry<Folder, List<Fact>> folder : byFolder.entrySet()) {
      numbers.put(folder.getKey(), numbers.size());
      out.string(folder.getKey().path);
      write(folder.getValue(), findings.stamps().getOrDefault(folder.getKey(), Stamp.NONE), out);
    }
    return numbers;
  }

  private static List<Fact> factsOf(Folder folder, Map<Folder, List<Fact>> byFolder) {
    List<Fact> facts = byFolder.get(folder);
    if (facts == null) {
      facts = new ArrayList<>();
      byFolder.put(folder, facts);
    }
    return facts;
  }

  private static void write(List<Fact> facts, Stamp stamp, TableWriter out) {
    boolean certain = true;
    int start = out.beginSkippable();
    out.number(facts.size());
    for (Fact fact : facts) {
      out.string(fact.name);
      out.choice(fact.kind);
      out.string(fact.link);
      certain &= fact.kind != FileKind.UNKNOWN;
    }
    out.endSkippable(start);
    out.stamp(certain ? stamp : Stamp.NONE);
  }

  SavedFacts(TableReader in) {
    files = new String[in.count()];
    contents = new Snapshot[files.length];
    for (int i = 0; i < files.length; i++) {
      files[i] = in.string();
      contents[i] = in.snapshot();
    }
    folders = new String[in.count()];
    names = new TableReader[folders.length];
    stamps = new Stamp[folders.length];
    for (int i = 0; i < folders.length; i++) {
      folders[i] = in.string();
      names[i] = in.skippable();
      stamps[i] = in.stamp(FileKind.FOLDER);
    }
  }

  /**
   * Looks at the disk. They also fail if their stamps are so old that new ones are worth saving.
   */
  @SuppressWarnings("ReferenceEquality")
  boolean hold(Root root) {
    int restamped = 0;
    for (int i = 0; i < files.length; i++) {
      Snapshot now = contents[i].recheck(files[i]);
      if (now == null) {
        return false;
      }
      restamped += now == contents[i] ? 0 : 1;
    }
    FileTree doubted = new FileTree(root);
    for (int i = 0; i < folders.length; i++) {
      if (!stamps[i].vouchesFor(Stamp.of(folders[i]))) {
        restore(i, doubted, new ArrayList<>());
      }
    }
    Refresh refresh = doubted.refresh(ChangeHints.EVERYTHING);
    return refresh.retired() == 0 && restamped + refresh.restamped() < Refresh.WORTH_SAVING;
  }

  List<Fact> all(Root root) {
    FileTree tree = new FileTree(root);
    List<Fact> facts = new ArrayList<>();
    for (int i = 0; i < folders.length; i++) {
      restore(i, tree, facts);
    }
    return facts;
  }

  private void restore(int number, FileTree tree, List<Fact> restored) {
    Folder folder = tree.folder(folders[number]);
    TableReader in = new TableReader(names[number]);
    for (int left = in.count(); left > 0; left--) {
      restored.add(folder.restore(in.string(), KINDS[in.number()], in.string(), null));
    }
  }
}
