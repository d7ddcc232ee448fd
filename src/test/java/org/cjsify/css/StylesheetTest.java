package org.cjsify.css;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.cjsify.source.Source;
import org.junit.jupiter.api.Test;

class StylesheetTest {
  private static Stylesheet parse(String css) {
    Source source = Source.of("a.css", css);
    return new Stylesheet(source.bytes(), new CssChecks.Collected(source));
  }

  private static String print(Stylesheet sheet, boolean minify) {
    return sheet.print(minify, false).code.toString().strip();
  }

  /** Each line is an input, and after an arrow its result if that differs. */
  private static void assertTable(UnaryOperator<String> function, String table) {
    assertSoftly(
        softly -> {
          for (String row : table.lines().toList()) {
            String[] cells = row.replace('⏎', '\n').split(" ⇒ ?", -1);
            softly.assertThat(function.apply(cells[0])).as(row).isEqualTo(cells[cells.length - 1]);
            CssChecks.stylesheet(cells[0].getBytes(UTF_8));
          }
        });
  }

  @Test
  void closesWhatAFileLeavesOpen() {
    assertTable(
        css -> print(parse(css), false),
        """
        @media print { a { b: c ⇒ @media print { a { b: c}}
        a { b: f(1 + [2 ⇒ a { b: f(1 + [2])}
        a { b: "c ⇒ a { b: "c"}
        a { b: "c\\ ⇒ a { b: "c\\⏎"}
        a { b: c\\ ⇒ a { b: c\\fffd }
        a { b: url(#c ⇒ a { b: url(#c)}
        a {} /* b ⇒ a {} /* b*/
        a {} /*/ ⇒ a {} /*/*/
        a {} .half ⇒ a {}
        @layer a ⇒ @layer a;
        a {} } b {} c {} ⇒ a {}  c {}
        a {}; b {} c {} ⇒ a {} c {}
        @media }, print { a {} } ⇒ @media ), print { a {} }
        <!-- a {} --> ⇒ a {}
        a { b: c } /*# sourceMappingURL=a.map */ ⇒ a { b: c }
        """);
  }

  @Test
  void warnsWhereABrowserRecovers() {
    assertTable(
        css -> {
          Source source = Source.of("a.css", css);
          CssChecks.Collected problems = new CssChecks.Collected(source);
          new Stylesheet(source.bytes(), problems).print(false, false);
          return String.join("; ", problems.warnings);
        },
        """
        a { b: c ⇒ 1:3 the file ends with no '}'
        a { b: 'c⏎} ⇒ 1:8 this string is not closed on its line
        a { b: url(c d) } ⇒ 1:8 this URL needs quotes, so browsers ignore it
        a { color red } ⇒ 1:5 this is no declaration, so browsers ignore it
        a {};⏎b {} ⇒ 1:5 this ';' makes browsers ignore the rule after it
        a {}⏎@import "b"; ⇒ 2:1 browsers ignore an @import that follows other rules; move it to the top
        a { @import "b"; } ⇒ 1:5 browsers ignore an @import inside a block; move it to the top
        a { b:hover { c: d } --e: { f } ; @future g; } @future { h; i } ⇒
        """);
  }

  @Test
  void readsImports() {
    assertTable(
        css ->
            parse(css).header.imports.stream()
                .map(rule -> rule.link().url() + rule.conditions().text())
                .collect(Collectors.joining("|")),
        """
        @charset "x"; @layer a; @IMPORT URL( b\\ c ); @i\\6d port \\75 rl("d\\⏎e") ⇒ b c|de
        @import "a" LAYER Supports(b: c) print, (d) ; ⇒ a layer supports(b: c) print, (d)
        @import "a" layer( b.c ); @import "d" layer(); ⇒ a layer(b.c)|d layer()
        @future; @import "a"; @layer b; @import "c"; ⇒ a
        @import url("a" b); @import layer "c"; @import "d" {} @import "e"; ⇒ e
        @namespace a "b"; @import "c"; ⇒
        """);
  }

  @Test
  void findsUrlsOnlyWhereTheyNameFiles() {
    String css =
        """
        @namespace a url(no); @supports (b: url(no)) { c { d: url( a\\(.png ), URL("b") "url(no)" } }
        e { --f: url(c); g: -webkit-image-set("d" 1x, url(e) type("no")); h: url(#no) url() url(//no) }
        @font-face { src: url(/f?g#h) format("no"), url(data:no) } /* url(no) */
        """;
    assertThat(parse(css).print(true, false).holes)
        .extracting(hole -> hole.link().url())
        .containsExactly("a(.png", "b", "c", "d", "e", "/f?g#h");
  }

  @Test
  void minifies() {
    assertTable(
        css -> print(parse(css), true),
        """
        a > b , c + d ~ e f { color : #FFFFFF ; } ⇒ a>b,c+d~e f{color:#fff}
        [ a = "b" ]::before , :is( c , d ) { top: 0.50em !important } ⇒ [a=b]:before,:is(c,d){top:.5em!important}
        a { margin: 0px 010.0px 0px 010.0px; padding: 1px 2px 3px 2px } ⇒ a{margin:0 10px;padding:1px 2px 3px}
        a { color: rgb(255, 0, 0); background: linear-gradient(white, #AABBCCDD) } ⇒ a{color:#f00;background:linear-gradient(#fff,#abcd)}
        a { font-weight: bold; font: 1em / 2 b , c; width: calc( 1px * 2 + 3px ) } ⇒ a{font-weight:700;font:1em/2 b,c;width:calc(1px*2 + 3px)}
        @media screen and ( min-width : 1px ) , print { a { b: c } } ⇒ @media screen and (min-width:1px),print{a{b:c}}
        a {} @media print { b {} } @layer c { d {} } @keyframes e {} ⇒ @layer c{}@keyframes e{}
        @keyframes a { from { top: 0 } 100% { top: 0 } } ⇒ @keyframes a{0%{top:0}to{top:0}}
        a { top: 0; left: 0 } a { top: 0 } ⇒ a{left:0;top:0}
        .a:hover { top: 0 } b > c { top: 0 } ⇒ .a:hover,b>c{top:0}
        @media print { a { b: c } } @media print { d { e: f } } ⇒ @media print{a{b:c}d{e:f}}
        /*! a */ /* b */ c { /* @license d */ } ⇒ /*! a */c{/* @license d */}
        a { b: c; & d { e: f } g: h } ⇒ a{b:c;& d{e:f}g:h}
        """);
  }

  @Test
  void minifyingKeepsWhatOnlyLooksNeedless() {
    assertTable(
        css -> print(parse(css), true),
        """
        a{flex:1 1 0px;line-height:0px;width:calc(0px + 1%);transition:0s;z-index:1.0;top:1e3px}
        a{--b: ;--c:0.50px  /* d */ #FFFFFF;e:var(--f, );animation-name:white;font-family:black}
        a{color:red;color:future(1);top:0!important;top:0}
        a{top:0}b:future{top:0}c{top:0}> d{top:0} ⇒ a{top:0}b:future{top:0}c{top:0}>d{top:0}
        a :b,.\\31 0,.\\e9  c,d/**/e,:nth-child(+ 2n),[f="1"],[g="h" i]{i:j}
        a { margin: 1px/**/2px } ⇒ a{margin:1px/**/2px}
        a { b: c / * d; e: "f⏎; g: \\⏎ } ⇒ a{b:c/ *d;e:"f⏎;g:\\⏎}
        a{&{b:c}}a{b:d}
        @font-face{unicode-range:U+0010-00FF,U+4??}
        @supports not (a:b){c{d:e}}@container style(--a: b  c){d{e:f}}@page :first{margin:0}
        @future  a { b : 0.50px }
        @media print{a{b:c};d{e:f}}
        a{filter:progid:DXImageTransform.Microsoft.gradient(a=#00000000, b=1);*zoom: 1}
        """);
  }

  @Test
  void scopesAModulesNames() {
    assertTable(
        css -> {
          Stylesheet sheet = parse(css);
          sheet.scope("_x");
          return print(sheet, true);
        },
        """
        .a#b[c=".d"]:not(.e) .\\31 0 { f: g } ⇒ .a_x#b[c=".d"]:not(.e_x) .\\31 0_x{f:g}
        :global(.a) .b :global .c :local(.d), .e { f: g } ⇒ .a .b_x .c .d_x,.e_x{f:g}
        .a:global( .b, .c ) { d: e } ⇒ .a_x:is(.b,.c){d:e}
        :global { a: b; .c { d: e }; :local(.f) { g: h } } ⇒ .c{d:e}.f_x{g:h}
        .a { :global { .b { c: d } } .e { c: d } } ⇒ .a_x{&{.b{c:d}}.e_x{c:d}}
        @scope (.a) to (.b) { .c { d: e } } ⇒ @scope (.a_x) to (.b_x){.c_x{d:e}}
        @keyframes a { 0.5% { b: c } } @-webkit-keyframes :global(d) {} ⇒ @keyframes a_x{0.5%{b:c}}@-webkit-keyframes d{}
        a { animation: ease ease 1s, none, steps(2) infinite "b" !important } ⇒ a{animation:ease ease_x 1s,none,steps(2) infinite "b_x"!important}
        a { animation-name: linear, global(b), var(--c), inherit } ⇒ a{animation-name:linear_x,b,var(--c),inherit}
        .a, .b { composes: c; d: e } .c { composes: f from global } :export { g: h } ⇒ .a_x,.b_x{d:e}
        """);
  }

  @Test
  void refusesAModuleThatCannotMeanWhatItSays() {
    for (String css :
        List.of(
            ".a .b { composes: a }",
            ".a { .b { composes: a } }",
            ".a { composes: missing }",
            ".a { composes: b from c }",
            "@keyframes :global(a{};",
            ":global(}) { a: b }",
            ".b { @value a: 1; }")) {
      assertThatThrownBy(() -> parse(css).scope("_x")).as(css).hasMessageStartingWith("a.css:1:");
    }
  }

  @Test
  void outlinesLayers() {
    Layers layers =
        parse("a { b: c } @media print { d {} @layer e { f {} @layer g, h; } }").layers();
    assertThat(layers.outline()).isEqualTo("@media print{@layer e{@layer g, h;}}");
    assertThat(layers.anyAnonymous()).isFalse();
    assertThat(parse("a { @layer { b: c } }").layers().anyAnonymous()).isTrue();
  }

  @Test
  void decodesTheDeclaredCharset() {
    byte[] saved = "@charset \"ISO-8859-5\";\r\n\u00d0".getBytes(ISO_8859_1);
    assertThat(Encoding.decode("a.css", saved).text()).endsWith(";\nа");
    assertThat(Encoding.decode("a.css", "@charset \"unicode\";é".getBytes(UTF_8)).text())
        .endsWith("é");
  }

  @Test
  void refusesNestingBeyondTheLimit() {
    assertThatThrownBy(() -> parse("a{".repeat(5001)))
        .hasMessageContaining("a.css:1:10002: error: nested too deeply");
  }
}
