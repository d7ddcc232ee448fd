package org.cjsify.js.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cjsify.js.print.Printer;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Source;
import org.cjsify.sourcemap.OffsetMap;
import org.cjsify.tsconfig.CompilerOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadAheadTest {
  private static final int MAX_DEPTH = 100;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "function a(b) { return /}/.test(b) } /x/.test(function () {} / 2)",
        "async function a() { await (b) } async\nfunction c() { await (d) }",
        "async  function a() { await (b) } x.async // async \nfunction c() { await (d) }",
        "x = async/**/function () { await (b) }; x = notasync \n function* c() { yield (d) }",
        "// function a() { onlyInComment }\n'function b() { /*'; function c() { /*! kept */ }",
        "x = `function a() { ${function () { return `${b}` }} }`",
        "x = {function() { return super.a }, *function() { yield }}; x.function(a)\n{}",
        "class A { #a; b() { return function () { this.#a } } }",
        "function a() { with (b) {} } function c() { 010 }",
        "'use strict'; function a() { with (b) {} }",
        "function a() { let await } export {}",
        "function a() { b <!--c\n} function d() { !--e }",
        "function a() { import.meta }",
        "function a() { using b = c }",
        "function a() { /* @__PURE__ */ b(); /* @__NO_SIDE_EFFECTS__ */ function c() {} }",
        "function a() { //# sourceMappingURL=b\n}",
        "function a() { ({b = 1}) }",
        "function a() { é; \\u0062; class C { #d } }",
        "function () {}",
        "export default function () {}",
        "a: for (;;) { function b() { break a } }",
        "for (var a = function () { b in c }; ; );",
        "function a() {} function b() { c d }",
        "function a() {} '",
        "function a() {"
      })
  void givesWhatOneParserDoes(String code) {
    assertThat(describe(code, true)).isEqualTo(describe(code, false));
  }

  @Test
  void randomProgramsComeOutTheSame() {
    for (int seed = 0; seed < 200; seed++) {
      givesWhatOneParserDoes(new RandomPrograms(seed).program());
    }
  }

  @Test
  void nestingCountsFromTheTopOfTheFile() {
    for (int outer = 0; outer < MAX_DEPTH; outer += 9) {
      for (int inner = 0; inner < MAX_DEPTH; inner += 7) {
        String function = "function () {" + "{".repeat(inner) + "}".repeat(inner) + "}";
        givesWhatOneParserDoes("x = " + "[".repeat(outer) + function + "]".repeat(outer));
      }
    }
  }

  @Test
  void aLargeFileHasTheTreeThatItsFunctionsHave() {
    String function = "function a(b) { return b + 1 } //" + " ".repeat(1000) + "\n";
    Source source = Source.of("a.js", function.repeat(ReadAhead.MIN_BYTES / 1000));
    Parsed shared =
        Parser.parse(source, Goal.DETECT, Dialect.JAVASCRIPT, CompilerOptions.DEFAULT, MAX_DEPTH);
    assertThat(facts(shared)).isEqualTo(facts(Parser.parse(source, Goal.DETECT)));
  }

  private static List<Object> describe(String code, boolean readsAhead) {
    Source source = Source.of("a.js", code);
    ModuleParser parser =
        new ModuleParser(source, new Lexer(source, Names.keywords()), Goal.DETECT, false);
    parser.maxDepth = MAX_DEPTH;
    parser.extend(Dialect.JAVASCRIPT, CompilerOptions.DEFAULT);
    if (readsAhead) {
      parser.readAhead = new ReadAhead(source, 0, MAX_DEPTH);
      parser.readAhead.run();
    }
    List<Object> facts = new ArrayList<>();
    facts.add(Trees.error(() -> facts.addAll(facts(parser.parse()))));
    return facts;
  }

  private static List<Object> facts(Parsed parsed) {
    ByteBuilder text = new ByteBuilder(0);
    OffsetMap map = new OffsetMap(0);
    Printer.print(parsed.program(), Printer.Style.ANNOTATED, text, map);
    List<Object> facts = new ArrayList<>();
    for (int i = 0; i < map.size(); i++) {
      facts.add(map.original(i));
    }
    facts.add(text.toString());
    facts.add(Arrays.toString(Arrays.copyOf(parsed.tokenStarts(), parsed.tokenCount())));
    facts.add(Arrays.stream(text.toString().split("\\W+")).filter(parsed::hasWord).toList());
    facts.add(parsed.noSideEffects());
    facts.add(parsed.mapComments().size());
    facts.add(String.valueOf(parsed.sloppy()));
    facts.add(
        List.of(parsed.program().module, parsed.hasNotDecrement(), parsed.extensions() != null));
    return facts;
  }
}
