package org.cjsify.js.minify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Writes a function body from a seed, dense with what minifiers get wrong. It reports through the
 * globals of {@link DifferentialTest}, and every loop and function spends fuel, so it ends.
 *
 * <p>In a form, {@code E} is an expression, {@code C} a test, {@code K} a constant, {@code N} a
 * name, {@code T} a target, {@code S} a statement, {@code B} a block, {@code L} a loop body and
 * {@code F} parameters with a body; each is written after an {@code @}.
 */
final class RandomProgram {
  private static final String[] NAMES = "a b c d e t r value undefined".split(" ");
  private static final String[] CONSTANTS =
      ("0 1 2 (-1) (-0) 0.5 1000 255 4294967296 1e21 NaN Infinity undefined null true false true"
              + " false '' 'a' '1' 'u' 'undefined' 'string' `x` 1n 0n /x/ [] (void+0) this")
          .split(" ");
  private static final String[] OPERATORS =
      ("+ + + - * / % ** << >> >>> & | ^ < <= > >= == != === !== === !== && && && || || || ?? ,"
              + " in instanceof")
          .split(" ");
  private static final String[] ASSIGNMENTS = "= = = = += -= |= &&= ||= ??=".split(" ");

  private static final String[] TESTS = {
    "flip()",
    "flip()",
    "!flip()",
    "@N",
    "!@N",
    "!!@E",
    "@E",
    "@K",
    "(@C && @C)",
    "(@C || @C)",
    "!(@C)",
    "(@N === @K)",
    "(@K != @N)",
    "(typeof @N === 'undefined')",
    "(typeof @E !== @K)",
    "(@E < @E)",
    "(log(@K), @C)"
  };

  private static final String[] EXPRESSIONS = {
    "log(@E)",
    "log(@E)",
    "log(@E, @E)",
    "(@E @O @E)",
    "(@E @O @E)",
    "(@K @O @K)",
    "(@N @O @K)",
    "(@E + @K + @K)",
    "(@C ? @E : @E)",
    "(@C ? @K : @K)",
    "(@C ? true : @E)",
    "(@C ? @E : false)",
    "(@C ? @N : @C ? @N : @N)",
    "(@N ? @N : @N)",
    "(@C ? @N = @E : @N = @E)",
    "@C",
    "(@T @A @E)",
    "(@N = @N @O @E)",
    "(@T++)",
    "(--@T)",
    "(-@E)",
    "(+@E)",
    "(~@E)",
    "(!@E)",
    "(void @E)",
    "(typeof @E)",
    "(typeof (@K, missing))",
    "(delete spy[@E])",
    "(delete (@K, spy.p))",
    "spy",
    "spy.p",
    "spy['q']",
    "spy[@E]",
    "spy['1']",
    "@N?.p",
    "@N?.[@E].q",
    "(@N?.p).q",
    "@N?.(@E)",
    "@N(@E)",
    "@N(@E, @E)",
    "spy.m(@E)",
    "(@K, spy.m)(@E)",
    "(@K @O spy.m)()",
    "(@K ? spy.m : @N)`t`",
    "(new spy(@E))",
    "(new (@E)())",
    "[@E, @E]",
    "[...spy, @E]",
    "({p: @E, ['q']: @E})",
    "({@N})",
    "({[@E]: @E, ...@E})",
    "({get p() { return log(@E); }}).p",
    "({m@F}).m(@E)",
    "`a${@E}b${@E}`",
    "(function@F)",
    "(function@F)(@E, @E)",
    "(function @N@F)(@E)",
    "(@>)",
    "(@>)(@E)",
    "(() => (spend(), @E))",
    "[...(function*() { yield @E; log(yield @E); })()]",
    "([@T, @T = @E] = [@E])",
    "({p: @T, @N = @E} = spy)",
    "arguments[0]",
    "(arguments[0] = @E)",
    "missing",
    "(new (class @N { #x = (spend(), @E); static s = @E; m() { return [this.#x, #x in spy, @E]; } })().m())",
    "(new (class extends Object { constructor() { const s = @E; const u = super(); log(this, u, s); } })())"
  };

  private static final String[] STATEMENTS = {
    "log(@E);",
    "log(@N, @N);",
    "@E;",
    "@E;",
    "@T = @E;",
    "@D",
    "@D",
    "@D",
    "@U",
    "@U",
    "@U",
    "@B",
    "if (@C) @S",
    "if (@C) @B",
    "if (@C) @S else @S",
    "if (@C) @B else @B",
    "if (@C) @J",
    "if (@C) @J",
    "if (@C) @J else @S",
    "if (@C) @J else @J",
    "if (@C) { @S @J }",
    "if (@C) {} else @S",
    "if (@C) @J if (@C) @J @J",
    "@J",
    "try @B catch (problem) { log(problem); }",
    "try @B catch (@N) @B",
    "try @B catch {} finally @B",
    "while (fuel() && @C) @L",
    "do @L while (fuel() && @C);",
    "for (var i = 0; i < 2 && fuel(); i++) @L",
    "for (let @N = 0; fuel() && flip(); later.push(() => @N)) @L",
    "for (const @N of [@E, @E]) @L",
    "for (var key in {p: @E}) @L",
    "for (@T of [@E]) @L",
    "while (true) { if (!fuel() || @C) break; @S }",
    "while (false) @L",
    "@W",
    "@G",
    "later.push(() => @N);",
    "later.push(function@F);"
  };

  private static final String[] SLOPPY_STATEMENTS = {
    "with ({a: 'own', e: 'own', undefined: 'own'}) @B",
    "log(eval('typeof a + typeof value'));",
    "eval('var b = 7');",
    "if (@C) function @N@F",
    "log((@K, eval)('typeof value'));"
  };

  private static final String[] SINGLE_USES = {
    "log(#);",
    "log(@E, #);",
    "log(@N, #);",
    "log(#());",
    "log(typeof #);",
    "log(@C && #);",
    "if (#) @S",
    "return #;",
    "spy.p = #;",
    "spy[@E] = #;",
    "@N += #;",
    "@N = #;",
    "log([@N, #]);",
    "log({p: @N, q: #});",
    "log(@N @O #);",
    "log(@C ? # : @E);",
    "log(#.p);",
    "#.p = @E;",
    "log(delete #.p);",
    "for (const @N of [#]) @L",
    "log(@N?.(#));",
    "later.push(() => #);",
    "# = @E;",
    "#++;",
    "var @N = #;",
    "switch (#) { case 1: log(1); }"
  };

  private final Random random;
  private final boolean strict;
  private Set<String> declaredHere = new HashSet<>();
  private List<String> jumps = new ArrayList<>();
  private int depth;
  private int serial;

  private RandomProgram(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    strict = random.nextBoolean();
  }

  /** The program for a seed. A few declare a name twice, and so do not parse. */
  static String of(long seed) {
    RandomProgram program = new RandomProgram(seed);
    StringBuilder text = new StringBuilder(program.strict ? "'use strict';\n" : "");
    text.append("var a = 1, b = spy, c = 'c'; let d = [2], value = log;\n");
    for (int i = 0; i < 6; i++) {
      text.append(program.fill("attempt(function@F, @K, spy);\n"));
    }
    return text.toString();
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String fill(String form) {
    StringBuilder text = new StringBuilder();
    int copied = 0;
    depth++;
    for (int at = form.indexOf('@'); at >= 0; at = form.indexOf('@', copied)) {
      text.append(form, copied, at).append(part(form.charAt(at + 1)));
      copied = at + 2;
    }
    depth--;
    return text.append(form, copied, form.length()).toString();
  }

  private boolean isDeep() {
    return depth > 2 + random.nextInt(6);
  }

  private String part(char code) {
    return switch (code) {
      case 'E' -> isDeep() ? fill(pick("@N", "@N", "@K", "log(@K)")) : fill(pick(EXPRESSIONS));
      case 'C' -> isDeep() ? pick("flip()", "!flip()", name()) : fill(pick(TESTS));
      case 'K' -> pick(CONSTANTS);
      case 'N' -> name();
      case 'O' -> pick(OPERATORS);
      case 'A' -> pick(ASSIGNMENTS);
      case 'T' -> fill(pick("@N", "@N", "@N", "spy.p", "spy[@N]"));
      case 'S' -> single();
      case 'B' -> "{ " + inScope(this::statements) + "}";
      case 'L' -> withJumps(() -> part('B'), "break;", "continue;");
      case 'J' -> jump();
      case 'D' -> declaration();
      case 'U' -> singleUse();
      case 'W' -> inScope(this::switchStatement);
      case 'G' -> labeled();
      case 'F' -> function("");
      case '>' -> function("=>");
      default -> throw new IllegalArgumentException("no such part: " + code);
    };
  }

  private String name() {
    return NAMES[random.nextInt(NAMES.length - (random.nextInt(8) == 0 ? 0 : 1))];
  }

  private String statement() {
    if (isDeep()) {
      return fill(pick("log(@N);", "@N = @K;", "log(@K);"));
    }
    return fill(pick(!strict && random.nextInt(40) == 0 ? SLOPPY_STATEMENTS : STATEMENTS));
  }

  /** A statement that may be a branch. */
  private String single() {
    String text = inScope(this::statement);
    return text.matches("(?s)(let|const|class|function|var|if).*") ? "{ " + text + " }" : text;
  }

  private String statements() {
    StringBuilder text = new StringBuilder();
    for (int count = random.nextInt(depth < 3 ? 8 : 4); count > 0; count--) {
      text.append(statement()).append('\n');
    }
    return text.toString();
  }

  private String inScope(Supplier<String> part) {
    Set<String> outer = declaredHere;
    declaredHere = new HashSet<>();
    String text = part.get();
    declaredHere = outer;
    return text;
  }

  private String withJumps(Supplier<String> part, String... added) {
    List<String> outer = jumps;
    jumps = new ArrayList<>(outer);
    jumps.addAll(List.of(added));
    String text = part.get();
    jumps = outer;
    return text;
  }

  private String jump() {
    if (!jumps.isEmpty() && random.nextInt(3) > 0) {
      return jumps.get(random.nextInt(jumps.size()));
    }
    return fill(pick("return;", "return;", "return @E;", "return @E;", "return @K;", "throw @E;"));
  }

  /** Lexical names and those of variables mostly differ, so that few programs fail to parse. */
  private String declaration() {
    String name = pick("d", "e", "t", "r", "value");
    if (random.nextInt(3) == 0 || !declaredHere.add(name)) {
      return fill(
          pick("var # = @E;", "var # = @K;", "var #;", "var #; # = @E;", "var [#] = [@E];")
              .replace("#", pick("a", "b", "c")));
    }
    return fill(
        pick(
                "let # = @E;",
                "let #;",
                "const # = @E;",
                "const # = @K;",
                "const # = @K;",
                "const {p: # = @E} = spy;",
                "function #@F",
                "function #@F",
                "class # { m@F }",
                "class # extends spy { static [@E] = @E; }")
            .replace("#", name));
  }

  private String singleUse() {
    String form =
        pick("const", "let", "var") + " # = " + pick("@E", "@E", "spy.m", "@N", "missing") + "; ";
    return fill((form + pick(SINGLE_USES)).replace("#", "once" + serial++));
  }

  private String switchStatement() {
    Supplier<String> clause = () -> statements() + pick("", "break;");
    return fill("switch (@E) { case @K: ")
        + withJumps(
            () -> clause.get() + " default: " + clause.get() + " case 1: " + clause.get(), "break;")
        + " }";
  }

  private String labeled() {
    String label = "label" + serial++;
    return random.nextBoolean()
        ? label + ": " + withJumps(() -> part('B'), "break " + label + ";")
        : label
            + ": "
            + withJumps(() -> fill("for (const n of [1, 2]) @L"), "continue " + label + ";");
  }

  private String function(String arrow) {
    List<String> outer = jumps;
    jumps = new ArrayList<>();
    String parameters =
        fill(
            pick(
                "()",
                "(a)",
                "(a, b)",
                "(b, c)",
                "(a, c = (spend(), @E))",
                "(b = (spend(), @E), ...a)"));
    String body = inScope(this::statements);
    jumps = outer;
    return parameters + arrow + " { spend(); " + body + "}";
  }
}
