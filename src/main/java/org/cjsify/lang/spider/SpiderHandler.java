package org.cjsify.lang.spider;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.handler.Handler;
import org.cjsify.handler.Input;
import org.cjsify.handler.Output;
import org.cjsify.js.ast.Program;
import org.cjsify.js.print.Printer;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Source;
import org.cjsify.sourcemap.OffsetMap;

/** Compiles a Spider file to one strict CommonJS module. */
public final class SpiderHandler implements Handler {
  @Override
  public String name() {
    return "spider";
  }

  @Override
  public List<String> extensions() {
    return List.of(".spider");
  }

  @Override
  public String version() {
    return "1";
  }

  @Override
  public Output compile(Input input) {
    Source source = input.source();
    try {
      return compile(source.bytes());
    } catch (Mistake mistake) {
      throw source.error(mistake.start, mistake.end, mistake.problem);
    }
  }

  private static Output compile(byte[] text) {
    Words words = new Words();
    List<Statement> file = parse(text, words);
    Lowering lowering = new Lowering(Checker.check(file), words.spellings());
    Program program = lowering.program(file);

    ByteBuilder out = new ByteBuilder(text.length + text.length / 2 + 256);
    OffsetMap map = new OffsetMap(text.length / 4);
    lowering.names.appendHelpers(out.add("\"use strict\";\n"));
    Printer.print(program, Printer.Style.READABLE, out, map);
    return Output.of(out.toArray(), map);
  }

  private static List<Statement> parse(byte[] text, Words words) {
    List<Statement> file = new ArrayList<>();
    try {
      new StatementParser(new Lexer(text, words)).file(file);
    } catch (Mistake syntax) {
      Checker.checkBeginning(file);
      throw syntax;
    }
    return file;
  }
}
