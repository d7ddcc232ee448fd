package org.cjsify.js.minify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

final class RenamerTest {
  @Test
  void startsEachFunctionFromTheFirstFreeName() {
    assertThat(Minified.of("f((one,two)=>[three=>three,four=>one+four])"))
        .isEqualTo("f((e,t)=>[e=>e,t=>e+t]);");
  }

  @Test
  void avoidsGlobalsInUse() {
    assertThat(Minified.of("f(one=>one+e)")).isEqualTo("f(t=>t+e);");
  }

  @Test
  void keepsAVarApartFromTheBlocksThatItCrosses() {
    assertThat(Minified.of("f(()=>{try{g()}catch(problem){var late=g()}return late+late})"))
        .isEqualTo("f(()=>{try{g()}catch(t){var e=g()}return e+e});");
  }

  @Test
  void keepsTheKeysOfShorthands() {
    assertThat(Minified.of("f(({one,two=1},__proto__)=>({one,two,__proto__}))"))
        .isEqualTo("f(({one:e,two:t=1},r)=>({one:e,two:t,[\"__proto__\"]:r}));");
  }

  @Test
  void keepsNamesThatEvalOrWithCanSee() {
    assertThat(Minified.of("f(seen=>[eval(s),own=>own],(shape,width)=>{with(shape)g(width)})"))
        .isEqualTo("f(seen=>[eval(s),e=>e],(e,width)=>{with(e)g(width)});");
  }

  @Test
  void keepsTheNamesThatModulesShare() {
    assertThat(Minified.of("import {one} from 'm';let two=one;export {two};export let three"))
        .isEqualTo("import{one as i}from\"m\";let o=i;export{o as two};export let three;");
  }

  @Test
  void renamesLabelsByDepth() {
    assertThat(Minified.of("rows:for(;;)cols:for(;;){f(()=>{rows:for(;;)break rows});break rows}"))
        .isEqualTo("e:for(;;)t:for(;;){f(()=>{r:for(;;)break r});break e}");
  }

  @Test
  void renamesPrivateNamesUnlessEvalCanSeeThem() {
    assertThat(Minified.of("f(class{#count;#step;m(){this.#count++;return #step in this}})"))
        .isEqualTo("f(class{#e;#t;m(){return this.#e++,#t in this}});");
    assertThat(Minified.of("f(class{#count;m(){eval(s)}})")).contains("#count");
  }

  @Test
  void givesTheMostUsedOfManyVariablesOneCharacter() {
    String parameters =
        IntStream.range(0, 100).mapToObj(i -> "p" + i).collect(Collectors.joining(","));
    assertThat(Minified.of("f((" + parameters + ")=>p99*p99)")).endsWith("=>e*e);");
  }

  @Test
  void shortNamesAreDistinctAndNeverReserved() {
    ShortNames names = new ShortNames(Set.of("taken", "t"));
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < 230_000; i++) {
      seen.add(names.get(i));
    }
    assertThat(seen).hasSize(230_000);
    assertThat(Set.of("t", "do", "if", "in", "for", "let", "new", "try", "var", "1"))
        .noneMatch(seen::contains);
  }
}
