package org.cjsify.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReleasedJavaApiTest {
  private static final List<String> RELEASED = Released.lines("java-api.txt");

  @Test
  void everySignatureIsStillThere() throws ClassNotFoundException {
    assertThat(today()).containsAll(RELEASED).hasSizeGreaterThan(100);
  }

  @Test
  void noInterfaceAsksMoreOfThoseWhoImplementIt() throws ClassNotFoundException {
    assertThat(today()).filteredOn(line -> line.contains(" abstract ")).isSubsetOf(RELEASED);
  }

  private static List<String> today() throws ClassNotFoundException {
    List<String> lines = new ArrayList<>();
    for (String line : RELEASED) {
      if (line.matches("public .*(class|interface|enum|record) \\S+")) {
        lines.addAll(Signatures.of(Class.forName(line.substring(line.lastIndexOf(' ') + 1))));
      }
    }
    return lines;
  }
}
