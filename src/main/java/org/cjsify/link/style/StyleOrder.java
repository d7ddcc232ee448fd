package org.cjsify.link.style;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cjsify.graph.Dependency;
import org.cjsify.graph.Graph;
import org.cjsify.graph.GraphModule;
import org.cjsify.unit.Request;
import org.cjsify.unit.StyleUnit;
import org.jspecify.annotations.Nullable;

/**
 * Lists the stylesheets that modules bring, each where its first importer runs. The files that a
 * CSS module composes from come before it. It follows imports by recursion, and so needs a deep
 * stack.
 */
public final class StyleOrder {
  private final Graph graph;

  /** The scripts that are known to lead to no stylesheet, so that no later list enters them. */
  private final boolean[] unstyled;

  /** The number of the list being made, and of the last that entered, and listed, each module. */
  private int list;

  private final int[] entered;
  private final int[] listed;
  private List<GraphModule> sheets = List.of();

  /** What {@code import()} asks for, which runs after all the rest. */
  private final List<GraphModule> later = new ArrayList<>();

  public StyleOrder(Graph graph) {
    this.graph = graph;
    unstyled = new boolean[graph.modules().size()];
    entered = new int[unstyled.length];
    listed = new int[unstyled.length];
  }

  /**
   * The stylesheets of these modules, which run in this order and may be stylesheets themselves. It
   * does not follow {@code import()}.
   */
  public List<GraphModule> of(List<GraphModule> starts) {
    beginList();
    for (GraphModule start : starts) {
      visit(start, true);
    }
    return sheets;
  }

  /** Every stylesheet of a graph that is written as one bundle. */
  public static List<GraphModule> ofAll(Graph graph) {
    List<GraphModule> starts = new ArrayList<>(graph.entries());
    starts.addAll(graph.additional());
    StyleOrder order = new StyleOrder(graph);
    order.of(starts);
    for (int i = 0; i < order.later.size(); i++) {
      order.visit(order.later.get(i), true);
    }
    return order.sheets;
  }

  /** The stylesheets that make up the text of one that is imported with {@code ?inline}. */
  static List<GraphModule> ofInline(Graph graph, GraphModule sheet) {
    StyleOrder order = new StyleOrder(graph);
    order.beginList();
    order.visitSheet(sheet, Objects.requireNonNull(sheet.unit().style()), true);
    return order.sheets;
  }

  /** The module that a request leads to, or null if it is none of the graph's. */
  static @Nullable GraphModule target(Graph graph, GraphModule module, int request) {
    Dependency found = request == StyleUnit.NO_REQUEST ? null : module.dependencies().get(request);
    return found == null || found.kind() != Dependency.Kind.BUNDLED
        ? null
        : graph.modules().get(found.module());
  }

  private void beginList() {
    list++;
    sheets = new ArrayList<>();
    later.clear();
  }

  private void visit(@Nullable GraphModule module, boolean lists) {
    if (module == null || unstyled[module.index()]) {
      return;
    }
    StyleUnit style = module.unit().style();
    if (style == null) {
      visitScript(module);
    } else if (!style.inline()) {
      visitSheet(module, style, lists);
    }
  }

  private void visitScript(GraphModule module) {
    if (!enter(module)) {
      return;
    }
    List<Request> requests = module.script().requests();
    List<GraphModule> next = new ArrayList<>(requests.size());
    for (int i = 0; i < requests.size(); i++) {
      GraphModule target = target(graph, module, i);
      if (target != null) {
        (requests.get(i).kind() == Request.Kind.DYNAMIC_IMPORT ? later : next).add(target);
      }
    }
    boolean none = true;
    for (int i = 0; i < next.size(); i++) {
      visit(next.get(i), true);
      none &= unstyled[next.get(i).index()];
    }
    unstyled[module.index()] = none;
  }

  /** A sheet that only {@code @import} reaches is not listed, but what it composes from is. */
  private void visitSheet(GraphModule module, StyleUnit style, boolean lists) {
    boolean adds = lists && listed[module.index()] != list;
    if (adds) {
      listed[module.index()] = list;
    }
    if (enter(module) && !style.requests().isEmpty()) {
      for (StyleUnit.Import rule : style.header().imports()) {
        visit(target(graph, module, rule.request()), false);
      }
      for (int request : Composition.requests(style)) {
        visit(target(graph, module, request), true);
      }
    }
    if (adds) {
      sheets.add(module);
    }
  }

  /** Whether this list comes to the module for the first time. */
  private boolean enter(GraphModule module) {
    boolean first = entered[module.index()] != list;
    entered[module.index()] = list;
    return first;
  }
}
