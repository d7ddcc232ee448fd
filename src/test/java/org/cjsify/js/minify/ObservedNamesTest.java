package org.cjsify.js.minify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cjsify.testing.NodeJs;
import org.junit.jupiter.api.Test;

final class ObservedNamesTest {
  @Test
  void namesThatTheFileReadsStay() {
    String code =
        """
        function declared() {}
        const arrow = () => {}, held = function inner() {};
        let late;
        late = () => {};
        class Failure extends Error { kind = this.constructor.name; }
        console.log(declared.name, arrow.name, held.name, late.name, new Failure().kind);
        """;
    assertThat(NodeJs.run(Minified.of(code))).isEqualTo("declared arrow inner late Failure");
  }

  @Test
  void soDoThoseOfDefaultsCopiesAndPatterns() {
    String code =
        """
        function call(done = () => {}, {fail = class {}} = {}) { return done.name + fail.name; }
        let assigned;
        [assigned = function () {}] = [];
        function original() {} function indexed() {} function taken() {}
        const copy = original, {name} = taken;
        console.log(call(), assigned.name, copy.name, indexed['name'], name);
        """;
    assertThat(NodeJs.run(Minified.of(code))).isEqualTo("donefail assigned original indexed taken");
  }

  @Test
  void soDoThoseOfClassesThatTheirOwnCodeReads() {
    StringBuilder programs = new StringBuilder();
    for (String member :
        List.of(
            "static say() { console.log((() => this.name)()); }",
            "static say() { const {name} = this; console.log(name); }",
            "static say() { new this(); } constructor() { console.log(new.target.name); }",
            "static say() { const type = new this().constructor; console.log(type.name); }")) {
      String code = "class Model { " + member + " } class Invoice extends Model {} Invoice.say();";
      programs.append('{').append(Minified.of(code)).append('}');
    }
    assertThat(NodeJs.run(programs.toString())).isEqualTo("Invoice\nInvoice\nInvoice\nInvoice");
  }

  @Test
  void theNameOfAnInstanceSaysNothingOfItsClass() {
    assertThat(Minified.of("class Person{hi(){return this.name}}f(Person,Person)"))
        .doesNotContain("Person");
  }

  @Test
  void otherVariablesWithANameAreStillRenamed() {
    assertThat(Minified.of("f(person=>person.name)")).isEqualTo("f(e=>e.name);");
  }
}
