package org.cjsify.unit.parts;

import org.cjsify.source.Place;

/**
 * Something that an ES module names, and that the linker spells.
 *
 * @param name what the module calls it
 * @param source the index of a request or of another symbol, as its kind says; else -1
 * @param text as its kind says; else empty
 * @param flags a sum of the constants of this class
 * @param place where an import stands, in the file's own language
 */
public record Symbol(Kind kind, String name, int source, String text, int flags, Place place) {
  /** The place of a symbol that no message is about. */
  public static final Place NOWHERE = new Place(0, 0, 0);

  /** Its value may change after its declaration. */
  public static final int ASSIGNED = 1;

  /** A function that is seen to read {@code this}. */
  public static final int READS_THIS = 1 << 1;

  /** A function whose calls may be dropped if their values are unused. */
  public static final int NO_SIDE_EFFECTS = 1 << 2;

  /** Its value is a number, string or boolean, so operators run no code of the program's on it. */
  public static final int PRIMITIVE = 1 << 3;

  /** Its value is a JavaScript symbol, so it is safe as a computed key. */
  public static final int KEY = 1 << 4;

  /** An import that no code reads. */
  public static final int UNREAD = 1 << 5;

  /**
   * In TypeScript's {@code export default T}: the import {@code T}, if nothing else reads it, and
   * the variable that holds the export.
   */
  public static final int MAY_BE_TYPE = 1 << 6;

  /** An import of TypeScript's whose request is made only for names that are passed on. */
  public static final int ONLY_PASSED_ON = 1 << 7;

  /** What a symbol stands for. */
  public enum Kind {
    /**
     * A {@code var}. For this and the next, the text is the literal that it always holds, and the
     * source is the symbol whose value it copies.
     */
    VAR,
    /** A {@code let}, {@code const} or class. */
    LEXICAL,
    FUNCTION,
    /** The export called {@code text} of the request. */
    IMPORT,
    /** The namespace of the request. */
    NAMESPACE,
    /** The member called {@code text} of another symbol, which may be a namespace or an enum. */
    MEMBER,
    /** The member called {@code name} of the enum in another symbol; the text is its literal. */
    ENUM_MEMBER,
    /** A function that does {@code import()} of the request. */
    DYNAMIC_IMPORT,
    /**
     * What the loader gives the module: the text is {@code require} or a like path. A source is the
     * one request that it is called with.
     */
    COMMONJS,
    /** The value of the JavaScript in {@code text}, such as the object for {@code import.meta}. */
    VALUE,
    /** One of Node's globals, which the request supplies. */
    GLOBAL,
    /** A top-level key of a JSON file. */
    JSON_KEY
  }

  public boolean has(int flag) {
    return (flags & flag) != 0;
  }

  /** Whether a statement of the module declares it. */
  public boolean isDeclared() {
    return kind == Kind.VAR || kind == Kind.LEXICAL || kind == Kind.FUNCTION;
  }
}
