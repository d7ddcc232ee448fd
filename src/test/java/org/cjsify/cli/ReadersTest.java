package org.cjsify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cjsify.option.Option;
import org.cjsify.option.Type;
import org.junit.jupiter.api.Test;

class ReadersTest {
  private static final List<String> VALUES =
      List.of(
          "a.js",
          "@args",
          "\"q\"",
          "'q'",
          "-",
          "",
          "=",
          "a=b",
          "a,b",
          "a b",
          "${user.home}",
          "true",
          "false",
          "null",
          "-1",
          "-m",
          "--",
          "--map",
          "m",
          "a//b/",
          "é日",
          " ",
          "#c",
          "\\");

  @Test
  void whateverTheQuickReaderTakesPicocliReadsTheSame() {
    Random random = new Random(7);
    int taken = 0;
    for (int i = 0; i < 4000; i++) {
      String[] words = commandLine(random);
      Call quick = QuickReader.read(words);
      if (quick != null) {
        taken++;
        Call full = readFully(words);
        assertThat(quick.values).as("%s", List.of(words)).isEqualTo(full.values);
        assertThat(full.answer).isNull();
      }
    }
    assertThat(taken).isBetween(500, 3500);
  }

  @Test
  void ordinaryCallsNeedNoPicocli() {
    Call call =
        QuickReader.read(
            "a.js",
            "-wvo",
            "o.js",
            "--export=L",
            "-m",
            "--no-minify",
            "-afs:",
            "-",
            "-h",
            "x:text");

    assertThat(call).isNotNull();
    assertThat(call.values)
        .isEqualTo(
            Map.of(
                Option.ENTRY_POINTS,
                List.of("a.js", "-"),
                Option.WATCH,
                true,
                Option.VERBOSE,
                true,
                Option.OUTPUT,
                "o.js",
                Option.EXPORT,
                "L",
                Option.MINIFY,
                false,
                Option.ALIASES,
                List.of("fs:"),
                Option.HANDLERS,
                List.of("x:text")));
  }

  @Test
  void picocliTakesTheUnusualOnes() throws WrongCall {
    Call call =
        FullReader.read("cjsify", "--node=false", "-o=a", "--no-map", "--map", "--", "-x.js");

    assertThat(call.values)
        .isEqualTo(
            Map.of(
                Option.NODE,
                false,
                Option.OUTPUT,
                "a",
                Option.MAP,
                true,
                Option.ENTRY_POINTS,
                List.of("-x.js")));
  }

  private static Call readFully(String[] words) {
    try {
      return FullReader.read("cjsify", words);
    } catch (WrongCall e) {
      throw new AssertionError("picocli refuses " + List.of(words), e);
    }
  }

  private static String[] commandLine(Random random) {
    List<Option> options = List.of(Option.values());
    List<String> words = new ArrayList<>();
    for (int count = random.nextInt(6); count > 0; count--) {
      Option option = pick(options, random);
      String value = pick(VALUES, random);
      String flag = option.flags().isEmpty() ? value : pick(option.flags(), random);
      if (!flag.startsWith("--") && flag.startsWith("-") && random.nextBoolean()) {
        flag = "-" + pick(List.of("m", "vw", "cc", "q"), random) + flag.substring(1);
      }
      switch (random.nextInt(option.type() == Type.SWITCH ? 12 : 6)) {
        case 0, 1, 2 -> words.addAll(List.of(flag, value));
        case 3 -> words.add(flag + "=" + value);
        case 4 -> words.add(flag + value);
        case 5, 6, 7 -> words.add(flag.replace("--", "--no-"));
        default -> words.add(flag);
      }
    }
    return words.toArray(String[]::new);
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
