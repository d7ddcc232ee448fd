package org.cjsify.link.format;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.print.Spelling;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.source.ByteBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file, or of a section of one, before its variables have names. Neighbours that
 * would fuse into one word are kept apart when it is written.
 */
final class Outline {
  /** A string, {@link Slice}, {@link Name}, {@link Outline}, or one of the types below. */
  final List<Object> items = new ArrayList<>();

  private final boolean minify;

  /** The keyword of a declaration that has no semicolon yet, as more declarators may join it. */
  private String open = "";

  /**
   * Some of an ES module's code.
   *
   * @param mapsNext whether what follows stands for the token after it
   * @param names for each hole of the module, the name that simply fills it, if one does
   * @param firstHole the first hole that may lie in the range
   */
  record Range(
      LinkedModule module,
      int start,
      int end,
      boolean mapsNext,
      @Nullable Name[] names,
      int firstHole) {
    private static final Name[] NO_NAMES = {};

    /** Code that is copied as it is. */
    static Range of(LinkedModule module, int start, int end) {
      return new Range(module, start, end, false, NO_NAMES, 0);
    }
  }

  /** Some of a CommonJS module's function: all of it if there are no ranges. It starts a line. */
  record Definition(LinkedModule module, List<Range> ranges) {}

  /** One of two texts, by whether a variable is called what its module calls it. */
  record IfRenamed(Name name, @Nullable Outline renamed, @Nullable Outline otherwise) {}

  /**
   * What starts or ends a function or class that takes its name from a variable, if that is
   * renamed: {@code f = () => {}} then becomes {@code f$1 = {f: () => {}}.f}.
   */
  record Naming(Name name, boolean starts) {}

  Outline(boolean minify) {
    this.minify = minify;
  }

  /** A new outline, which is no part of this one. */
  Outline another() {
    return new Outline(minify);
  }

  /** A new outline at this place, which may be filled later. */
  Outline section() {
    Outline section = another();
    addItem(section);
    return section;
  }

  Outline add(String text) {
    return addItem(text);
  }

  Outline add(Name name) {
    name.uses++;
    return addItem(name);
  }

  Outline addNumber(int number) {
    return addItem(Integer.toString(number));
  }

  Outline addQuoted(String text) {
    return addItem(quoted(text));
  }

  static String quoted(String text) {
    return new ByteBuilder(text.length() + 2).addQuoted(text).toString();
  }

  Outline addStrings(List<String> texts) {
    add("[");
    for (int i = 0; i < texts.size(); i++) {
      comma(i).addQuoted(texts.get(i));
    }
    return add("]");
  }

  /**
   * A name as the key of an object literal, where a plain {@code __proto__} would set the
   * prototype.
   */
  Outline addKey(String key) {
    if (key.equals("__proto__")) {
      return add("[\"__proto__\"]");
    }
    return Spelling.isPlainName(key) ? add(key) : addQuoted(key);
  }

  Outline addMember(String key) {
    return add(Spelling.isPlainName(key) ? "." + key : "[" + quoted(key) + "]");
  }

  /** A comma, unless this is the first of a list. */
  Outline comma(int index) {
    return index > 0 ? add(",") : this;
  }

  /** A line end that only a reader needs. */
  Outline line() {
    return minify ? this : add("\n");
  }

  Outline addItem(Object item) {
    close();
    items.add(item);
    return this;
  }

  /** Whether a declarator with this keyword would join the declaration before it. */
  boolean joins(String keyword) {
    return open.equals(keyword);
  }

  /** Starts a declarator: with its keyword, or with a comma if it joins the one before. */
  Outline declare(String keyword) {
    if (!joins(keyword)) {
      return add(minify ? keyword : keyword + " ");
    }
    open = "";
    return add(",");
  }

  /** Ends a declarator. */
  void declared(String keyword) {
    if (minify) {
      open = keyword;
    } else {
      add(";\n");
    }
  }

  /** Ends any declaration that is open. */
  void close() {
    if (!open.isEmpty()) {
      open = "";
      items.add(";");
    }
  }
}
