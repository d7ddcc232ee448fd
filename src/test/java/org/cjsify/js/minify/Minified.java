package org.cjsify.js.minify;

import static org.assertj.core.api.Assertions.assertThat;

import org.cjsify.js.ast.Program;
import org.cjsify.js.parse.Goal;
import org.cjsify.js.parse.Parser;
import org.cjsify.js.print.Printer;
import org.cjsify.js.scope.Binder;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Source;

/** Runs the minifier on text, for tests. */
final class Minified {
  private Minified() {}

  static String of(String code) {
    Source source = Source.of("test.js", code);
    Program program = Parser.parse(source, Goal.DETECT).program();
    Minifier.minify(program, Binder.bind(source, program));
    return print(program);
  }

  /** Checks the rules without the renamer, so that the expected text keeps its names. */
  static void assertSimplifies(String code, String expected) {
    Source source = Source.of("test.js", code);
    Program program = Parser.parse(source, Goal.DETECT).program();
    Census.take(program, Binder.bind(source, program));
    Simplifier.simplify(program);
    assertThat(print(program).replaceFirst(";$", "")).as(code).isEqualTo(expected);
  }

  /** Checks that no rule changes {@code code}, which is written as the printer would. */
  static void assertKeeps(String code) {
    assertSimplifies(code, code);
  }

  /**
   * As {@link #assertSimplifies}, for the body of a function of {@code a}, {@code b}, {@code c}.
   */
  static void assertBody(String code, String expected) {
    assertSimplifies("x=function(a,b,c){" + code + "}", "x=function(a,b,c){" + expected + "}");
  }

  static void assertKeepsBody(String code) {
    assertBody(code, code);
  }

  private static String print(Program program) {
    ByteBuilder out = new ByteBuilder(256);
    Printer.print(program, Printer.Style.COMPACT, out, null);
    return out.toString();
  }
}
