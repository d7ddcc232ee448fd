package org.cjsify.lang.spider;

import java.util.List;
import java.util.Random;

/** Makes random programs from templates, in which a capital letter stands for a part to fill. */
final class ProgramGenerator {
  private static final List<String> ATOMS =
      List.of(
          "a",
          "b",
          "::c",
          "::d",
          "i",
          "Math",
          "1",
          "0.5",
          "'s'",
          "/r/g",
          "null",
          "this",
          "undefined",
          "arguments",
          "super.m");

  private static final List<String> EXPRESSIONS =
      lines(
          """
          (E + E) ¦ E - -E ¦ E ** E ¦ E # E ¦ E %% E ¦ E ?? E ¦ (E in E) ¦ E < E <= E ¦ E == E
          E and E ¦ E or E ¦ E | E ¦ E instanceof E ¦ (E if E else E) ¦ not E ¦ typeof E ¦ await E
          (<-E) ¦ ((E)?) ¦ (E).m ¦ (E)?.m.n ¦ (E)[E] ¦ (E)[E..E] ¦ (E)[...E] ¦ (E)(E, E...)
          (E)?(E).m ¦ a?.m?(E)?.n[E] ¦ (E)^(E) ¦ new (E)(E...) ¦ delete (E)?.m ¦ super.m(E)
          (a = E) ¦ ((E).m += E) ¦ ((E)[E..] = E) ¦ ([a, { k: (E).m }] = E) ¦ ({ b } = E) ¦ (b++)
          [E, , E] ¦ [E..E] ¦ [E for a, N in E if E] ¦ ({ a, k: E, m(b) { S } }) ¦ "x\\(E)y"
          ((a, N = E) -> E) ¦ (async (b..., N) => E) ¦ (async fn a(Math = E) { S })
          (fn (a) extends (E)(E) { S })""");

  private static final List<String> STATEMENTS =
      lines(
          """
          (E); ¦ var N = E; ¦ { var [a, { b }] = E; S } ¦ S S ¦ if E { S } else { S } ¦ if (E) if a { S }
          while E { S break; } ¦ until E { S } ¦ do { S } while E; ¦ for var N = E; E; (E) { S }
          for a, b in E { S continue; } ¦ for b, N of E { S } ¦ (E) <- E; ¦ go { S } ¦ return E;
          throw E; ¦ try { S } catch a { S } finally { S } ¦ async fn N(a = E) extends b(E) { S }
          switch E { case E, ..E: { S fallthrough; } case [E, , E]: { S } default: { S } }
          C.prototype.m = async () -> E;""");

  private final Random random;
  private int names;

  ProgramGenerator(Random random) {
    this.random = random;
  }

  private static List<String> lines(String text) {
    return List.of(text.split(" ¦ |\n", -1));
  }

  String program() {
    return fill("import i from 'm'; export var a, b; export async fn C() extends a { S S }", 4);
  }

  private String fill(String template, int depth) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < template.length(); i++) {
      char c = template.charAt(i);
      switch (c) {
        case 'E' -> text.append(depth <= 0 ? pick(ATOMS) : fill(pick(EXPRESSIONS), below(depth)));
        case 'S' -> text.append(depth <= 0 ? "a;" : fill(pick(STATEMENTS), below(depth)));
        case 'N' -> text.append('n').append(names++);
        default -> text.append(c);
      }
    }
    return text.toString();
  }

  private int below(int depth) {
    return depth - 1 - random.nextInt(2);
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
