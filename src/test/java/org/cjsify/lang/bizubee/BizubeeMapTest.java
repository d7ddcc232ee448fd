package org.cjsify.lang.bizubee;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cjsify.handler.Output;
import org.cjsify.sourcemap.OffsetMap;
import org.junit.jupiter.api.Test;

class BizubeeMapTest {
  private static final Pattern MARKER = Pattern.compile("\"?m\\d+");

  @Test
  void everyNameAndStringMapsToItsOwnToken() {
    String program =
        """
        import m1, {m2 as m3} from "m4"
        # é shifts the bytes
        m5(m6, [m7 = m8 < m9 < m10], {m11: m12}) => ~*
            m13.m14[m15] //= @m16 ^ m17?.m18(..."m19")
            for m20 on m21 do << new m22?(m23).m24
            return m25 then m26 = m27 + $ if m28 do await m29 >|
        class m30 extends m31
            m32: {m33: "${m34}", m35() -> m36?}
            static get m37() -> super.m38
        export default not m39 is m40
        """;
    Output output = Bizubee.compile(program);
    OffsetMap map = Objects.requireNonNull(output.offsets());
    Map<Integer, Integer> origins = new HashMap<>();
    for (int i = 0; i < map.size(); i++) {
      origins.put(map.generated(i), map.original(i));
    }
    String code = output.code();
    for (MatchResult marker : MARKER.matcher(program).results().toList()) {
      int generated =
          Pattern.compile(marker.group() + "\\b")
              .matcher(code)
              .results()
              .findFirst()
              .orElseThrow()
              .start();
      int original = program.substring(0, marker.start()).getBytes(UTF_8).length;
      assertThat(origins.get(generated)).as(marker.group()).isEqualTo(original);
    }
  }

  @Test
  void helpersAppearOnlyWhenUsedAndMapToNothing() {
    assertThat(Bizubee.compile("class A { m() -> 1 }").code()).doesNotContain("function");
    Output output = Bizubee.compile("var _share\nclass A { p: 1 }");
    OffsetMap map = Objects.requireNonNull(output.offsets());
    int last = map.size() - 1;
    assertThat(map.original(last)).isEqualTo(OffsetMap.UNMAPPED);
    assertThat(output.code().substring(map.generated(last))).startsWith("\nfunction _share1(");
  }
}
