package org.cjsify.css;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Source;
import org.cjsify.testing.Chromium;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damages good CSS at random. Chromium must read what is printed as it reads the input. */
class TokenSoupTest {
  private static final int SAMPLES = Integer.getInteger("soup.samples", 1000);

  private static final List<String> GOOD =
      List.of(
          "a > b , c + .d ~ e f { margin : 0px 1.50em 0px 1.50em ; color : #FFFFFF !important }",
          "[ a = \"b\" ] , :is( c , d ) :nth-child( 2n + 1 of .e )::before { z-index : 010 }",
          "@media screen and ( min-width : 1px ) , ( 1px <= width ) { a { top : 0.0px } }",
          "@supports not ( a : b ) { a { width : calc( 1px * 2 + 3px / 4 - -1px ) } }",
          "a { --b : { c } d ; order : 1 ; & e { order : 2 } @media print { order : 3 } order : 4 }",
          "@layer a , b . c ; @layer d { e { font : bold 1em / 2 f , \"g\" } }",
          "@keyframes a { from { opacity : 0.50 } 50% , 100% { color : rgb( 1 , 2 , 3 ) } }",
          ".a { border : 0px solid white } .b:hover { border : 0px solid white }",
          "a { background : url( #b ) , linear-gradient( black , #AABBCC 0.0% ) ; flex : 0 0 0px }",
          "@scope ( a ) to ( b ) { font-weight : normal ; c { box-shadow : 0px 0em 1px yellow } }");

  private static final List<String> DAMAGE =
      List.of(
          "{ } ( ) [ ] ; : , \" ' \\ /* */ /**/ <!-- --> -- - + . # @ ! > < = | * / % & 1 e u url( \\31 é"
              .split(" "));

  /** Lists each selector's declarations, under its conditions, with computed values. */
  private static final String STEPS =
      """
      await page.goto('index.html');
      const samples = JSON.parse(require('fs').readFileSync('samples.json', 'utf8'));
      console.log(await page.evaluate((samples) => {
        const probe = document.body.appendChild(document.createElement('p'));
        const tight = (text) => text.replace(/\\s|\\/\\*[^]*?\\*\\//g, '');
        const known = new Map();
        const computed = (name, value) => {
          if (name.startsWith('--')) return tight(value).replace(/[)\\]}"'\\\\]|fffd|\\ufffd|\\/\\*[^]*/g, '');
          if (known.has(name + value)) return known.get(name + value);
          probe.style.cssText = 'display: none; border-style: solid';
          probe.style.setProperty(name, value);
          return known.set(name + value, getComputedStyle(probe).getPropertyValue(name)).get(name + value);
        };
        const gather = (rules, where, found) => {
          for (const rule of rules) {
            const own = rule instanceof CSSNestedDeclarations ? '' : rule.selectorText ?? tight(rule.cssText.split('{')[0]);
            if (/^@(layer|keyframes)/.test(own)) found.set(where + own, '');
            for (const head of own.split(', ')) {
              for (const name of rule.style ?? []) {
                found.set(where + head + name + rule.style.getPropertyPriority(name), computed(name, rule.style.getPropertyValue(name)));
              }
              gather(rule.cssRules ?? [], where + head, found);
            }
          }
          return found;
        };
        const read = (css) => {
          const sheet = new CSSStyleSheet();
          sheet.replaceSync(css);
          return JSON.stringify([...gather(sheet.cssRules, '', new Map())].sort());
        };
        let alive = 0;
        const wrong = samples.filter(([input, ...outputs]) => {
          const wanted = read(input);
          alive += wanted !== '[]';
          return outputs.some((css) => css.trim() !== input && read(css) !== wanted);
        });
        return JSON.stringify({ mostHaveRules: alive > samples.length / 2, wrong: wrong.slice(0, 12) });
      }, samples));
      """;

  private final Random random = new Random(Long.getLong("soup.seed", 1));

  @Test
  void printingAndMinifyingChangeNothingThatChromiumReads(@TempDir Path folder) {
    ByteBuilder json = new ByteBuilder(1 << 16).add('[');
    for (int i = 0; i < SAMPLES; i++) {
      String css = damaged(pick(GOOD) + " " + pick(GOOD));
      CssChecks.stylesheet(css.getBytes(UTF_8));
      json.add(i == 0 ? "[" : ",[").addQuoted(css);
      json.add(',').addQuoted(print(css, false)).add(',').addQuoted(print(css, true)).add(']');
    }
    Project project =
        new Project(folder)
            .file("index.html", "<!doctype html><body>")
            .file("samples.json", json.add(']').toArray());
    assertThat(Chromium.drive(project, STEPS)).isEqualTo("{\"mostHaveRules\":true,\"wrong\":[]}");
  }

  private static String print(String css, boolean minify) {
    Source source = Source.of("a.css", css);
    Stylesheet sheet = new Stylesheet(source.bytes(), new CssChecks.Collected(source));
    Output output = sheet.print(minify, false);
    byte[] code = output.code.toArray();
    ByteBuilder filled = new ByteBuilder(code.length);
    int done = 0;
    for (Output.Hole hole : output.holes) {
      filled.add(code, done, hole.offset()).add(Escapes.quote(hole.link().url()));
      done = hole.offset() + 2;
    }
    return filled.add(code, done, code.length).toString();
  }

  private String damaged(String css) {
    List<String> words = new ArrayList<>(List.of(css.split("(?<= )|(?= )")));
    for (int i = random.nextInt(6); i > 0; i--) {
      int at = random.nextInt(words.size());
      switch (random.nextInt(5)) {
        case 0 -> words.remove(at);
        case 1 -> words.set(at, words.get(at).equals(" ") ? "/**/" : "\n");
        case 2 -> words.set(at, pick(DAMAGE));
        default -> words.add(at, pick(DAMAGE));
      }
    }
    return String.join("", words);
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
