package org.cjsify.js.ast;

/** An expression or statement. Trees are mutable, their lists too, and belong to one thread. */
public abstract class Node {
  /** The offset of a node that no source text stands for. It gets no mapping. */
  public static final int NOWHERE = -1;

  public final Kind kind;

  /** Byte offsets in the source, without any parentheses round this node itself. */
  public int start = NOWHERE;

  public int end = NOWHERE;

  /** Not 0 if the printer must record where it writes this node. */
  public int mark;

  Node(Kind kind) {
    this.kind = kind;
  }

  /** Gives {@code node} its place in the source, and returns it. */
  public static <T extends Node> T at(T node, int start, int end) {
    node.start = start;
    node.end = end;
    return node;
  }

  /** Hands each child to {@code rewriter} in source order, and keeps what comes back. */
  public void rewriteChildren(Rewriter rewriter) {}
}
