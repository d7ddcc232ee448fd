package org.cjsify.js.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Any function. An arrow with an expression for its body has one return statement, and the printer
 * gives such an arrow its short form.
 */
public final class Function {
  public Expr.@Nullable Identifier name;
  public List<Expr> parameters;
  public List<Stmt> body;
  public boolean arrow;
  public boolean async;
  public boolean generator;

  /** The directives before the body, as they are written, without their quotes. */
  public List<String> directives = List.of();

  /** Whether it, or an arrow inside it, mentions {@code this}. Set by scope analysis. */
  public boolean readsThis;

  /** Whether it mentions nothing that the linker names. Set by the minifier. */
  public boolean selfContained;

  /** The scope of the parameters, set by scope analysis. */
  public @Nullable Scope scope;

  public Function(Expr.@Nullable Identifier name, List<Expr> parameters, List<Stmt> body) {
    this.name = name;
    this.parameters = parameters;
    this.body = body;
  }
}
