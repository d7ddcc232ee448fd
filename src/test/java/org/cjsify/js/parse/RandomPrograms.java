package org.cjsify.js.parse;

import java.util.List;
import java.util.Random;

/**
 * Makes valid programs from templates, in which {@code E} is any expression, {@code S} any
 * statements, {@code T} a target and {@code N} a new name. Each expression is in parentheses, so a
 * printer has to decide on all of them. It leaves out what compact output respells: booleans, and a
 * logical operator on the right of itself.
 */
public final class RandomPrograms {
  private static final List<String> ATOMS =
      forms(
          """
          a ¦ b ¦ async ¦ this ¦ null ¦ 0 ¦ 1.5 ¦ 1e21 ¦ 0.000001 ¦ 10n ¦ 's' ¦ "'\\n\\u2028é"
          /r/ ¦ /=/g ¦ `t` ¦ {} ¦ [] ¦ class {} ¦ function () {}
          """);
  private static final List<String> EXPRESSIONS =
      forms(
          """
          E + E ¦ E - E ¦ E * E ¦ E / E ¦ E ** E ¦ E < E ¦ E >> E ¦ E in E ¦ E instanceof E ¦ E === E
          E & E ¦ E | E ¦ E && (E || !E) ¦ E || (E ?? !E) ¦ E ?? (E && !E)
          E ? E : E ¦ E, E ¦ T = E ¦ a += E ¦ E.p ??= E
          -E ¦ +E ¦ !E ¦ typeof E ¦ void E ¦ delete E.p ¦ --a ¦ ++E.p ¦ a-- ¦ E[E]++
          E.p ¦ E[E] ¦ E?.p ¦ E?.[E].p ¦ E?.(E) ¦ E(E, ...E) ¦ new E ¦ new E(E) ¦ E`t${E}` ¦ import(E)
          [E, , ...E] ¦ {p: E, [E]: E, a, ...E, get g() {S}} ¦ `${E}t${E}`
          N => E ¦ (N = E, ...N) => {S} ¦ async N => (await E) ** E ¦ function N({N = E}) {S}
          function* () { (yield E) + (yield); yield* E }
          class extends E { static p = E; #q; [E]() {S} static {S} m() { return #q in E } }
          """);
  private static final List<String> TARGETS =
      forms("a ¦ E.p ¦ E[E] ¦ [T, T = E, ...T] ¦ {p: T, a = E, [E]: T}");
  private static final List<String> STATEMENTS =
      forms(
          """
          E; ¦ E; ¦ var N = E, N; ¦ let [N, N = E] = E; ¦ const {p: N} = E; ¦ {S} ¦ throw E;
          if (E) {S} ¦ if (E) E; else if (E) {S} else E; ¦ while (E) { S break; } ¦ do E; while (E);
          for (E; E; E) {S} ¦ for (var N = E;;) continue; ¦ for (T in E) E; ¦ for (T of E) {S}
          switch (E) { case E: S default: S } ¦ try {S} catch (N) {S} finally {S} ¦ N: {S}
          function N(N) { S return E; } ¦ async function N() { for await (const N of E) {S} }
          """);

  private final Random random;
  private int names;

  public RandomPrograms(long seed) {
    random = new Random(seed);
  }

  private static List<String> forms(String text) {
    return List.of(text.strip().split(" ¦ |\n", -1));
  }

  public String program() {
    return expand("S S S", 4);
  }

  private String expand(String template, int depth) {
    StringBuilder out = new StringBuilder();
    for (char c : template.toCharArray()) {
      out.append(
          switch (c) {
            case 'E' ->
                "(" + pick(depth <= 0 || random.nextInt(4) == 0 ? ATOMS : EXPRESSIONS, depth) + ")";
            case 'S' -> depth <= 0 ? "" : pick(STATEMENTS, depth);
            case 'T' -> depth <= 0 ? "b" : pick(TARGETS, depth);
            case 'N' -> "n" + names++;
            default -> String.valueOf(c);
          });
    }
    return out.toString();
  }

  private String pick(List<String> forms, int depth) {
    return expand(forms.get(random.nextInt(forms.size())), depth - 1);
  }
}
