package org.cjsify.js.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Which programs are JavaScript, and where the others go wrong. {@code ⏎} is a line end. */
class SyntaxTest {
  static Stream<String> valid() {
    return """
        a ??= b; a ||= c; a &&= d; a **= 2; (a || b) ?? c; (-a) ** b; ++a ** -b
        a?.b.c?.[d]?.(e); a?.5:1; (a?.b)`c`; (a?.b).c = 1; delete a?.b; new (a?.b)()
        1_000.0_1e1_0; 0b1_0n; 0XfF; 0o7; 017; 089.5; 1..a; .5e-3; 0n
        /[/]\\//dgimsy; /=/v; a / b / c; a⏎/b/g; if (a) /b/.test(c)
        `a${`b${c}`}\\``; tag`\\u \\01 \\xg`; `${{}}`
        var \\u0061b, \\u{1D4D0}, ünï, 𐐀, ℘, a·; a.\\u0069f; ({\\u0069f: 1})
        var let, yield, await, static, async, of, get, implements; let⏎a
        async⏎function f() {} async(a); async => 1; async a => 1; async (a, ...b) => 1
        for (async.a of b); for (async of => 1;;); for ((async) of a); for (let in a);
        async function f() { for await (async of a); for await (const b of c); await a; }
        for (var a = 1 in b); for (var c = (d in e), f = [g in h];;); for (a ? b in c : d;;);
        ({a = 1, b: [c = 2, ...d.e], ...f} = g); [(a), (b.c) = 1] = d; for ({a = 1} of b);
        ({__proto__: a, __proto__: b} = c); ({__proto__: 1, __proto__, ['__proto__']: 2})
        ({a = 1}, [b] = [], ...{length}) => 1; (a,) => {}⏎(b)
        ({get, set, async, get get() {}, async *async() {}, 1n: 1, await() {}})
        function* g() { yield; yield⏎a; yield* b; yield /c/; [yield, yield]; `${yield}` }
        function* g() { (function yield() {}); () => { var yield; } }
        class A { static; get; set⏎*a() {} async⏎b() {} static static() {} 'c' = 1; static {} }
        class A { static async *#a() {} get #b() {} set #b(c) {} d() { #a in this; this?.#b } }
        class A { a() { class B { [this.#c] = this.#c } } #c }
        class A extends B { constructor() { () => super(); } a = super.b; static { new.target } }
        class A { static constructor() {} ['constructor']; a = function () { arguments } }
        a: b: for (;;) { continue a; } c: { break c; } c: function f() {}
        if (a) function f() {} else function g() {}
        do ; while (0) a; try {} catch {} finally {}
        a <!-- b⏎--> c⏎/*⏎*/ --> d
        #!/usr/bin/env node⏎return new.target
        import('a', {with: {}},); new (import('a'))
        'use\\x20strict'; with (a) 010; '\\8'
        function f(a, a) { var a; function a() {} } { function g() {} function g() {} }
        try {} catch (e) { var e; } let module, exports, require;
        import a, * as b from 'c'; import d, {e, if as f, 'g h' as i, as as as,} from 'j'
        import a from 'b' with {type: 'json', 'c': 'd',}; export * as 'e' from 'f' with {}
        export {if, 'a' as default} from 'b'; export {c as 'd'}; var c
        export default async function () {} export let [a, {b}] = c; export class D {}
        a <!--b; export {}
        """
        .lines();
  }

  static Stream<String> invalid() {
    return """
        f(a, b)) ⇒ 1:8 unexpected ')'
        a +⏎ ⇒ 2:1 unexpected end of file
        a @ b ⇒ 1:3 unexpected '@'
        'é⏎' ⇒ 1:1 unterminated string
        a; `b${c}⏎d ⇒ 1:4 unterminated template
        a /* b ⇒ 1:3 unterminated comment
        a = /b⏎/ ⇒ 1:5 unterminated regular expression
        /a/gg ⇒ 1:5 invalid regular expression flag
        /a/uv ⇒ 1:5 invalid regular expression flag
        '\\u{110000}' ⇒ 1:2 invalid escape
        `\\01` ⇒ 1:2 invalid escape
        1__0 ⇒ 1:1 invalid number
        0_1 ⇒ 1:1 invalid number
        1.5n ⇒ 1:1 invalid number
        09n ⇒ 1:1 invalid number
        3in a ⇒ 1:1 invalid number
        var \\u0069f ⇒ 1:5 'if' is a reserved word
        a ?? b || c ⇒ 1:3 '??' cannot be mixed
        a && b ?? c ⇒ 1:8 '??' cannot be mixed
        -a ** b ⇒ 1:4 the left side
        a?.b = 1 ⇒ 1:1 cannot assign
        a?.b`c` ⇒ 1:5 an optional chain
        new a?.b() ⇒ 1:5 this expression cannot follow
        new import('a') ⇒ 1:5 this expression cannot follow
        ({a = 1}) ⇒ 1:3 a default value
        [{a = 1}.b] = c ⇒ 1:3 a default value
        ({__proto__: 1, '__proto__': 2}) ⇒ 1:17 '__proto__' is set twice
        [...a,] = b ⇒ 1:2 a rest element
        ({...{a}} = b) ⇒ 1:6 cannot assign
        ([a]) = b ⇒ 1:2 cannot assign
        ((a)) => 1 ⇒ 1:3 invalid parameter
        ([a.b] = c) => 1 ⇒ 1:3 invalid parameter
        a⏎=> 1 ⇒ 2:1 '=>' must be
        () => {} ? a : b ⇒ 1:10 unexpected '?'
        a + b => c ⇒ 1:7 unexpected '=>'
        () => async (a = await) => 1 ⇒ 1:18 'await' cannot be a name
        function* g(a = yield) {} ⇒ 1:17 a parameter cannot
        async function f() { (a = await b) => 1 } ⇒ 1:27 a parameter cannot
        function f() { await g(); } ⇒ 1:16 'await' needs an async function
        function f(a = 1) { 'use strict' } ⇒ 1:12 a function with 'use strict'
        function static() { 'use strict' } ⇒ 1:10 the name 'static'
        '\\01'; 'use strict' ⇒ 1:2 an octal escape
        with (a) b; export {} ⇒ 1:1 'with' is not allowed in an ES module
        return; import.meta ⇒ 1:1 'return' is allowed only
        class A { constructor() {} 'constructor'() {} } ⇒ 1:28 a class can have only one
        class A { constructor() { super() } } ⇒ 1:27 'super' is not allowed
        class A { a = () => arguments } ⇒ 1:21 'arguments' is not allowed
        class A { static { return } } ⇒ 1:20 'return' is allowed only
        class A { static { await } } ⇒ 1:20 'await'
        class A { #a; #a } ⇒ 1:15 '#a' is already declared
        class A { get #a() {} static set #a(b) {} } ⇒ 1:34 '#a' is already declared
        class A { a() { this.#b } } ⇒ 1:22 '#b' is not declared
        class A { #a; b() { delete this.#a } } ⇒ 1:28 a private member
        class A { #a; b() { 1 + #a in c } } ⇒ 1:25 unexpected '#a'
        class A { static prototype } ⇒ 1:18 a static member
        ({set a(...b) {}}) ⇒ 1:7 a setter
        a: { continue a } ⇒ 1:15 'a' does not label a loop
        a: for (;;) () => { break a } ⇒ 1:27 no label 'a'
        a: a: ; ⇒ 1:4 the label 'a'
        while (a) function f() {} ⇒ 1:11 a declaration needs braces
        if (a) b: function f() {} ⇒ 1:11 a declaration needs braces
        for (let a = 1 of b); ⇒ 1:14 this loop's variable
        for (let.a of b); ⇒ 1:6 the target of 'for of'
        const a; ⇒ 1:7 this declaration needs a value
        let a; { var a } ⇒ 1:14 'a' is already declared
        { { var a } let a } ⇒ 1:17 'a' is already declared
        function f(a) { let a } ⇒ 1:21 'a' is already declared
        (a, a) => 1 ⇒ 1:5 'a' is already declared
        try {} catch ([e]) { var e } ⇒ 1:26 'e' is already declared
        { function f() {} async function f() {} } ⇒ 1:34 'f' is already declared
        function f() {} function f() {} export {} ⇒ 1:26 'f' is already declared
        export {a} ⇒ 1:9 'a' is not declared
        export var a; export {a} ⇒ 1:23 'a' is already exported
        export {'a'} ⇒ 1:9 only a variable
        export * as '\\ud800' from 'a' ⇒ 1:13 an export's name
        import 'a' with {b: 'c', b: 'd'} ⇒ 1:26 this attribute
        { import a from 'b' } ⇒ 1:3 an import declaration
        """
        .lines();
  }

  @ParameterizedTest
  @MethodSource("valid")
  void accepts(String code) {
    assertThat(outcome(code)).isEqualTo("accepted");
  }

  @ParameterizedTest
  @MethodSource("invalid")
  void refuses(String line) {
    String[] parts = line.split(" ⇒ ", -1);
    assertThat(outcome(parts[0])).startsWith(parts[1]);
  }

  private static String outcome(String code) {
    return Trees.error(() -> Trees.check(code.replace('⏎', '\n'), Goal.DETECT));
  }
}
