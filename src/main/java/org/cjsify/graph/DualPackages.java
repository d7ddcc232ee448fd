package org.cjsify.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.resolve.ModuleFile;
import org.cjsify.resolve.Resolution;
import org.cjsify.resolve.Resolver;
import org.cjsify.unit.Request;

/**
 * Keeps one copy of a package that has both a {@code module} and a {@code main}. Imports take the
 * first, unless a {@code require} anywhere in the program has brought in the second.
 */
final class DualPackages {
  /** An import that took the {@code module}, and what a {@code require} in its place gives. */
  private record Choice(WalkNode importer, int request, Resolution asRequired) {}

  private final List<Choice> choices = new ArrayList<>();

  /** Notes that a node's request took a package's {@code module}. Any thread may call. */
  void note(WalkNode importer, int request, Resolver resolver) {
    Resolution asRequired = resolver.resolveAsRequire(importer.resolutions[request]);
    synchronized (choices) {
      choices.add(new Choice(importer, request, asRequired));
    }
  }

  /** Redirects imports once every node is known. What only they reached then drops out. */
  void keepOneCopy(Map<String, WalkNode> nodes) {
    Set<WalkNode> required = choices.isEmpty() ? Set.of() : requiredBy(nodes.values());
    for (Choice choice : choices) {
      ModuleFile main = choice.asRequired.outcome.module();
      WalkNode node = main == null ? null : nodes.get(main.name());
      if (node != null && required.contains(node)) {
        choice.importer.resolutions[choice.request] = choice.asRequired;
        choice.importer.children[choice.request] = node;
      }
    }
  }

  private static Set<WalkNode> requiredBy(Collection<WalkNode> nodes) {
    Set<WalkNode> required = new HashSet<>();
    for (WalkNode node : nodes) {
      for (int i = 0; node.unit != null && i < node.children.length; i++) {
        WalkNode child = node.children[i];
        if (child != null && node.unit.requests().get(i).kind() == Request.Kind.REQUIRE) {
          required.add(child);
        }
      }
    }
    return required;
  }
}
