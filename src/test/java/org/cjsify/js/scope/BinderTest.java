package org.cjsify.js.scope;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Scope;
import org.cjsify.js.parse.Goal;
import org.cjsify.js.parse.Parser;
import org.cjsify.js.print.Printer;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinderTest {
  private static final Pattern LABEL = Pattern.compile("x_(\\d+)_(p?)");

  private static Scopes bind(String code) {
    Source source = Source.of("a.js", code);
    return Binder.bind(source, Parser.parse(source, Goal.DETECT).program());
  }

  /**
   * For each x in turn, a letter for its binding: a capital if it is pinned, or - if it is free.
   */
  private static String bindingsOfX(String code) {
    Source source = Source.of("a.js", code);
    Program program = Parser.parse(source, Goal.DETECT).program();
    Scopes scopes = Binder.bind(source, program);
    label(scopes.top(), new ArrayList<>());
    if (scopes.free("x") != null) {
      scopes.free("x").printedName = "x_0_";
    }
    ByteBuilder out = new ByteBuilder(64);
    Printer.print(program, Printer.Style.COMPACT, out, null);
    List<String> seen = new ArrayList<>();
    StringBuilder letters = new StringBuilder();
    for (Matcher use = LABEL.matcher(out.toString()); use.find(); ) {
      if (use.group(1).equals("0")) {
        letters.append('-');
        continue;
      }
      if (!seen.contains(use.group(1))) {
        seen.add(use.group(1));
      }
      letters.append((char) ((use.group(2).isEmpty() ? 'a' : 'A') + seen.indexOf(use.group(1))));
    }
    return letters.toString();
  }

  private static void label(Scope scope, List<Binding> all) {
    for (Binding binding : scope.bindings) {
      if (binding.name.equals("x")) {
        all.add(binding);
        binding.printedName = "x_" + all.size() + (binding.pinned ? "_p" : "_");
      }
    }
    scope.children.forEach(child -> label(child, all));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇒',
      textBlock =
          """
          x; { var x } x ⇒ aaa
          x; { x; let x } x ⇒ -aa-
          function f(x) { var x; function x() {} } ⇒ aaa
          let x; function f(a = x) { var x; x } ⇒ aabb
          function f(a = () => x, x) {} ⇒ aa
          (function x() { x }); x ⇒ aa-
          (function x() { var x; x }) ⇒ abb
          (class x extends x { m() { x } }); x ⇒ aaa-
          class x { m() { x } } x ⇒ aaa
          for (let x of x) x; x ⇒ aaa-
          switch (x) { case x: let x } ⇒ -aa
          try {} catch (x) { x } x ⇒ aa-
          try {} catch ({a = x}) { let x } ⇒ -a
          try {} catch (x) { var x = 1; x } x ⇒ ABAB
          x; { function x() {} x } ⇒ ABB
          x; if (a) function x() {} ⇒ AB
          x; { function* x() {} } ⇒ -a
          "use strict"; x; { function x() {} } ⇒ -a
          x; { { function x() {} } let x } ⇒ -AB
          function f(x) { { function x() {} } } ⇒ AB
          let x; with (a) { x; { let x; x } } ⇒ AAbb
          let x; with (x) {} ⇒ aa
          with (a) { var x = 1 } ⇒ A
          let x; function f() { eval(a); { let x } } function g(x) {} ⇒ Abc
          let x; eval?.(a); a.eval(a) ⇒ a
          import x from "a"; export {x as y}; export {x as z} from "b" ⇒ aa
          """)
  void linksNamesToTheirVariables(String code, String expected) {
    assertThat(bindingsOfX(code)).isEqualTo(expected);
  }

  @Test
  void tellsAssignmentsFromDeclarations() {
    Scopes scopes = bind("var a = 1, a, b, c, d, e; b++; [c] = a; for (d in a); e.f = 1");
    assertThat(scopes.top().bindings)
        .filteredOn(binding -> binding.assigned)
        .extracting(binding -> binding.name)
        .containsExactly("b", "c", "d");
    assertThat(scopes.topLevel("a").declarations).isEqualTo(2);
  }

  @Test
  void givesArgumentsToTheNearestFunctionThatIsNoArrow() {
    Scopes scopes = bind("function f(a) { () => arguments }");
    assertThat(scopes.free("arguments")).isNull();
    List<Binding> own = scopes.top().children.get(0).bindings;
    assertThat(own.get(0).assigned).as("arguments[0] aliases it").isTrue();
    assertThat(own.get(1).origin).isEqualTo(Binding.Origin.ARGUMENTS);
    assertThat(own.get(1).pinned).isTrue();
    assertThat(bind("() => arguments").free("arguments")).isNotNull();
  }

  @Test
  void listsTheReferencesOfFreeAndTopLevelNames() {
    Scopes scopes = bind("a(b); let a; (a => a + b); export {a}");
    assertThat(scopes.references(scopes.topLevel("a"))).containsExactly(0, 35);
    assertThat(scopes.references(scopes.free("b"))).containsExactly(2, 23);
    assertThat(scopes.free()).containsExactly(scopes.free("b"));
    assertThat(scopes.free("a")).isNull();
    assertThat(scopes.topLevel("b")).isNull();
  }

  @Test
  void knowsEveryVariableNameAndNoPropertyName() {
    Scopes scopes = bind("function f(inner) { free.property }");
    assertThat(List.of("f", "inner", "free", "property"))
        .filteredOn(scopes::isNameUsed)
        .containsExactly("f", "inner", "free");
  }

  @Test
  void findsWhatDependsOnTheModule() {
    String code =
        "this; () => this; class A extends this { [this] = this; static { this } }"
            + " function f() { this; import.meta; import('a') }";
    assertThat(bind(code).moduleSites()).containsExactly(95, 108);
  }
}
