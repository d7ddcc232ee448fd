package org.cjsify.js.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a class declaration and a class expression share. */
public final class ClassBody {
  public Expr.@Nullable Identifier name;
  public @Nullable Expr parent;
  public List<Property> members;

  public ClassBody(Expr.@Nullable Identifier name, @Nullable Expr parent, List<Property> members) {
    this.name = name;
    this.parent = parent;
    this.members = members;
  }
}
