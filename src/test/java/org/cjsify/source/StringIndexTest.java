package org.cjsify.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class StringIndexTest {
  @Test
  void numbersStringsInOrderEvenIfTheyShareOneHash() {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < 1024; i++) {
      // Aa and BB have the same hash, and so have all their combinations.
      names.add(Integer.toBinaryString(1024 + i).replace("0", "Aa").replace("1", "BB"));
      names.add("v" + i);
    }
    StringIndex index = new StringIndex();
    for (int i = 0; i < names.size(); i++) {
      assertThat(index.find(names.get(i))).isEqualTo(-1);
      assertThat(index.add(names.get(i))).isEqualTo(i);
    }
    for (int i = 0; i < names.size(); i++) {
      assertThat(index.add(names.get(i))).isEqualTo(i);
      assertThat(index.add(new StringBuilder(names.get(i)).toString())).isEqualTo(i);
    }
    assertThat(index.size()).isEqualTo(names.size());
  }
}
