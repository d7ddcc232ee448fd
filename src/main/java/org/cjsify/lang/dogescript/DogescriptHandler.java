package org.cjsify.lang.dogescript;

import java.util.List;
import org.cjsify.handler.Handler;
import org.cjsify.handler.Input;
import org.cjsify.handler.Output;
import org.cjsify.js.ast.Program;
import org.cjsify.js.print.Printer;
import org.cjsify.js.scope.Binder;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Source;
import org.cjsify.sourcemap.OffsetMap;

/** Compiles dogescript 2.3 and 2.4, with any JavaScript mixed in. */
public final class DogescriptHandler implements Handler {
  private final boolean trueDoge;

  /** With {@code trueDoge}, three spaces in a row count as a line end. */
  public DogescriptHandler(boolean trueDoge) {
    this.trueDoge = trueDoge;
  }

  @Override
  public String name() {
    return "dogescript";
  }

  @Override
  public List<String> extensions() {
    return List.of(".djs");
  }

  @Override
  public String version() {
    return trueDoge ? "2.4 true-doge" : "2.4";
  }

  @Override
  public Output compile(Input input) {
    Source source = input.source();
    Program program = DogeParser.parse(source, trueDoge);
    // For its errors alone: they are owed at their places in this file.
    Binder.bind(source, program);
    int size = source.bytes().length;
    ByteBuilder code = new ByteBuilder(size + size / 4 + 64);
    OffsetMap offsets = new OffsetMap(size / 4 + 16);
    Printer.print(program, Printer.Style.READABLE, code, offsets);
    return Output.of(code.toArray(), offsets);
  }
}
