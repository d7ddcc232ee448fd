package org.cjsify.unit;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cjsify.option.Option;
import org.cjsify.option.Settings;
import org.junit.jupiter.api.Test;

class UnitOptionsTest {
  private static UnitOptions with(Map<Option, Object> given) {
    Settings settings = new Settings(null);
    given.forEach(settings::set);
    return UnitOptions.of(settings, Map.of());
  }

  @Test
  void everyAccessorReadsAnOptionThatIsPartOfTheKey() throws ReflectiveOperationException {
    for (Method accessor : UnitOptions.class.getMethods()) {
      if (accessor.getDeclaringClass() == UnitOptions.class && accessor.getParameterCount() == 0) {
        assertThat(accessor.invoke(with(Map.of()))).isNotNull();
      }
    }
  }

  @Test
  void optionsThatCompileDifferentlyHaveDifferentKeys() {
    List<List<String>> keys = new ArrayList<>(List.of(with(Map.of()).key()));
    Map.<Option, Object>of(
            Option.NODE,
            false,
            Option.MINIFY,
            true,
            Option.COMPRESS,
            true,
            Option.TARGET,
            "es5",
            Option.FORMAT,
            "esm",
            Option.MAP,
            true,
            Option.NPM_SOURCE_MAPS,
            false,
            Option.INLINE_SOURCES,
            false,
            Option.ADDITIONAL_DEPENDENCIES,
            "*.js",
            Option.DEFINES,
            "A=1")
        .forEach((option, value) -> keys.add(with(Map.of(option, value)).key()));
    keys.add(UnitOptions.of(new Settings(null), Map.of("NODE_ENV", "test")).key());

    assertThat(keys).doesNotHaveDuplicates();
  }

  @Test
  void optionsThatCompileAlikeShareAKey() {
    List<String> mapped = with(Map.of(Option.MAP, true)).key();

    assertThat(with(Map.of(Option.SOURCE_MAP, "a.map", Option.MAP, false)).key()).isEqualTo(mapped);
    assertThat(with(Map.of(Option.INLINE_SOURCE_MAP, true)).key()).isEqualTo(mapped);
    assertThat(with(Map.of(Option.COMPRESS, true, Option.MINIFY, true)).key())
        .isEqualTo(with(Map.of(Option.COMPRESS, true)).key());
    assertThat(with(Map.of(Option.BROWSERIFY, false)).key())
        .isEqualTo(with(Map.of(Option.NODE, false)).key());
    assertThat(with(Map.of(Option.OUTPUT, "a.js", Option.TARGET, "ESNext")).key())
        .isEqualTo(with(Map.of()).key());
  }
}
