package org.cjsify.unit;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UnitOptionsTest {
  /** By reflection, so that an option that is added and left out of the key fails here. */
  @Test
  void everyUnitOptionIsPartOfTheKey() throws ReflectiveOperationException {
    Constructor<?> constructor = UnitOptions.class.getConstructors()[0];
    Class<?>[] types = constructor.getParameterTypes();
    List<List<String>> keys = new ArrayList<>();
    for (int changed = -1; changed < types.length; changed++) {
      Object[] values = new Object[types.length];
      for (int i = 0; i < types.length; i++) {
        boolean on = i == changed;
        values[i] = types[i] == boolean.class ? (Object) on : Map.of("NAME", "" + on);
      }
      keys.add(((UnitOptions) constructor.newInstance(values)).key());
    }
    assertThat(keys).doesNotHaveDuplicates();
  }
}
