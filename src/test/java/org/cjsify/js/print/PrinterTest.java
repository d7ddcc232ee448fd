package org.cjsify.js.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cjsify.js.build.Js.binary;
import static org.cjsify.js.build.Js.id;
import static org.cjsify.js.build.Js.member;
import static org.cjsify.js.build.Js.number;
import static org.cjsify.js.build.Js.statement;
import static org.cjsify.js.build.Js.stmts;
import static org.cjsify.js.build.Js.string;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.cjsify.js.parse.Goal;
import org.cjsify.js.parse.Parser;
import org.cjsify.js.print.Printer.Style;
import org.cjsify.js.scope.Binder;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Source;
import org.cjsify.sourcemap.OffsetMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class PrinterTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(a+b)*c-(d-e),(a,b)?c:d=e;",
        "(-a)**b,(a**b)**c,a**b**c;",
        "(a||b)??c,a??(b&&c),(a??b)||c;",
        "a+ +b,a- --b,a++ +b,a/ /x/,/x/ in a,a<! --b,a-- >b,a< /script/;",
        "new(a()),new(a().b),new a().b,new new a(),new(a?.b),new(import(a));",
        "(a?.b).c,a?.b.c,(a?.b)(),a?.[b]?.(c);",
        "1..a,1.5.a,1e3.a,a?.5:1;",
        "({}).a;({a}=b);(function(){})();(class{}).a;(let)[a];(async function(){});",
        "a=>({}),async a=>({}).b,()=>(a,b),(()=>{})();",
        "for(var a=(b in c),d=()=>(e in f);;);for((async)of a);for((let).a in b,c);",
        "for(a of(b,c))do;while(a);",
        "if(a){if(b)c}else d;if(a)b;else{}",
        "(\"use strict\");",
        "'a\"b';a:function b(){}",
        "[,a,,],[...a],[a=1,,...b]=c;",
        "f([1],([a]=b),...({a}=b));",
        "x={a,b:b,get c(){},set c(a){},async*d(){yield*a;await(a||b)},[a]:1,\"a b\":1,1:1,...a};",
        "class A extends(a,b){get;set;static;static{}static#a=1;*b(){return#a in this}c}",
        "switch(a){case\"b\":break;default:}try{}catch{}finally{}",
        "a`\\x${b}</script>`;",
        "import a,{b,c as d,\"e f\"as g}from\"m\";import h,*as i from\"n\"with{type:\"json\"};",
        "import\"m\";export*from\"m\";export*as a from\"m\";export{\"b c\"as d,e}from\"m\";",
        "export default(function(){})();export let a;",
        "export default class{}"
      })
  void compactTextComesBackAsItWas(String code) {
    assertThat(print(parse(code), Style.COMPACT)).isEqualTo(code);
    assertThat(print(parse(print(parse(code), Style.READABLE)), Style.COMPACT)).isEqualTo(code);
  }

  @Test
  void readableTextIsIndented() {
    assertThat(
            print(parse("function f(a,b){if(a){return{p:true}}else g(b=>1000)}"), Style.READABLE))
        .isEqualTo(
            """
            function f(a, b) {
              if (a) {
                return {
                  p: true
                };
              } else g((b) => 1000);
            }
            """);
  }

  @Test
  void aBodyEndsWithOnlyTheSemicolonThatItNeeds() {
    ByteBuilder out = new ByteBuilder(16);
    Printer.printAsBody(parse("a;b;"), out, null);
    Printer.printAsBody(parse("for(;;);"), out.add('}'), null);
    assertThat(out).hasToString("a;b}for(;;);");
  }

  @Test
  void indentationStopsGrowing() {
    String text = print(parse("{".repeat(200) + "a" + "}".repeat(200)), Style.READABLE);
    assertThat(text.lines().mapToInt(String::length).max()).hasValue(66);
  }

  @Test
  void bracesAreAddedWhereATreeNeedsThem() {
    Stmt open = new Stmt.While(id("b"), new Stmt.If(id("c"), statement(id("d")), null));
    Stmt declaration = Js.declare(Stmt.Keyword.LET, id("e"), null);
    Program program = new Program(stmts(new Stmt.If(id("a"), open, declaration)));
    assertThat(print(program, Style.COMPACT)).isEqualTo("if(a){while(b)if(c)d}else{let e}");
  }

  @Test
  void numbersThatNoLiteralSpellsKeepTheirValue() {
    assertThat(print(binary(id("a"), Operator.SUBTRACT, number(-0.0)))).isEqualTo("a- -0");
    assertThat(print(binary(number(-2), Operator.POWER, number(2)))).isEqualTo("(-2)**2");
    assertThat(print(binary(id("a"), Operator.DIVIDE, number(Double.NaN)))).isEqualTo("a/(0/0)");
    assertThat(print(member(number(Double.NEGATIVE_INFINITY), "a"))).isEqualTo("(-1/0).a");
    assertThat(print(member(Js.bool(true), "a"))).isEqualTo("(!0).a");
    assertThat(print(parse("x={1e999:1}"), Style.COMPACT)).isEqualTo("x={\"Infinity\":1};");
  }

  @Test
  void stringsAreSafeAnywhere() {
    assertThat(print(string("\"\"'\\\n\0a\0001"))).isEqualTo("'\"\"\\'\\\\\\n\\0a\\x001'");
    assertThat(print(string("</SCRIPT><!--</p>"))).isEqualTo("\"<\\/SCRIPT><\\!--</p>\"");
    assertThat(print(parse("`</script>`"), Style.COMPACT)).isEqualTo("`<\\/script>`;");
  }

  @Test
  void stringsAndNamesArePrintedInAscii() {
    Program program = parse("x='é😀\\u2028\\ud800'");
    assertThat(print(program, Style.READABLE))
        .isEqualTo("x = \"\\xe9\\ud83d\\ude00\\u2028\\ud800\";\n");
    assertThat(print(parse("é: τ.τ = {τ: 𐐀 in class { #τ }}"), Style.COMPACT))
        .isEqualTo("\\u00e9:\\u03c4.\\u03c4={\\u03c4:\\u{10400} in class{#\\u03c4}};");
  }

  @Test
  void aLicenceInALineCommentEndsItsLine() {
    assertThat(print(parse("a// @license </script>"), Style.COMPACT))
        .isEqualTo("// @license <\\/script>\na;");
  }

  @Test
  void tokensMapToTheirSourceWithTheirOldNames() {
    Source source = Source.of("test.js", "var  long = a . b ( 'c' )");
    Program program = Parser.parse(source, Goal.DETECT).program();
    Objects.requireNonNull(Binder.bind(source, program).topLevel("long")).printedName = "x";
    ByteBuilder out = new ByteBuilder(16).add("{");
    OffsetMap map = new OffsetMap(16);
    Printer.print(program, Style.COMPACT, out, map);
    List<String> mappings = new ArrayList<>();
    for (int i = 0; i < map.size(); i++) {
      mappings.add(map.generated(i) + ">" + map.original(i) + " " + map.name(i));
    }
    assertThat(out).hasToString("{var x=a.b(\"c\");");
    assertThat(mappings)
        .containsExactly("1>0 null", "5>5 long", "7>12 null", "9>16 null", "11>20 null");
  }

  private static Program parse(String code) {
    return Parser.parse(Source.of("test.js", code), Goal.DETECT).program();
  }

  private static String print(Program program, Style style) {
    ByteBuilder out = new ByteBuilder(64);
    Printer.print(program, style, out, null);
    return out.toString();
  }

  private static String print(Expr expr) {
    ByteBuilder out = new ByteBuilder(64);
    Printer.print(expr, Style.COMPACT, out, null);
    return out.toString();
  }
}
