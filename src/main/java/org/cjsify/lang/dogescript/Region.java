package org.cjsify.lang.dogescript;

import java.util.List;
import org.cjsify.js.ast.Stmt;
import org.jspecify.annotations.Nullable;

/** An open construct. The innermost one decides what a blank or a line end means. */
final class Region {
  /** The constructs that differ in that. */
  enum Type {
    /** Any pair of brackets, where JavaScript's rules hold. */
    BRACKETS,
    /** A list of statements. */
    BLOCK,
    /** The condition of a branch or loop, or the parent of a class. */
    HEADER,
    /** The head of a {@code much} loop. */
    LOOP_HEADER,
    /** What follows {@code with}. */
    ARGUMENTS,
    /** What follows the {@code much} of a function. */
    PARAMETERS,
    /** What follows {@code plz}. */
    CALLEE,
    /** What follows {@code levl}. */
    KEY,
    /** What follows {@code wow}. */
    RESULT
  }

  /** The whole file is its own parent. */
  final Region parent;

  /** Where the token that opened it starts and ends. */
  final int start;

  final int end;

  /** A brace proves to be a block only when its statements are read. */
  Type type;

  /** Whether {@code is} compares here. */
  boolean compares;

  /** In a block, where the current statement starts. */
  int statementStart = -1;

  /** In a block, the statements that a {@code wow} adds its return to. */
  @Nullable List<Stmt> statements;

  Region(@Nullable Region parent, Type type, int start, int end) {
    this.parent = parent == null ? this : parent;
    this.type = type;
    this.start = start;
    this.end = end;
    this.compares = parent != null && parent.compares;
  }

  boolean isFile() {
    return parent == this;
  }

  /** Whether it needs a token to close it. */
  boolean isPair() {
    return type == Type.BRACKETS || type == Type.BLOCK;
  }

  /** This region or, for a callee or key, the one that its whole expression stands in. */
  Region ofExpression() {
    Region region = this;
    while (region.type == Type.CALLEE || region.type == Type.KEY) {
      region = region.parent;
    }
    return region;
  }
}
