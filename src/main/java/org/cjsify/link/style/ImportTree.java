package org.cjsify.link.style;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cjsify.css.Conditions;
import org.cjsify.graph.Dependency;
import org.cjsify.graph.Graph;
import org.cjsify.graph.GraphModule;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.SourceException;
import org.cjsify.unit.StyleUnit;
import org.jspecify.annotations.Nullable;

/**
 * Follows {@code @import} as a browser does: a file applies at each place where it is imported,
 * unless it is among its own importers there.
 *
 * <p>That tree can be exponential in size, but of a file's places under the same conditions only
 * two count. The first gives its layers their ranks, and the last has the rules that win. So the
 * tree is walked twice, forwards and backwards, and each walk enters a file only once.
 */
final class ImportTree {
  private static final int MAX_DEPTH = 500;
  private static final int MAX_PLACES = 1_000_000;

  /** One place where a file is imported. */
  private static final class Place {
    final GraphModule module;
    final StyleUnit unit;

    /** A number for the conditions of all the imports that lead here. */
    final int context;

    /** For each import, its place if a walk went there. */
    final @Nullable Place[] imports;

    boolean first;
    boolean last;

    Place(GraphModule module, int context) {
      this.module = module;
      this.unit = Objects.requireNonNull(module.unit().style());
      this.context = context;
      imports = new Place[unit.header().imports().size()];
    }
  }

  private final Graph graph;
  private final Map<String, Integer> contexts = new HashMap<>();

  /** The context of each file on the way to the present place, by the file's index. */
  private final Map<Integer, Integer> importers = new HashMap<>();

  private final Set<Long> walked = new HashSet<>();
  private int contextCount;
  private int placeCount;

  private ImportTree(Graph graph) {
    this.graph = graph;
  }

  /** What these stylesheets amount to, if a page links to them in this order. */
  static List<Piece> expand(Graph graph, List<GraphModule> sheets) {
    ImportTree tree = new ImportTree(graph);
    List<Place> roots = new ArrayList<>(sheets.size());
    for (GraphModule sheet : sheets) {
      roots.add(new Place(sheet, 0));
    }
    for (Place root : roots) {
      tree.walk(root, true);
    }
    tree.walked.clear();
    for (int i = roots.size() - 1; i >= 0; i--) {
      tree.walk(roots.get(i), false);
    }
    List<Piece> pieces = new ArrayList<>();
    for (Place root : roots) {
      tree.collect(root, pieces);
    }
    return pieces;
  }

  /** Marks a place and those below it, and tells whether it stands for others of its file. */
  private boolean walk(Place place, boolean forwards) {
    long key = key(place.module, place.context);
    if (walked.contains(key)) {
      return true;
    }
    place.first |= forwards;
    place.last |= !forwards;
    importers.put(place.module.index(), place.context);
    boolean typical = true;
    int count = place.imports.length;
    for (int i = 0; i < count; i++) {
      typical &= follow(place, forwards ? i : count - 1 - i, forwards);
    }
    importers.remove(place.module.index());
    if (typical) {
      walked.add(key);
    }
    return typical;
  }

  private static long key(GraphModule module, int context) {
    return (long) context * Integer.MAX_VALUE + module.index();
  }

  private boolean follow(Place place, int index, boolean forwards) {
    StyleUnit.Import rule = place.unit.header().imports().get(index);
    GraphModule target = StyleOrder.target(graph, place.module, rule.request());
    if (target == null) {
      return true;
    }
    Place below = place.imports[index];
    int context = below != null ? below.context : within(place.context, rule.conditions());
    Integer cycle = importers.get(target.index());
    if (cycle != null) {
      // Reached another way, this import would be followed, and under new conditions that counts.
      return cycle == context;
    }
    if (below == null) {
      checkSize(place);
      below = new Place(target, context);
      place.imports[index] = below;
    }
    return walk(below, forwards);
  }

  private int within(int outer, Conditions conditions) {
    if (conditions.isEmpty()) {
      return outer;
    }
    // Each layer that has no name is a new one.
    Integer known =
        conditions.hasAnonymousLayer()
            ? null
            : contexts.putIfAbsent(outer + conditions.text(), contextCount + 1);
    return known != null ? known : ++contextCount;
  }

  private void checkSize(Place place) {
    if (importers.size() > MAX_DEPTH || ++placeCount > MAX_PLACES) {
      String problem =
          placeCount > MAX_PLACES
              ? "its imports repeat files over a million times under different conditions"
              : "imports are nested too deeply: the limit is 500 files";
      throw new SourceException(Diagnostic.error(place.module.name(), problem));
    }
  }

  private void collect(Place place, List<Piece> pieces) {
    if (!place.first && !place.last) {
      return;
    }
    StyleUnit.Header header = place.unit.header();
    if (place.first && !header.layers().isEmpty()) {
      pieces.add(new Piece.Layers(header.layers(), true));
    }
    for (int i = 0; i < place.imports.length; i++) {
      collectImport(place, i, pieces);
    }
    StyleUnit.Rules rules = place.unit.rules();
    // Among layers with no name the first wins for !important, so its rules count too.
    if (place.last || rules.anonymousLayer()) {
      pieces.add(new Piece.Rules(place.module));
    } else if (!rules.layerOutline().isEmpty()) {
      pieces.add(new Piece.Layers(rules.layerOutline(), false));
    }
  }

  private void collectImport(Place place, int index, List<Piece> pieces) {
    StyleUnit.Import rule = place.unit.header().imports().get(index);
    Conditions conditions = rule.conditions();
    if (stays(place.module, rule)) {
      pieces.add(new Piece.Import(rule.url(), conditions));
      return;
    }
    List<Piece> brought = conditions.isEmpty() ? pieces : new ArrayList<>();
    Place below = place.imports[index];
    if (below != null) {
      collect(below, brought);
    }
    // An import declares its layer even if it brings nothing.
    if (!conditions.isEmpty()
        && (!brought.isEmpty() || (place.first && conditions.hasNamedLayer()))) {
      pieces.add(new Piece.Group(conditions, brought));
    }
  }

  private static boolean stays(GraphModule module, StyleUnit.Import rule) {
    if (rule.request() == StyleUnit.NO_REQUEST) {
      return true;
    }
    Dependency.Kind kind = module.dependencies().get(rule.request()).kind();
    return kind != Dependency.Kind.BUNDLED && kind != Dependency.Kind.EMPTY;
  }
}
