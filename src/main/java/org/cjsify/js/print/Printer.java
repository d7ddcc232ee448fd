package org.cjsify.js.print;

import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Precedence;
import org.cjsify.js.ast.Program;
import org.cjsify.source.ByteBuilder;
import org.cjsify.sourcemap.OffsetMap;
import org.jspecify.annotations.Nullable;

/**
 * Prints any well-formed tree, adding the parentheses, braces and spaces that keep its meaning.
 * Mappings are offsets in the whole buffer, which may hold text already.
 */
public final class Printer {
  /** How the text is laid out. */
  public enum Style {
    /** A statement a line, indented. */
    READABLE,
    /** Readable, with a {@code @__PURE__} comment before each pure call, for a later bundler. */
    ANNOTATED,
    /** No spare character, and the shortest spelling of each literal. */
    COMPACT
  }

  private Printer() {}

  /** Appends the licence comments, directives and statements of {@code program}. */
  public static void print(Program program, Style style, ByteBuilder out, @Nullable OffsetMap map) {
    new StmtPrinter(new TokenWriter(style, out, map, out.room())).program(program);
  }

  /** Appends {@code program}, and records where its marked nodes stand. */
  public static void print(
      Program program, Style style, ByteBuilder out, @Nullable OffsetMap map, Spans spans) {
    TokenWriter tokens = new TokenWriter(style, out, map, out.room());
    tokens.spans = spans;
    new StmtPrinter(tokens).program(program);
  }

  /** Appends {@code program} as compact text that the caller will close with a brace. */
  public static void printAsBody(Program program, ByteBuilder out, @Nullable OffsetMap map) {
    TokenWriter tokens = new TokenWriter(Style.COMPACT, out, map, out.room());
    new StmtPrinter(tokens).program(program);
    tokens.dropFinalSemicolon();
  }

  /** Appends {@code expr} with no map, and records where its marked nodes stand. */
  public static void printMarked(Expr expr, Style style, ByteBuilder out, Spans spans) {
    TokenWriter tokens = new TokenWriter(style, out, null);
    tokens.spans = spans;
    new StmtPrinter(tokens).exprs.print(expr, Precedence.ASSIGN);
  }

  /** Appends {@code expr} in a form that can stand after {@code =}, or as an argument. */
  public static void print(Expr expr, Style style, ByteBuilder out, @Nullable OffsetMap map) {
    new StmtPrinter(new TokenWriter(style, out, map)).exprs.print(expr, Precedence.ASSIGN);
  }
}
