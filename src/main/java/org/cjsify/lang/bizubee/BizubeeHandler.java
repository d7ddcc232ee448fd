package org.cjsify.lang.bizubee;

import java.util.List;
import org.cjsify.handler.Handler;
import org.cjsify.handler.Input;
import org.cjsify.handler.Output;
import org.cjsify.js.ast.Program;
import org.cjsify.js.build.FreshNames;
import org.cjsify.js.print.Printer;
import org.cjsify.source.ByteBuilder;
import org.cjsify.sourcemap.OffsetMap;

/** Compiles Bizubee ({@code .bz}) to JavaScript. */
public final class BizubeeHandler implements Handler {
  @Override
  public String name() {
    return "bizubee";
  }

  @Override
  public List<String> extensions() {
    return List.of(".bz");
  }

  @Override
  public String version() {
    return "1";
  }

  @Override
  public Output compile(Input input) {
    Tokens tokens = Lexer.scan(input.source());
    List<Statement> file = Parser.parse(tokens);
    Facts facts = Checker.check(tokens, file);
    FreshNames fresh = new FreshNames(tokens.underscored);
    Helpers helpers = new Helpers(fresh);
    Program program = new Lowering(facts, fresh, helpers).program(file);

    ByteBuilder code = new ByteBuilder(input.source().bytes().length * 3 / 2);
    OffsetMap map = new OffsetMap(tokens.count);
    Printer.print(program, Printer.Style.READABLE, code, map);
    helpers.appendTo(code, map);
    return Output.of(code.toArray(), map);
  }
}
