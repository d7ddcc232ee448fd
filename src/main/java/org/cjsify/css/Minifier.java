package org.cjsify.css;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cjsify.css.Node.Kind;

/**
 * Prints rules in few bytes. It never moves a rule or drops a declaration that another might be the
 * fallback for, so the cascade is the same in every browser.
 */
final class Minifier {
  private final Tokens tokens;
  private final Output out;
  private final TokenWriter writer;
  private final Preludes preludes;
  private final Values values;
  private final Repeats repeats;

  Minifier(Tokens tokens, Output out, Set<Integer> unique) {
    this.tokens = tokens;
    this.out = out;
    writer = new TokenWriter(tokens, out);
    preludes = new Preludes(tokens, writer);
    values = new Values(tokens, writer, out);
    repeats = new Repeats(tokens, unique);
  }

  void rules(List<Node> rules) {
    if (items(withoutEmptyRules(rules), false)) {
      out.code.add(';');
    }
  }

  // a {} @media print { b {} }  →  nothing; an empty @layer or @keyframes still declares its name
  private static List<Node> withoutEmptyRules(List<Node> nodes) {
    List<Node> kept = new ArrayList<>(nodes.size());
    for (Node node : nodes) {
      boolean removable = node.kind == Kind.QUALIFIED_RULE || node.isConditional();
      if (!node.children.isEmpty() && (removable || node.isAtRule("layer"))) {
        node.children = withoutEmptyRules(node.children);
      }
      if (!removable || !node.hasBlock() || !node.children.isEmpty()) {
        kept.add(node);
      }
    }
    return kept;
  }

  /** Prints the items of a block, and tells whether the last lacks its semicolon. */
  private boolean items(List<Node> written, boolean keyframes) {
    List<Node> nodes = keyframes ? written : repeats.merge(written);
    boolean open = false;
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (open) {
        out.code.add(';');
      }
      // a { top: 0 } b { top: 0 }  →  a,b{top:0}
      if (!keyframes && i + 1 < nodes.size() && repeats.canShareBlock(node, nodes.get(i + 1))) {
        preludes.selectors(node);
        out.code.add(',');
      } else {
        item(node, keyframes);
      }
      open = !node.hasBlock() && node.kind != Kind.LICENCE;
    }
    return open;
  }

  private void item(Node node, boolean keyframe) {
    switch (node.kind) {
      case DECLARATION -> values.declaration(node);
      case LICENCE -> out.copy(node.start);
      case INVALID -> out.copyTrimmed(node.start, node.headEnd);
      case AT_RULE -> atRule(node);
      case QUALIFIED_RULE -> {
        if (keyframe) {
          preludes.keyframe(node);
        } else {
          preludes.selectors(node);
        }
        block(node);
      }
    }
  }

  private void atRule(Node rule) {
    if (!Parser.isKnown(rule)) {
      out.copyTrimmed(rule.start, rule.hasBlock() ? rule.end : rule.headEnd);
      return;
    }
    preludes.atRule(rule);
    if (rule.hasBlock()) {
      block(rule);
    }
  }

  private void block(Node rule) {
    out.copy(rule.block);
    items(rule.children, rule.isKeyframes());
    out.copy(tokens.closer(rule.block));
  }
}
