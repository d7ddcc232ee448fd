package org.cjsify.js.parse;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a word's {@link Name} straight from its bytes, so that a word seen before costs no
 * allocation and a keyword no second look-up. Each parse fills its own copy of a vocabulary.
 */
public final class Names {
  static final int HASH_FACTOR = 0x01000193;

  private static final int SPREAD = 0x9E3779B1;
  private static final int FIRST_CAPACITY = 512;
  private static final Names JAVASCRIPT = javaScript();

  private @Nullable Name[] table;
  private int size;

  private Names(@Nullable Name[] table, int size) {
    this.table = table;
    this.size = size;
  }

  /** A new table that holds JavaScript's keywords. */
  public static Names keywords() {
    return JAVASCRIPT.copy();
  }

  /** Whether strict code cannot name a variable so. */
  public static boolean isReserved(String word) {
    byte[] bytes = word.getBytes(UTF_8);
    Name name = JAVASCRIPT.table[JAVASCRIPT.slot(bytes, 0, bytes.length, hash(bytes), tail(bytes))];
    return name != null && name.kind >= Token.AWAIT;
  }

  public Names copy() {
    // Arrays.copyOf would make the array by reflection.
    @Nullable Name[] copy = new Name[table.length];
    System.arraycopy(table, 0, copy, 0, table.length);
    return new Names(copy, size);
  }

  /** Adds a word, or replaces it. */
  public void define(String word, int kind, int tag) {
    byte[] bytes = word.getBytes(UTF_8);
    Name name = new Name(word, bytes, 0, bytes.length, hash(bytes), tail(bytes), kind, tag);
    put(slotOf(name), name);
  }

  public Name intern(String word) {
    byte[] bytes = word.getBytes(UTF_8);
    Name name = new Name(word, bytes, 0, bytes.length, hash(bytes), tail(bytes), Token.NAME, 0);
    int slot = slotOf(name);
    Name known = table[slot];
    if (known != null) {
      return known;
    }
    put(slot, name);
    return name;
  }

  /** The same for ASCII, whose hash and {@link Name#tail} the lexer works out as it reads. */
  Name intern(byte[] bytes, int from, int length, int hash, long tail) {
    int slot = slot(bytes, from, length, hash, tail);
    Name name = table[slot];
    if (name == null) {
      String text = new String(bytes, from, length, ISO_8859_1);
      name = new Name(text, bytes, from, length, hash, tail, Token.NAME, 0);
      put(slot, name);
    }
    return name;
  }

  /** Whether the word is a keyword, or has been seen. */
  boolean has(String word) {
    byte[] bytes = word.getBytes(UTF_8);
    return table[slot(bytes, 0, bytes.length, hash(bytes), tail(bytes))] != null;
  }

  /** Where the word is, or the empty place where it belongs. */
  private int slot(byte[] bytes, int from, int length, int hash, long tail) {
    @Nullable Name[] names = table;
    int mask = names.length - 1;
    for (int slot = ((hash * SPREAD) >>> 6) & mask; ; slot = (slot + 1) & mask) {
      Name name = names[slot];
      if (name == null) {
        return slot;
      }
      if (name.tail == tail && name.hash == hash && name.length == length) {
        byte[] known = name.bytes;
        int knownFrom = name.from;
        int i = length - Long.BYTES - 1;
        while (i >= 0 && known[knownFrom + i] == bytes[from + i]) {
          i--;
        }
        if (i < 0) {
          return slot;
        }
      }
    }
  }

  private int slotOf(Name name) {
    return slot(name.bytes, name.from, name.length, name.hash, name.tail);
  }

  private void put(int slot, Name name) {
    table[slot] = name;
    if (++size * 2 > table.length) {
      @Nullable Name[] old = table;
      table = new Name[old.length * 4];
      for (Name moved : old) {
        if (moved != null) {
          table[slotOf(moved)] = moved;
        }
      }
    }
  }

  private static long tail(byte[] bytes) {
    long tail = 0;
    for (byte b : bytes) {
      tail = tail << Byte.SIZE | (b & 0xFF);
    }
    return tail;
  }

  private static int hash(byte[] bytes) {
    int hash = 0;
    for (byte b : bytes) {
      hash = hash * HASH_FACTOR + b;
    }
    return hash;
  }

  private static Names javaScript() {
    Names names = new Names(new Name[FIRST_CAPACITY], 0);
    names.define("as", Token.AS, 0);
    names.define("async", Token.ASYNC, 0);
    names.define("from", Token.FROM, 0);
    names.define("get", Token.GET, 0);
    names.define("of", Token.OF, 0);
    names.define("set", Token.SET, 0);
    names.define("eval", Token.EVAL, 0);
    names.define("arguments", Token.ARGUMENTS, 0);
    names.define("await", Token.AWAIT, 0);
    names.define("yield", Token.YIELD, 0);
    names.define("let", Token.LET, 0);
    names.define("static", Token.STATIC, 0);
    names.define("break", Token.BREAK, 0);
    names.define("case", Token.CASE, 0);
    names.define("catch", Token.CATCH, 0);
    names.define("class", Token.CLASS, 0);
    names.define("const", Token.CONST, 0);
    names.define("continue", Token.CONTINUE, 0);
    names.define("debugger", Token.DEBUGGER, 0);
    names.define("default", Token.DEFAULT, 0);
    names.define("do", Token.DO, 0);
    names.define("else", Token.ELSE, 0);
    names.define("enum", Token.ENUM, 0);
    names.define("export", Token.EXPORT, 0);
    names.define("extends", Token.EXTENDS, 0);
    names.define("false", Token.FALSE, 0);
    names.define("finally", Token.FINALLY, 0);
    names.define("for", Token.FOR, 0);
    names.define("function", Token.FUNCTION, 0);
    names.define("if", Token.IF, 0);
    names.define("import", Token.IMPORT, 0);
    names.define("new", Token.NEW, 0);
    names.define("null", Token.NULL, 0);
    names.define("return", Token.RETURN, 0);
    names.define("super", Token.SUPER, 0);
    names.define("switch", Token.SWITCH, 0);
    names.define("this", Token.THIS, 0);
    names.define("throw", Token.THROW, 0);
    names.define("true", Token.TRUE, 0);
    names.define("try", Token.TRY, 0);
    names.define("var", Token.VAR, 0);
    names.define("while", Token.WHILE, 0);
    names.define("with", Token.WITH, 0);
    names.define("in", Token.IN, 0);
    names.define("instanceof", Token.INSTANCEOF, 0);
    names.define("delete", Token.DELETE, 0);
    names.define("typeof", Token.TYPEOF, 0);
    names.define("void", Token.VOID, 0);
    for (String word :
        List.of("implements", "interface", "package", "private", "protected", "public")) {
      names.define(word, Token.STRICT_RESERVED, 0);
    }
    return names;
  }
}
