package org.cjsify.css;

import java.util.List;

/** A rule, or an item of a rule's block. Its positions are indexes of {@link Tokens}. */
final class Node {
  static final int NO_BLOCK = -1;

  enum Kind {
    /** A selector, or a keyframe's offsets, with a block. */
    QUALIFIED_RULE,
    AT_RULE,
    DECLARATION,
    /** What browsers skip, such as {@code *zoom: 1}. */
    INVALID,
    LICENCE
  }

  final Kind kind;

  /** In lower case, an at-rule's name or a property's; else empty. */
  final String name;

  final int start;

  /** Where the prelude or the declaration stops: at a brace, a semicolon or the end. */
  int headEnd;

  /** Past the closing brace or the semicolon. */
  int end;

  /** The opening brace. */
  int block = NO_BLOCK;

  List<Node> children = List.of();

  Node(Kind kind, String name, int start) {
    this.kind = kind;
    this.name = name;
    this.start = start;
  }

  boolean hasBlock() {
    return block != NO_BLOCK;
  }

  boolean isAtRule(String wanted) {
    return kind == Kind.AT_RULE && name.equals(wanted);
  }

  boolean isCustomProperty() {
    return kind == Kind.DECLARATION && name.startsWith("--");
  }

  boolean isKeyframes() {
    return kind == Kind.AT_RULE && unprefixed(name).equals("keyframes");
  }

  /** Whether it applies its rules only under a condition, and does nothing else. */
  boolean isConditional() {
    return isAtRule("media") || isAtRule("supports") || isAtRule("container");
  }

  // -webkit-animation  →  animation
  static String unprefixed(String name) {
    boolean prefixed = name.startsWith("-") && !name.startsWith("--");
    return prefixed ? name.substring(name.indexOf('-', 1) + 1) : name;
  }
}
