package org.cjsify.js.ast;

import java.util.List;

/**
 * A part of a destructuring. Wherever a target is due, it is one of these, an identifier, or (in an
 * assignment) a member or index.
 */
public abstract class Pattern extends Expr {
  Pattern(Kind kind) {
    super(kind);
  }

  /** Targets, holes, and perhaps a final {@link Rest}. */
  public static final class ArrayPattern extends Pattern {
    public List<Expr> items;

    public ArrayPattern(List<Expr> items) {
      super(Kind.ARRAY_PATTERN);
      this.items = items;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      rewriter.targets(items);
    }
  }

  /** Properties whose values are targets; a rest is a property of kind {@code SPREAD}. */
  public static final class ObjectPattern extends Pattern {
    public List<Property> properties;

    public ObjectPattern(List<Property> properties) {
      super(Kind.OBJECT_PATTERN);
      this.properties = properties;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      for (Property property : properties) {
        if (property.computed && property.key != null) {
          property.key = rewriter.expr(property.key);
        }
        if (property.value != null) {
          property.value = rewriter.target(property.value);
        }
      }
    }
  }

  /** {@code target = value}, in a pattern or parameter list. */
  public static final class Default extends Pattern {
    public Expr target;
    public Expr value;

    public Default(Expr target, Expr value) {
      super(Kind.DEFAULT);
      this.target = target;
      this.value = value;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      target = rewriter.target(target);
      value = rewriter.expr(value);
    }
  }

  /** {@code ...target}, in an array pattern or parameter list. */
  public static final class Rest extends Pattern {
    public Expr target;

    public Rest(Expr target) {
      super(Kind.REST);
      this.target = target;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      target = rewriter.target(target);
    }
  }
}
