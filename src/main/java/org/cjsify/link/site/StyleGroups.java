package org.cjsify.link.site;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.graph.GraphModule;
import org.cjsify.link.chunk.Chunk;
import org.cjsify.link.chunk.Layout;
import org.jspecify.annotations.Nullable;

/**
 * Shares the stylesheets that scripts import among files. Each entry and each lazy chunk links a
 * list of files, so it keeps its own order, and no sheet is in two files, so none applies twice.
 * Two sheets share a file if the one follows the other in every list that has either.
 *
 * <pre>
 * home: reset button theme    →    home: [reset] [button] [theme]
 * shop: button cart price          shop: [button] [cart price]
 * </pre>
 */
final class StyleGroups {
  /** The sheets of one file, and the roots that link it. */
  static final class Group {
    final List<GraphModule> sheets = new ArrayList<>();
    final List<Chunk> users = new ArrayList<>();
  }

  private static final int NONE = -1;

  /** For each sheet's index, that of the sheet which always comes next, or always before. */
  private final Map<Integer, Integer> next = new HashMap<>();

  private final Map<Integer, Integer> previous = new HashMap<>();
  private final Map<Integer, Group> byFirstSheet = new HashMap<>();
  private final Map<Chunk, List<Group>> byRoot = new HashMap<>();
  private final SiteEntries entries;

  StyleGroups(SiteEntries entries, Layout layout) {
    this.entries = entries;
    Map<Chunk, List<Integer>> needs = new LinkedHashMap<>();
    for (Chunk chunk : entries.graph.hasStyles() ? layout.chunks : List.<Chunk>of()) {
      if (!chunk.roots.isEmpty()) {
        needs.put(chunk, sheetsOf(entries.moduleOf(chunk.exporter()), chunk.kind));
      }
    }
    Map<Chunk, List<Integer>> lists = Preloaded.remove(needs);
    for (List<Integer> list : lists.values()) {
      for (int i = 0; i < list.size(); i++) {
        note(previous, list.get(i), i == 0 ? NONE : list.get(i - 1));
        note(next, list.get(i), i + 1 == list.size() ? NONE : list.get(i + 1));
      }
    }
    for (Map.Entry<Chunk, List<Integer>> list : lists.entrySet()) {
      byRoot.put(list.getKey(), group(list.getValue(), list.getKey()));
    }
  }

  /** What a chunk has to link when it is loaded, in order. */
  List<Group> of(Chunk chunk) {
    return byRoot.getOrDefault(chunk, List.of());
  }

  private List<Integer> sheetsOf(@Nullable GraphModule root, Chunk.Kind kind) {
    if (root == null || (kind == Chunk.Kind.ENTRY && !entries.runsInPage(root))) {
      return List.of();
    }
    List<GraphModule> starts = new ArrayList<>(List.of(root));
    if (kind == Chunk.Kind.ENTRY) {
      starts.addAll(entries.graph.additional());
    }
    List<Integer> indexes = new ArrayList<>();
    for (GraphModule sheet : entries.styleOrder.of(starts)) {
      indexes.add(sheet.index());
    }
    return indexes;
  }

  private static void note(Map<Integer, Integer> neighbours, int sheet, int neighbour) {
    neighbours.put(
        sheet, neighbours.getOrDefault(sheet, neighbour) == neighbour ? neighbour : NONE);
  }

  private List<Group> group(List<Integer> list, Chunk root) {
    List<Group> groups = new ArrayList<>();
    for (int start = 0; start < list.size(); ) {
      Group group = byFirstSheet.get(list.get(start));
      if (group == null) {
        group = groupFrom(list.get(start));
        byFirstSheet.put(list.get(start), group);
      }
      group.users.add(root);
      groups.add(group);
      start += group.sheets.size();
    }
    return groups;
  }

  private Group groupFrom(int first) {
    Group group = new Group();
    for (int sheet = first; sheet != NONE; ) {
      group.sheets.add(entries.graph.modules().get(sheet));
      int following = requireNonNull(next.get(sheet));
      sheet = previous.getOrDefault(following, NONE) == sheet ? following : NONE;
    }
    return group;
  }
}
