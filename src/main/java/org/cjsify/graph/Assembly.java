package org.cjsify.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.resolve.Outcome;
import org.cjsify.resolve.Resolution;
import org.cjsify.resolve.Resolver;
import org.cjsify.resolve.Specifiers;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Source;
import org.cjsify.unit.AssetUnit;
import org.cjsify.unit.PageUnit;
import org.cjsify.unit.Query;
import org.cjsify.unit.Request;
import org.cjsify.unit.StyleUnit;
import org.cjsify.unit.Unit;
import org.jspecify.annotations.Nullable;

/** Turns a finished {@link Traversal} into a {@link Graph} that shows nothing of its timing. */
final class Assembly {
  /** Every node, the failed ones too: depth first, since neighbours compress well together. */
  final List<WalkNode> order = new ArrayList<>();

  private final WalkOptions options;
  private final Resolver resolver;
  private final Traversal traversal;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Set<String> reported = new HashSet<>();
  private int moduleCount;
  private int unitWarnings;

  /** The text of the module whose requests are being reported on, once it is needed. */
  private @Nullable Source source;

  Assembly(WalkOptions options, Resolver resolver, Traversal traversal) {
    this.options = options;
    this.resolver = resolver;
    this.traversal = traversal;
    number(traversal.includes);
    number(traversal.entries);
    number(traversal.additional);
  }

  private void number(List<WalkNode> starts) {
    Deque<WalkNode> pending = new ArrayDeque<>();
    // The copying constructor runs a lambda, which is slow to start.
    for (WalkNode start : starts) {
      pending.add(start);
    }
    for (WalkNode node = pending.poll(); node != null; node = pending.poll()) {
      if (!node.ordered) {
        node.ordered = true;
        node.index = node.unit == null ? -1 : moduleCount++;
        order.add(node);
        for (int i = node.children.length - 1; i >= 0; i--) {
          WalkNode child = node.children[i];
          if (child != null && !child.ordered) {
            pending.push(child);
          }
        }
      }
    }
  }

  Graph graph() {
    reportOnce(traversal.problems);
    List<GraphModule> modules = new ArrayList<>(moduleCount);
    for (WalkNode node : order) {
      if (node.unit != null) {
        modules.add(moduleOf(node, node.unit));
      } else if (node.error != null) {
        reportOnce(List.of(node.error));
      }
    }
    return new Graph(
        modules,
        pick(modules, traversal.includes),
        pick(modules, traversal.entries),
        pick(modules, traversal.additional),
        diagnostics);
  }

  /** Whether the graph has a message that is not a unit's own warning. */
  boolean hasOwnMessages() {
    return diagnostics.size() > unitWarnings;
  }

  private static List<GraphModule> pick(List<GraphModule> modules, List<WalkNode> nodes) {
    List<GraphModule> picked = new ArrayList<>(nodes.size());
    for (WalkNode node : nodes) {
      if (node.index >= 0) {
        picked.add(modules.get(node.index));
      }
    }
    return picked;
  }

  /** A stylesheet or page applies whether or not the script linker keeps the script for it. */
  private static GraphModule withoutScriptEffects(
      WalkNode node, Unit unit, List<Dependency> dependencies) {
    return new GraphModule(
        node.index,
        node.name,
        unit,
        dependencies,
        node.inPackage(),
        false,
        node.fileName(),
        node.serial());
  }

  private GraphModule moduleOf(WalkNode node, Unit unit) {
    if (!unit.warnings().isEmpty()) {
      diagnostics.addAll(unit.warnings());
      unitWarnings += unit.warnings().size();
    }
    if (node.config != null) {
      reportOnce(node.config.warnings);
    }
    StyleUnit style = unit.style();
    if (style != null) {
      StyleDependencies found =
          new StyleDependencies(node, style, resolver.names(), options.ignoreMissing());
      reportOnce(found.diagnostics);
      return withoutScriptEffects(node, unit, found.dependencies);
    }
    PageUnit page = unit.page();
    if (page != null) {
      PageDependencies found =
          new PageDependencies(node, page, resolver.names(), options.ignoreMissing());
      reportOnce(found.diagnostics);
      return withoutScriptEffects(node, unit, found.dependencies);
    }
    source = null;
    List<Dependency> dependencies = new ArrayList<>(node.resolutions.length);
    for (int i = 0; i < node.resolutions.length; i++) {
      Resolution resolution = node.resolutions[i];
      if (!resolution.notes.isEmpty()) {
        reportOnce(resolution.notes);
      }
      WalkNode child = node.children[i];
      dependencies.add(
          child != null && child.index >= 0
              ? new Dependency(Dependency.Kind.BUNDLED, child.index, resolution.outcome.name(), "")
              : unbundled(node, unit.requests().get(i), resolution));
    }
    // A file that is both included and required runs once as each.
    String name =
        node.script && traversal.nodes.containsKey(node.name) ? node.name + "?script" : node.name;
    boolean data =
        unit instanceof AssetUnit || (node.query != Query.NONE && node.query != Query.INLINE);
    boolean sideEffects = node.module.sideEffects() && !data;
    return new GraphModule(
        node.index,
        name,
        unit,
        dependencies,
        node.inPackage(),
        sideEffects,
        node.fileName(),
        node.serial());
  }

  /** One broken {@code package.json} or handler is met by many modules. */
  private void reportOnce(List<Diagnostic> found) {
    for (Diagnostic diagnostic : found) {
      if (reported.add(diagnostic.toString())) {
        diagnostics.add(diagnostic);
      }
    }
  }

  static boolean isExplainedByNotes(Outcome outcome) {
    return outcome.kind() == Outcome.Kind.FAILED && outcome.detail().isEmpty();
  }

  private Dependency unbundled(WalkNode node, Request request, Resolution resolution) {
    Outcome outcome = resolution.outcome;
    Outcome.Kind kind = outcome.kind();
    if (kind == Outcome.Kind.EMPTY) {
      return new Dependency(Dependency.Kind.EMPTY, -1, "", "");
    }
    if (kind == Outcome.Kind.EXTERNAL || kind == Outcome.Kind.GLOBAL) {
      Dependency.Kind as =
          kind == Outcome.Kind.GLOBAL ? Dependency.Kind.GLOBAL : Dependency.Kind.EXTERNAL;
      return new Dependency(as, -1, outcome.name(), outcome.detail());
    }
    if (kind == Outcome.Kind.HOST) {
      return new Dependency(Dependency.Kind.HOST, -1, outcome.name(), "");
    }
    if (kind == Outcome.Kind.FAILED && !isExplainedByNotes(outcome)) {
      report(node, request, true, complaint(request, resolution));
    }
    boolean optional =
        request.optional() || (node.origin != null && node.origin.request().optional());
    return outcome.isAbsent() && !optional ? absent(node, request, resolution) : missing(request);
  }

  private Dependency absent(WalkNode node, Request request, Resolution resolution) {
    String specifier = request.specifier();
    if (!options.includes().isEmpty()
        && resolution.outcome.kind() == Outcome.Kind.NOT_FOUND
        && Specifiers.isBare(specifier)) {
      String message = "cannot find module " + quoted(specifier);
      report(node, request, false, message + ", so it is looked up as a global at run time");
      return new Dependency(Dependency.Kind.GLOBAL, -1, specifier, specifier);
    }
    report(node, request, !options.ignoreMissing(), complaint(request, resolution));
    return options.ignoreMissing()
        ? new Dependency(Dependency.Kind.NULL, -1, specifier, "")
        : missing(request);
  }

  private static Dependency missing(Request request) {
    return new Dependency(Dependency.Kind.MISSING, -1, request.specifier(), "");
  }

  private String complaint(Request request, Resolution resolution) {
    boolean notFound = resolution.outcome.kind() == Outcome.Kind.NOT_FOUND;
    String reason = resolver.explain(resolution);
    return (notFound ? "cannot find module " : "cannot bundle ")
        + quoted(request.specifier())
        + (reason.isEmpty() ? "" : ": " + reason);
  }

  private static String quoted(String specifier) {
    return "'" + specifier + "'";
  }

  private void report(WalkNode node, Request request, boolean error, String text) {
    if (node.origin != null) {
      report(node.origin.importer(), node.origin.request(), error, text);
      return;
    }
    String name = node.module.name();
    String message = text.replaceAll("\\p{Cc}", "?");
    if (source == null) {
      source =
          node.given != null
              ? Source.decode(name, node.given)
              : Walker.readSource(resolver.names(), name);
    }
    if (source == null) {
      diagnostics.add(error ? Diagnostic.error(name, message) : Diagnostic.warning(name, message));
    } else if (error) {
      diagnostics.add(Diagnostic.error(source, request.place(), message));
    } else {
      diagnostics.add(Diagnostic.warning(source, request.place(), message));
    }
  }
}
