package org.cjsify.lang.bizubee;

import java.util.Random;

/**
 * Grows programs from the grammar. In a form, {@code E} is an expression, {@code S} a statement,
 * {@code B} a block, {@code P} a pattern and {@code N} a name.
 */
final class RandomProgram {
  private static final String[] NAMES = {
    "a", "b", "c", "async", "of", "$", "_value", "Math", "globalThis", "undefined", "get"
  };
  private static final String[] ATOMS = {
    "N", "N", "1", "'s'", "@", "@a", "null", "arguments", "super.a", "(yield)"
  };
  private static final String[] EXPRESSIONS = {
    "E + E",
    "E // E",
    "E ^ E",
    "E and E",
    "E or E",
    "E < E <= E",
    "(E is N)",
    "- E",
    "!E",
    "not E",
    "(E?)",
    "(N = E)",
    "((E).a //= E)",
    "((E)[E] += E)",
    "(P = E)",
    "(E).a",
    "(E)?.a(E)",
    "(E)?[E]",
    "(E)(E, ...E)",
    "new N(E)",
    "new (E)?.a?(E).b",
    "delete (E)?.a",
    "[E, ...E]",
    "({N, a: E, [E]: E})",
    "\"${E}`${E}\"",
    "await E",
    "(yield E)",
    "(E * >>)",
    "($ if E B else B)",
    "($ do { S; |< E })",
    "($ for P in E B)",
    "((P) -> ~* B)",
    "((P) => ~* B)",
    "((N) => 1)",
    "super[E](E)",
    "(class extends (E) { p: E; m() -> ~* B })"
  };
  private static final String[] STATEMENTS = {
    "E",
    "E",
    "do { var P = E, z }",
    "do { const N = E; S }",
    "if E B else if E B",
    "while E B",
    "for P in E B",
    "for P on E B",
    "try B catch P B finally B",
    "return E",
    "return E then do B",
    "throw E",
    "while E { while E { S; continue 1 } }",
    "do { N(P) => ~* B }",
    "do { class N { p: E } }"
  };
  private static final String[] PATTERNS = {"N", "N", "[N, ...y]", "{a: N, [E]: x}", "[x = E]"};

  private final Random random;
  private final StringBuilder text = new StringBuilder();

  private RandomProgram(Random random) {
    this.random = random;
  }

  /** A method in which most forms are allowed, in a script or a module. */
  static String next(Random random) {
    RandomProgram program = new RandomProgram(random);
    program.expand(random.nextBoolean() ? "export " : "", 0);
    program.expand("class K extends L { m() -> ~* { S\nS } }", 1 + random.nextInt(4));
    return program.text.toString();
  }

  private void expand(String form, int depth) {
    for (int i = 0; i < form.length(); i++) {
      switch (form.charAt(i)) {
        case 'E' -> expand(pick(depth > 0 ? EXPRESSIONS : ATOMS), depth - 1);
        case 'S' -> expand(depth > 0 ? pick(STATEMENTS) : "E", depth - 1);
        case 'B' -> expand("{ S }", depth);
        case 'P' -> expand(pick(PATTERNS), depth - 1);
        case 'N' -> text.append(pick(NAMES));
        default -> text.append(form.charAt(i));
      }
    }
  }

  private String pick(String[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
