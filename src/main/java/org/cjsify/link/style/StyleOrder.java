package org.cjsify.link.style;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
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
 * CSS module composes from come before it.
 */
public final class StyleOrder {
  /** A module to enter, or a stylesheet to list once what it composes from is listed. */
  private record Step(GraphModule module, boolean listed, boolean entered) {}

  private final Graph graph;
  private final List<GraphModule> sheets = new ArrayList<>();
  private final boolean[] entered;
  private final boolean[] listed;
  private final Deque<Step> pending = new ArrayDeque<>();

  /** What {@code import()} asks for, which runs after all the rest. */
  private final Deque<GraphModule> later = new ArrayDeque<>();

  private StyleOrder(Graph graph) {
    this.graph = graph;
    entered = new boolean[graph.modules().size()];
    listed = new boolean[entered.length];
  }

  /**
   * The stylesheets of these modules, which run in this order and may be stylesheets themselves.
   *
   * @param dynamic whether to follow {@code import()} too
   */
  public static List<GraphModule> of(Graph graph, List<GraphModule> starts, boolean dynamic) {
    StyleOrder order = new StyleOrder(graph);
    for (GraphModule start : starts) {
      order.run(start);
    }
    while (dynamic && !order.later.isEmpty()) {
      order.run(order.later.remove());
    }
    return order.sheets;
  }

  /** Every stylesheet of a graph that is written as one bundle. */
  public static List<GraphModule> ofAll(Graph graph) {
    List<GraphModule> starts = new ArrayList<>(graph.entries());
    starts.addAll(graph.additional());
    return of(graph, starts, true);
  }

  /** The stylesheets that make up the text of one that is imported with {@code ?inline}. */
  static List<GraphModule> ofInline(Graph graph, GraphModule sheet) {
    StyleOrder order = new StyleOrder(graph);
    order.enterSheet(sheet, Objects.requireNonNull(sheet.unit().style()), true);
    order.drain();
    return order.sheets;
  }

  /** The module that a request leads to, or null if it is none of the graph's. */
  static @Nullable GraphModule target(Graph graph, GraphModule module, int request) {
    Dependency found = request == StyleUnit.NO_REQUEST ? null : module.dependencies().get(request);
    return found == null || found.kind() != Dependency.Kind.BUNDLED
        ? null
        : graph.modules().get(found.module());
  }

  private void run(GraphModule start) {
    pending.push(new Step(start, true, false));
    drain();
  }

  private void drain() {
    while (!pending.isEmpty()) {
      Step step = pending.pop();
      GraphModule module = step.module;
      StyleUnit style = module.unit().style();
      if (step.entered) {
        sheets.add(module);
      } else if (style == null) {
        enterScript(module);
      } else if (!style.inline()) {
        enterSheet(module, style, step.listed);
      }
    }
  }

  private void enterScript(GraphModule module) {
    if (entered[module.index()]) {
      return;
    }
    entered[module.index()] = true;
    List<Request> requests = module.script().requests();
    List<GraphModule> next = new ArrayList<>();
    for (int i = 0; i < requests.size(); i++) {
      GraphModule target = target(graph, module, i);
      if (target != null) {
        (requests.get(i).kind() == Request.Kind.DYNAMIC_IMPORT ? later : next).add(target);
      }
    }
    push(next, true);
  }

  /** A sheet that only {@code @import} reaches is not listed, but what it composes from is. */
  private void enterSheet(GraphModule module, StyleUnit style, boolean list) {
    if (list && !listed[module.index()]) {
      listed[module.index()] = true;
      pending.push(new Step(module, true, true));
    }
    if (entered[module.index()]) {
      return;
    }
    entered[module.index()] = true;
    push(targets(module, Composition.requests(style)), true);
    List<Integer> imports = new ArrayList<>();
    for (StyleUnit.Import rule : style.header().imports()) {
      imports.add(rule.request());
    }
    push(targets(module, imports), false);
  }

  private List<GraphModule> targets(GraphModule module, List<Integer> requests) {
    List<GraphModule> targets = new ArrayList<>(requests.size());
    for (int request : requests) {
      GraphModule target = target(graph, module, request);
      if (target != null) {
        targets.add(target);
      }
    }
    return targets;
  }

  private void push(List<GraphModule> modules, boolean list) {
    for (int i = modules.size() - 1; i >= 0; i--) {
      pending.push(new Step(modules.get(i), list, false));
    }
  }
}
