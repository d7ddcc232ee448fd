package org.cjsify.lang.dogescript;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.cjsify.handler.Input;
import org.cjsify.handler.Output;
import org.cjsify.js.parse.Goal;
import org.cjsify.js.parse.RandomPrograms;
import org.cjsify.js.parse.Trees;
import org.cjsify.source.Limits;
import org.cjsify.source.SourceException;
import org.cjsify.sourcemap.OffsetMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** In the tables, {@code ⏎} is a line end. */
class DogescriptHandlerTest {
  static Stream<String> translations() {
    return """
        very a is 1, b as 2, c = 3, d next e is f is 4 ⇒ var a = 1, b = 2, c = 3, d; e = f = 4
        const a is 1⏎let b as a ⇒ const a = 1; let b = a
        a more b less c lots d few e ⇒ a += b -= c *= d /= e
        a or b and c same d not e like f ⇒ a || b && c === d !== e == f
        a bigger b biggerish c smaller d smallerish e isa f ⇒ a > b >= c < d <= e instanceof f
        x is notrly a and kindof b ⇒ x = !a && typeof b
        bigify a⏎smallified b⏎c giv d bigified ⇒ ++a; --b; c.d++
        [dis, windoge, dogument, breed, `${dis giv dis}`] ⇒ [this, window, document, Symbol.species, `${this.dis}`]
        maybe ** 2 ⇒ (!!+Math.round(Math.random())) ** 2
        console.loge(a.loge, {dis: 1}, 'dis', /dis/) ⇒ console.log(a.loge, {dis: 1}, 'dis', /dis/)
        1 + a giv b proto c dose d ⇒ 1 + a.b.prototype.c.d()
        a?.b giv c dose d ⇒ a?.b.c.d()
        a levl i+1 giv b levl j + 1 ⇒ a[i + 1].b[j] + 1
        a levl i ? b levl f(c, d) : e ⇒ a[i] ? b[f(c, d)] : e
        very next, obj, same⏎woof is next same same⏎so = obj⏎much dose x ⇒ var next, obj, same; woof = next === same; so = obj; much.x()
        very(many); wow.a; x = c ?⏎many :⏎few ⇒ very(many); wow.a; x = c ? many : few
        a shh b⏎shh⏎quiet c loud⏎quiet⏎ d loud */⏎ loud e(shh) ⇒ a; e(shh)
        x = {⏎quiet: 1,⏎wow : 2,⏎wow⏎y ⇒ x = {quiet: 1, wow: 2}; y
        rly a is b⏎c is d⏎but notrly e or f⏎but⏎g⏎wow ⇒ if (a === b) { c = d } else if (!(e || f)) {} else { g }
        rly f(a is b) and⏎c⏎(d)⏎} ⇒ if (f(a === b) && c) { d }
        rly a⏎-b⏎wow else {⏎wow ⇒ if (a) { -b } else {}
        many a as b⏎bork next c⏎pawse;⏎wow ⇒ while (a = b) { break; c; debugger }
        much very i is 0 next i is 1 next i more 1⏎wow ⇒ for (var i = 0; i === 1; i += 1) {}
        a: much next next⏎continue a⏎wow ⇒ a: for (;;) { continue a }
        much very k in o⏎wow⏎much const v of plz f⏎wow ⇒ for (var k in o) {} for (const v of f()) {}
        if (a) plz f⏎else amaze next ⇒ if (a) f(); else return next
        try {⏎wow catch (e) {⏎wow e ⇒ try {} catch (e) { return e }
        switch (a) {⏎case 1: bork⏎default:⏎wow b ⇒ switch (a) { case 1: break; default: return b }
        trained⏎such f⏎trained⏎wow ⇒ 'use strict'; function f() { 'use strict' }
        such f much a, b=1 {c} [d] ...e⏎wow a ⇒ function f(a, b = 1, {c}, [d], ...e) { return a }
        asink such lazy f⏎yelde waite a⏎yelde* b⏎wow ⇒ async function* f() { yield await a; yield* b }
        x is asink much⏎wow⏎[y] is z ⇒ x = async function () {}; [y] = z
        x = a⏎(b)⏎x is a⏎(b) ⇒ x = a(b); x = a; b
        waite plz f ⇒ await f()
        classy A grows b giv C⏎maker a⏎plz sooper with a⏎wow⏎x is 1⏎git() {}⏎wow ⇒ class A extends b.C { constructor(a) { super(a) } x = 1; git() {} }
        x is classy⏎git a⏎wow 1⏎sit a much b⏎wow⏎stay c⏎wow sooper dose d⏎asink such lazy e⏎wow⏎wow ⇒ x = class { get a() { return 1 } set a(b) {} static c() { return super.d() } async *e() {} }
        plz a with b plz c with d e thx f ⇒ a(b, c(d, e), f)
        plz f with a - 1 b -1 c (d) [e] `g` h /i/ j ++k, ...l ⇒ f(a - 1, b, -1, c, d, [e], `g`, h, /i/, j, ++k, ...l)
        plz f with ['a' b, [1 2] {c: [d e]} 1 - 2] ⇒ f(['a', b, [1, 2], {c: [d, e]}, 1 - 2])
        plz f with &⏎dose g with&⏎dose h ⇒ f().g().h()
        very\u00a0a\u2003is\u00a01\u00a0shh\u00a0b⏎quiet\u00a0c\u00a0loud\u00a0⏎so\u00a0d\u00a0as\fe ⇒ var a = 1; var e = require('d')
        plz f with next a bigger b i bigified more ⇒ f(next, a > b, i++, more)
        plz f with [a,⏎b] c +⏎d⏎e ⇒ f([a, b], c + d); e
        x is [plz f with a,⏎plz g, (plz h with b)] ⇒ x = [f(a), g(), h(b)]
        plz a with plz b with c levl 0&⏎shh⏎dose d &⏎-e ⇒ a(b(c[0])).d(); -e
        plz f with a & b thx & c ⇒ f(a & b) & c
        f(a) &⏎b⏎f(a) &⏎dose c ⇒ f(a) & b; f(a).c()
        plz f with a => a⏎.plz g⏎.plz(h) ⇒ f(a => a).g().plz(h)
        t dose is with a⏎dose is with b⏎dose is 1 ⇒ t.is(a).is(b); dose = 1
        x is new a.B with c d thx dose e⏎plz f with new G (h) ⇒ x = new a.B(c, d).e(); f(new G(), h)
        plz a with plz b with much c⏎wow& c⏎dose d ⇒ a(b(function (c) { return c })).d()
        a(plz b with much⏎wow&⏎c(() => {⏎wow&⏎dose d ⇒ a(b(function () {})); c(() => {}).d()
        plz a with much⏎wow, 10)⏎b(much⏎wow) ⇒ a(function () {}, 10); b(function () {})
        very a is obj⏎b: obj,⏎c: much⏎wow,⏎wow⏎d = obj ⇒ var a = {b: obj, c: function () {}}; d = obj
        x is [much⏎wow a, b,⏎much⏎wow c⏎, d] ⇒ x = [function () { return a, b }, function () { return c }, d]
        so is-odd⏎so @a/b-c⏎so ./x.min.js⏎so 'y' as "z" ⇒ var is_odd = require('is-odd'); var b_c = require('@a/b-c'); var min = require('./x.min.js'); var z = require('y')
        so ./3d.js⏎so ./class shh⏎so ./package.json ⇒ require('./3d.js'); require('./class'); var package = require('./package.json')
        trained⏎so ./package.json ⇒ 'use strict'; require('./package.json')
        woof a or b⏎woof c be such d⏎wow ⇒ module.exports = a || b; module.exports.c = function d() {}
        import a from 'a'⏎export very b is a⏎export default such c⏎wow ⇒ import a from 'a'; export var b = a; export default function c() {}
        """
        .lines();
  }

  static Stream<String> faults() {
    return """
        a⏎plz f 1 ⇒ 2:7 expected 'with'
        plz f with⏎a ⇒ 1:7 'with' needs an argument
        x is ['a' 'b'] ⇒ 1:11 unexpected string
        such⏎f ⇒ 1:1 'such' needs
        very⏎a ⇒ 1:1 'very' needs
        so shh ⇒ 1:1 'so' needs
        woof a be⏎b ⇒ 1:8 'be' needs
        a dose⏎b ⇒ 1:3 'dose' needs
        very a is⏎very b ⇒ 1:8 'is' needs
        rly a and⏎wow ⇒ 1:7 'and' needs
        a +⏎⏎ ⇒ 1:3 this line ends too early
        classy A grows⏎wow ⇒ 1:10 'grows' needs
        classy A⏎git⏎wow⏎wow ⇒ 2:1 'git' needs
        classy A⏎sit a⏎wow⏎wow ⇒ 2:5 a setter
        such f a b⏎wow ⇒ 1:8 expected 'much'
        so a b ⇒ 1:6 unexpected 'b'
        much a next b⏎wow ⇒ 1:13 a 'much' loop has three parts
        a⏎wow& ⇒ 2:1 this 'wow' has nothing to close
        such f⏎wow& ⇒ 2:4 'wow&' has no call to close
        such f⏎wow a b ⇒ 2:7 unexpected 'b'
        such f⏎wow much a⏎wow ⇒ 2:5 the value after 'wow'
        many a⏎but⏎wow ⇒ 2:1 'but' is outside
        a⏎loud ⇒ 2:1 this 'loud'
        a⏎quiet⏎b loud ⇒ 2:1 this 'quiet'
        such f⏎  rly a⏎  many b⏎  wow⏎ ⇒ 2:3 this 'rly' is never closed
        a is `b${⏎c ⇒ 1:6 this '`' is never closed
        plz f with much⏎wow⏎a ⇒ 1:7 this call is never closed
        such f⏎waite a⏎wow ⇒ 2:1 'waite' needs
        yelde a ⇒ 1:1 'yelde' needs
        bork ⇒ 1:1 'break' is outside
        export very is a ⇒ 1:8 unexpected 'very'
        let a⏎very a ⇒ 2:6 'a' is already declared
        """
        .lines();
  }

  private static Output compile(String code, boolean trueDoge) {
    return new DogescriptHandler(trueDoge).compile(Input.of("a.djs", code.replace('⏎', '\n')));
  }

  private static String shape(String javaScript) {
    return Trees.shape(Trees.check(javaScript, Goal.DETECT).program());
  }

  @ParameterizedTest
  @MethodSource("translations")
  void translates(String line) {
    String[] parts = line.split(" ⇒ ", -1);
    String code = compile(parts[0], false).code();
    assertThat(shape(code)).as(code).isEqualTo(shape(parts[1]));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void refuses(String line) {
    String[] parts = line.split(" ⇒ ", -1);
    assertThat(Trees.error(() -> compile(parts[0], false))).startsWith(parts[1]);
  }

  @Test
  void plainJavaScriptKeepsItsMeaning() {
    for (int seed = 0; seed < 100; seed++) {
      String code = new RandomPrograms(seed).program();
      assertThat(shape(compile(code, false).code())).as(code).isEqualTo(shape(code));
    }
  }

  @Test
  void trueDogeEndsLinesAtThreeSpaces() {
    String code = "such f much a  b   shh c   quiet   d   loud   plz g with '   ' // e   wow a";
    assertThat(shape(compile(code, true).code()))
        .isEqualTo(shape("function f(a, b) { g('   '); return a }"));
    assertThat(Trees.error(() -> compile("a   plz f 1", true))).startsWith("1:11 ");
  }

  @Test
  void mapsEachTokenToItsWord() {
    String code = "shh\nrly windoge giv bowl\n  plz console.loge with 'full' dis\nwow";
    Output output = compile(code, false);
    OffsetMap map = output.offsets();
    Map<Integer, Integer> origins = new HashMap<>();
    for (int i = 0; i < map.size(); i++) {
      origins.put(map.generated(i), map.original(i));
    }
    Map.of(
            "if", "rly", "window", "windoge", "bowl", "bowl", "console", "console", "log", "loge",
            "this", "dis")
        .forEach(
            (made, word) ->
                assertThat(origins).containsEntry(output.code().indexOf(made), code.indexOf(word)));
  }

  @Test
  void limitsNestingButNotLength() throws Exception {
    assertThat(deep("rly a⏎" + "but rly a⏎".repeat(10_000) + "wow")).isEqualTo("accepted");
    assertThat(deep("a" + "⏎dose b with c".repeat(20_000))).isEqualTo("accepted");
    assertThat(deep("rly a⏎".repeat(1_000) + "wow⏎".repeat(1_000))).isEqualTo("accepted");
    assertThat(deep("rly a⏎".repeat(5_001))).endsWith(Limits.TOO_DEEP);
    assertThat(deep("plz f with ".repeat(5_001) + "a")).endsWith(Limits.TOO_DEEP);
  }

  private static String deep(String code) throws Exception {
    return Trees.onDeepStack(() -> Trees.error(() -> compile(code, false)));
  }

  @Test
  void anyMutationGivesALocatedErrorOrJavaScript() {
    List<String> samples = translations().map(line -> line.split(" ⇒ ", -1)[0]).toList();
    List<String> pieces = pieces(String.join("⏎", samples));
    Random random = new Random(1);
    int compiled = 0;
    for (int round = 0; round < 20_000; round++) {
      List<String> mutant = new ArrayList<>(pieces(samples.get(round % samples.size())));
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        String piece = pieces.get(random.nextInt(pieces.size()));
        int at = random.nextInt(mutant.size());
        mutant.set(at, List.of("", piece, piece + " " + mutant.get(at)).get(random.nextInt(3)));
      }
      compiled += compilesToJavaScript(String.join("", mutant), round % 7 == 0) ? 1 : 0;
    }
    assertThat(compiled).isGreaterThan(2_000);
  }

  private static List<String> pieces(String code) {
    return List.of(code.split("(?<=\\W)|(?=\\W)", -1));
  }

  private static boolean compilesToJavaScript(String code, boolean trueDoge) {
    String javaScript;
    try {
      javaScript = compile(code, trueDoge).code();
    } catch (SourceException e) {
      assertThat(e.diagnostic().line()).as(code).isPositive();
      return false;
    }
    assertThat(Trees.error(() -> Trees.check(javaScript, Goal.DETECT)))
        .as(code)
        .isEqualTo("accepted");
    return true;
  }
}
