package org.cjsify.js.ast;

import org.jspecify.annotations.Nullable;

/** A member of an object, object pattern or class. */
public final class Property {
  /** What a member is. All but values, fields and spreads hold a function expression. */
  public enum Form {
    VALUE,
    METHOD,
    GETTER,
    SETTER,
    /** A spread or rest, which has no key. */
    SPREAD,
    /** A class field, which may have no value. */
    FIELD,
    /** A static block: it has no key, and its statements are the body of a function. */
    STATIC_BLOCK
  }

  public Form form;

  /** Unless computed: a string, number, BigInt or private name. */
  public @Nullable Expr key;

  public @Nullable Expr value;
  public boolean computed;
  public boolean isStatic;

  /**
   * Whether the source wrote the name once. Key and value are separate nodes all the same, and
   * either may be replaced; a shorthand {@code __proto__} never sets the prototype.
   */
  public boolean shorthand;

  public int start = Node.NOWHERE;

  public Property(Form form, @Nullable Expr key, @Nullable Expr value) {
    this.form = form;
    this.key = key;
    this.value = value;
  }
}
