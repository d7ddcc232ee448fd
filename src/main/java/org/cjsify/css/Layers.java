package org.cjsify.css;

import java.util.List;

/**
 * The cascade layers that a file declares. They rank by their first mention, so where a repeated
 * file is left out, its layers must still be named.
 */
public final class Layers {
  private final Tokens tokens;
  private final StringBuilder outline = new StringBuilder();
  private boolean anonymous;

  Layers(Tokens tokens, List<Node> rules) {
    this.tokens = tokens;
    add(rules);
  }

  /** CSS that declares the same layers under the same conditions, and holds nothing else. */
  public String outline() {
    return outline.toString();
  }

  /** Whether a layer has no name, and so is a new one each time that the file is imported. */
  public boolean anyAnonymous() {
    return anonymous;
  }

  // @media print { p { top: 0 } @layer a { p { top: 1px } } }  →  @media print{@layer a{}}
  private void add(List<Node> nodes) {
    for (Node node : nodes) {
      boolean layer = node.isAtRule("layer");
      if (layer || (node.hasBlock() && holdsBlocksOrLayers(node))) {
        add(node, layer);
      }
    }
  }

  private void add(Node node, boolean layer) {
    anonymous |= layer && tokens.next(node.start) == node.block;
    int before = outline.length();
    outline.append(Output.text(tokens, node.start, node.headEnd));
    outline.append(node.hasBlock() ? '{' : ';');
    int inside = outline.length();
    add(node.children);
    if (!layer && outline.length() == inside) {
      outline.setLength(before);
    } else if (node.hasBlock()) {
      outline.append('}');
    }
  }

  private static boolean holdsBlocksOrLayers(Node node) {
    for (Node child : node.children) {
      if (child.hasBlock() || child.isAtRule("layer")) {
        return true;
      }
    }
    return false;
  }
}
