package org.cjsify.lang.bizubee;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cjsify.lang.bizubee.Bizubee.Example;
import org.cjsify.source.SourceException;
import org.junit.jupiter.api.Test;

/** Whatever the input, the compiler gives a located error or JavaScript that parses. */
class BizubeePropertyTest {
  private static final int ROUNDS = 4_000;
  private static final Pattern PIECE = Pattern.compile("\\w+|\\s+|->|=>|.");
  private static final Pattern LOCATED =
      Pattern.compile("a\\.bz:\\d+:\\d+: error: .+", Pattern.DOTALL);

  @Test
  void generatedPrograms() {
    Random random = new Random(1);
    int compiled = 0;
    for (int i = 0; i < ROUNDS; i++) {
      compiled += compiles(RandomProgram.next(random)) ? 1 : 0;
    }
    assertThat(compiled).isGreaterThan(ROUNDS / 2);
  }

  @Test
  void mutatedPrograms() {
    List<Example> seeds = new ArrayList<>(Bizubee.examples("errors.txt"));
    Bizubee.PROGRAM_FILES.forEach(file -> seeds.addAll(Bizubee.examples(file)));
    List<List<String>> programs = seeds.stream().map(seed -> pieces(seed.program())).toList();
    List<String> spare = programs.stream().flatMap(List::stream).distinct().toList();
    Random random = new Random(2);
    int compiled = 0;
    for (int i = 0; i < 4 * ROUNDS; i++) {
      List<String> pieces = new ArrayList<>(programs.get(random.nextInt(programs.size())));
      for (int edits = 1 + random.nextInt(2); edits > 0 && !pieces.isEmpty(); edits--) {
        mutate(pieces, spare, random);
      }
      compiled += compiles(String.join("", pieces)) ? 1 : 0;
    }
    assertThat(compiled).isGreaterThan(ROUNDS / 10);
  }

  private static List<String> pieces(String program) {
    return PIECE.matcher(program).results().map(MatchResult::group).toList();
  }

  private static void mutate(List<String> pieces, List<String> spare, Random random) {
    int at = random.nextInt(pieces.size());
    switch (random.nextInt(5)) {
      case 0 -> pieces.remove(at);
      case 1 -> pieces.add(at, spare.get(random.nextInt(spare.size())));
      case 2 -> pieces.set(at, spare.get(random.nextInt(spare.size())));
      case 3 -> pieces.set(at, pieces.get(random.nextInt(pieces.size())));
      default -> pieces.subList(at, pieces.size()).clear();
    }
  }

  private static boolean compiles(String program) {
    try {
      Bizubee.toValidJavaScript(program);
      return true;
    } catch (SourceException e) {
      assertThat(e.getMessage()).matches(LOCATED);
      return false;
    } catch (RuntimeException e) {
      throw new AssertionError("crashed on:\n" + program, e);
    }
  }
}
