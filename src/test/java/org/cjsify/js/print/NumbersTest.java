package org.cjsify.js.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cjsify.testing.NodeJs;
import org.junit.jupiter.api.Test;

final class NumbersTest {
  @Test
  void literalsAreAsShortAsTheyCanBe() {
    List<Double> values = List.of(0.0, 100.0, 1000.0, 1200.0, 0.5, 0.001, 0.0001, 1.5e-7, 2e23);
    assertThat(values.stream().map(Numbers::toLiteral))
        .containsExactly("0", "100", "1e3", "1200", ".5", ".001", "1e-4", "15e-8", "2e23");
  }

  @Test
  void textAgreesWithNode() {
    List<Double> values = samples();
    String printed = NodeJs.run("console.log(" + values + ".join('\\n'))");
    assertThat(values.stream().map(value -> Numbers.toString(value)).toList())
        .isEqualTo(printed.lines().toList());
  }

  @Test
  void literalsReadBackAsTheSameValue() {
    for (double value : samples()) {
      if (Double.isFinite(value) && value > 0) {
        assertThat(Double.parseDouble(Numbers.toLiteral(value))).isEqualTo(value);
      }
    }
  }

  private static List<Double> samples() {
    List<Double> values = new ArrayList<>(List.of(-0.0, Double.NaN, Double.NEGATIVE_INFINITY));
    for (int exponent = -1074; exponent <= 1023; exponent++) {
      values.add(Math.scalb(1.0, exponent));
    }
    Random random = new Random(1);
    for (int i = 0; i < 3_000; i++) {
      values.add(Double.longBitsToDouble(random.nextLong()));
      values.add(Double.parseDouble(random.nextInt(1000) + "e" + (random.nextInt(60) - 30)));
    }
    return values;
  }
}
