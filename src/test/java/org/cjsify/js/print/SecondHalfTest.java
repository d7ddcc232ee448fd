package org.cjsify.js.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.minify.Minifier;
import org.cjsify.js.parse.Goal;
import org.cjsify.js.parse.Parser;
import org.cjsify.js.scope.Binder;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Source;
import org.cjsify.sourcemap.OffsetMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SecondHalfTest {
  @ParameterizedTest
  @CsvSource({"COMPACT,%s", "READABLE,%s", "COMPACT,f(() => {%s})", "READABLE,f(() => {%s})"})
  void twoThreadsPrintWhatOneDoes(Printer.Style style, String outer) {
    StringBuilder body = new StringBuilder();
    for (int i = 0; i < 100; i++) {
      String padding = "/*" + " ".repeat(7000) + "*/";
      body.append("function f%d(long) { return long + long; }%s".formatted(i, padding));
      body.append("for (const item of f%d()) use(item, f%d);".formatted(i, i));
    }
    Source source = Source.of("a.js", outer.formatted(body));
    Program program = Parser.parse(source, Goal.SCRIPT).program();
    Minifier.minify(program, Binder.bind(source, program));
    assertThat(describe(program, style, true)).isEqualTo(describe(program, style, false));
  }

  private static List<String> describe(Program program, Printer.Style style, boolean mayShare) {
    ByteBuilder text = new ByteBuilder(0).add("before;");
    OffsetMap map = new OffsetMap(0);
    TokenWriter out = new TokenWriter(style, text, map);
    Spans spans = new Spans();
    out.spans = spans;
    List<Node> nodes = nodesOf(program);
    for (Node node : nodes) {
      node.mark = 0;
      spans.mark(node);
    }
    StmtPrinter printer = new StmtPrinter(out);
    printer.shares = !mayShare;
    printer.program(program);
    out.dropFinalSemicolon();
    List<String> facts = new ArrayList<>(List.of(text.toString()));
    for (int i = 0; i < map.size(); i++) {
      facts.add(map.generated(i) + " from " + map.original(i) + " " + map.name(i));
    }
    for (Node node : nodes) {
      facts.add(spans.start(node) + " to " + spans.end(node));
    }
    return facts;
  }

  private static List<Node> nodesOf(Program program) {
    List<Node> nodes = new ArrayList<>();
    new Rewriter() {
      @Override
      public Expr expr(Expr expr) {
        nodes.add(expr);
        return super.expr(expr);
      }

      @Override
      public Stmt stmt(Stmt stmt) {
        nodes.add(stmt);
        return super.stmt(stmt);
      }
    }.stmts(program.body);
    return nodes;
  }
}
