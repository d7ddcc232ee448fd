package org.cjsify.css;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cjsify.css.Node.Kind;

/** Finds what neighbours in a block say twice. */
final class Repeats {
  /** How far back a declaration's twin is looked for, which keeps huge rules linear. */
  private static final int REACH = 32;

  /** One selector that a browser does not know makes it drop the whole list. All know these. */
  private static final Set<String> KNOWN_PSEUDOS =
      Set.of(
          "hover",
          "focus",
          "active",
          "link",
          "visited",
          "checked",
          "disabled",
          "empty",
          "root",
          "first-child",
          "last-child");

  private final Tokens tokens;

  /** The tokens that equal no other, however they are spelt. */
  private final Set<Integer> unique;

  Repeats(Tokens tokens, Set<Integer> unique) {
    this.unique = unique;
    this.tokens = tokens;
  }

  // a { top: 0 } a { left: 0; top: 0 }  →  a { left: 0; top: 0 }
  List<Node> merge(List<Node> nodes) {
    if (nodes.size() < 2) {
      return nodes;
    }
    List<Node> merged = new ArrayList<>(nodes.size());
    for (Node node : nodes) {
      Node last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
      if (last != null && continues(last, node)) {
        last.children.addAll(node.children);
        continue;
      }
      if (node.kind == Kind.DECLARATION) {
        removeTwin(merged, node);
      }
      merged.add(node);
    }
    return merged;
  }

  private boolean continues(Node first, Node second) {
    if (!first.hasBlock() || !second.hasBlock() || first.children.isEmpty()) {
      return false;
    }
    // What follows an invalid item might be read as a part of it, and older browsers move
    // declarations ahead of the nested rules that they follow.
    Kind last = first.children.get(first.children.size() - 1).kind;
    boolean open =
        first.kind == Kind.QUALIFIED_RULE
            ? last == Kind.DECLARATION
            : first.isConditional() && last != Kind.INVALID;
    return open && sameHead(first, second);
  }

  private void removeTwin(List<Node> earlier, Node declaration) {
    for (int i = earlier.size() - 1; i >= Math.max(0, earlier.size() - REACH); i--) {
      Node other = earlier.get(i);
      if (other.name.equals(declaration.name) && sameHead(other, declaration)) {
        earlier.remove(i);
        return;
      }
    }
  }

  private boolean sameHead(Node one, Node other) {
    int length = tokens.trim(one.start, one.headEnd) - one.start;
    if (one.kind != other.kind || length != tokens.trim(other.start, other.headEnd) - other.start) {
      return false;
    }
    // A script can read a custom property's very spaces.
    boolean exact = one.isCustomProperty();
    for (int i = 0; i < length; i++) {
      int mine = one.start + i;
      int theirs = other.start + i;
      if (!tokens.same(mine, theirs)
          || unique.contains(mine)
          || (exact && !tokens.raw(mine).equals(tokens.raw(theirs)))) {
        return false;
      }
    }
    return true;
  }

  /** Whether two rules have the same declarations, and selectors that every browser accepts. */
  boolean canShareBlock(Node one, Node other) {
    if (one.kind != Kind.QUALIFIED_RULE
        || other.kind != Kind.QUALIFIED_RULE
        || one.children.size() != other.children.size()) {
      return false;
    }
    for (int i = 0; i < one.children.size(); i++) {
      Node child = one.children.get(i);
      if (child.kind != Kind.DECLARATION || !sameHead(child, other.children.get(i))) {
        return false;
      }
    }
    return isPlainSelector(one) && isPlainSelector(other);
  }

  private boolean isPlainSelector(Node rule) {
    int at = rule.start;
    while (true) {
      int end = compoundEnd(at);
      if (end == at) {
        return false;
      }
      at = tokens.kind(end) == Token.SPACE ? end + 1 : end;
      if (at == rule.block) {
        return true;
      }
      if (Preludes.isSeparator(tokens, at)) {
        at += tokens.kind(at + 1) == Token.SPACE ? 2 : 1;
      } else if (at == end) {
        return false;
      }
    }
  }

  private int compoundEnd(int start) {
    int at = tokens.kind(start) == Token.IDENT ? start + 1 : start;
    while (!tokens.isRemoved(at)
        && tokens.kind(at) != Token.OPEN_BRACE
        && tokens.kind(at + 1) == Token.IDENT
        && (tokens.isDelim(at, '.')
            || (tokens.kind(at) == Token.COLON && KNOWN_PSEUDOS.contains(tokens.raw(at + 1))))) {
      at += 2;
    }
    return at;
  }
}
