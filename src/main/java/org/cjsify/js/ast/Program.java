package org.cjsify.js.ast;

import java.util.ArrayList;
import java.util.List;

/** A whole file. */
public final class Program {
  public List<Stmt> body;

  /** The directives before the body, as they are written, without their quotes. */
  public List<String> directives = List.of();

  /** Whether it is an ES module, and so strict. */
  public boolean module;

  /** Comments that must survive minifying, whole and with their delimiters, in source order. */
  public final List<String> licences = new ArrayList<>();

  public Program(List<Stmt> body) {
    this.body = body;
  }
}
