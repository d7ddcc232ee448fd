package org.cjsify.js.estree;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.cjsify.js.ast.Program;
import org.cjsify.js.parse.Goal;
import org.cjsify.js.parse.Parser;
import org.cjsify.js.print.Printer;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Json;
import org.cjsify.source.Source;
import org.cjsify.testing.NodeJs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EstreeTest {
  private static final String SCRIPT =
      """
      'use asm';
      var a = [1, , ...b], {c, d: [e = 2, ...f], [g]: h = 3, ...i} = {j, 'k': 1, 2: 0, ...l};
      x: for (let m = 0; m < 1; m++) { if (m) continue x; else break; }
      for (n in o); for (n = 0;;) debugger;
      while (a) do --a; while (b);
      switch (a) { case 1: b; default: }
      try { throw a; } catch ({b}) {} finally {} try {} catch {} with (a) b;
      async function* p(q = 1, ...r) {
        'use it';
        for await (const s of t) yield* await new.target;
        yield; return;
      }
      class U extends V {
        #w = 1; static x; static { this.y = #w in z; }
        constructor() { super(); this.#w; } get a() {} static set [b](c) {} async *d() {}
      }
      ({get a() {}, set a(b) {}, c() {}}, class {}, function a() {}, async (a) => ({}), () => {});
      a?.b.c?.[d](e)?.(); (a?.b).c; (a?.b)(); new (a.b)(c); import('a', {});
      a = b ? (-c) ** 1 : typeof d, a ??= b ?? (c || d), [a, b.c] = d;
      `a${b}\\n`; t`\\u{1F600}${a}\\xg`; /a[/]/gu; 0x10n; 1e999; 0.1; null; true; 'e\\ud800';
      """;
  private static final String MODULE =
      """
      import a, {b, 'c d' as e} from 'f' with {type: 'json'};
      import g, * as h from 'i';
      import 'j';
      export {a, b as 'k l'};
      export {'m n' as o} from 'p';
      export * from 'q';
      export * as r from 's';
      export const t = import.meta;
      export default function () {}
      """;

  /** Prints acorn's tree without what ours leaves out, and with keys in a fixed order. */
  private static final String ACORN =
      """
      const [, text, ours] = process.argv;
      const sourceType = text.startsWith('import') ? 'module' : 'script';
      const tree = require('acorn').parse(text, {ecmaVersion: 'latest', sourceType});
      const json = JSON.stringify(tree, function (key, value) {
        if (key === 'start' || key === 'end' || (key === 'raw' && this.type)) return undefined;
        if (key === 'value' && (this.regex || this.bigint)) return null;
        return value === Infinity ? 'INFINITY' : value;
      }).replace('"INFINITY"', '1e999');
      if (ours) require('assert').deepStrictEqual(JSON.parse(ours), JSON.parse(json));
      console.log(ours ? 'same' : json);
      """;

  private static Program parse(String text) {
    return Parser.parse(Source.of("a.js", text), Goal.DETECT).program();
  }

  private static String print(Program program) {
    ByteBuilder out = new ByteBuilder(64);
    Printer.print(program, Printer.Style.READABLE, out, null);
    return out.toString();
  }

  private static Program read(String json, String source) {
    return EstreeReader.read(Json.parse(Source.of("tree", json)), Source.of("a.x", source));
  }

  private static String acorn(String text, String ours) {
    return NodeJs.node(Path.of("").toAbsolutePath(), "-e", ACORN, text, ours);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void writesTheTreeThatAcornMakes(boolean module) {
    String text = module ? MODULE : SCRIPT;
    String ours = new String(EstreeWriter.write(parse(text), (start, end) -> null), UTF_8);
    assertThat(acorn(text, ours)).isEqualTo("same");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void readsTheTreeThatAcornMakes(boolean module) {
    String text = (module ? MODULE : SCRIPT).replace("0x10n", "16n");
    assertThat(print(read(acorn(text, ""), text))).isEqualTo(print(parse(text)));
  }

  @Test
  void readsTheShapesOfEarlyEsprima() {
    String json =
        """
        {'type': 'FunctionDeclaration', 'id': ID(f), 'params': [ID(a), ID(b)],
         'defaults': [null, ID(c)], 'rest': ID(d), 'body': {'type': 'BlockStatement', 'body': [
          {'type': 'ExpressionStatement', 'expression': {'type': 'Literal', 'value': 'use asm'}},
          {'type': 'TryStatement', 'block': BLOCK, 'guardedHandlers': [], 'finalizer': null,
           'handlers': [{'type': 'CatchClause', 'param': ID(e), 'body': BLOCK}]},
          {'type': 'ReturnStatement', 'argument': {'type': 'ObjectExpression', 'properties': [
            {'key': ID(g), 'value': {'type': 'Literal', 'value': -1}}]}}]}}"""
            .replaceAll("ID\\((\\w)\\)", "{'type': 'Identifier', 'name': '$1'}")
            .replace("BLOCK", "{'type': 'BlockStatement', 'body': []}")
            .replace('\'', '"');
    String text = "function f(a, b = c, ...d) { 'use asm'; try {} catch (e) {} return {g: -1}; }";
    assertThat(print(read(json, ""))).isEqualTo(print(parse(text)));
  }

  @Test
  void namesTheFieldThatIsWrong() {
    assertThatThrownBy(() -> read("{\"type\": \"IfStatement\", \"test\": 1}", ""))
        .isInstanceOf(EstreeException.class)
        .hasMessage("'test' of IfStatement is missing or wrong");
  }
}
