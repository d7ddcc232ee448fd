package org.cjsify.typescript;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cjsify.testing.Programs;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TypeScriptErrorsTest {
  /** An extension, a file with a mark before the token at fault, and the message's start. */
  private static final String MISTAKES =
      """
      ts ⇒ let a: Array<string »= []; ⇒ unexpected '='
      ts ⇒ interface A { a: 1 »b: 2 } ⇒ unexpected 'b'
      ts ⇒ type A = [1, »;] ⇒ unexpected ';'
      ts ⇒ (a: number)»; ⇒ unexpected ';'
      ts ⇒ const f = function ()»; ⇒ unexpected ';'
      ts ⇒ enum A { »1 } ⇒ an enum's member must be named
      ts ⇒ let A; enum »A {} ⇒ 'A' is already declared
      ts ⇒ namespace A { »return; } ⇒ 'return' is allowed only in a function
      ts ⇒ class A { m(public »a) {} } ⇒ only a constructor can have a parameter property
      ts ⇒ class A { constructor(public »{a}) {} } ⇒ a parameter property must be a plain name
      ts ⇒ class A { m(@»d a) {} } ⇒ a parameter can be decorated only under experimentalDecorators
      ts ⇒ @d »function f() {} ⇒ only a class or a member of one can be decorated
      ts ⇒ export const a = 1; »export = a; ⇒ 'export =' must be the only export
      ts ⇒ import »defer * as a from './a'; ⇒ 'import defer' is not supported
      ts ⇒ export { »Missing }; ⇒ 'Missing' is not declared
      tsx ⇒ <a></»b> ⇒ expected '</a>', but this is '</b>'
      tsx ⇒ let x = »<a>text ⇒ '<a>' is never closed
      tsx ⇒ <a>1 »> 2</a> ⇒ in JSX text, write {'>'}
      tsx ⇒ /** @jsx a-b */ »<a /> ⇒ the JSX factory 'a-b' must be a name
      jsx ⇒ let a»: number; ⇒ unexpected ':'
      js ⇒ f(»<a />) ⇒ unexpected '<'; for JSX, name the file .jsx or pass -h .js:jsx
      js ⇒ { using a = 1, »{b} = 2; } ⇒ 'using' can declare only plain names
      js ⇒ { using »a; } ⇒ this declaration needs a value
      js ⇒ function f() { »await using a = b; } ⇒ 'await using' is allowed only in an async function
      js ⇒ class A { accessor »m() {} } ⇒ only a field can be an 'accessor'
      """;

  @Test
  void mistakesAreLocatedToTheToken(@TempDir Path folder) {
    Project project = new Project(folder);
    StringBuilder main = new StringBuilder();
    List<String> wanted = new ArrayList<>();
    for (String line : MISTAKES.lines().toList()) {
      String[] cells = line.split(" ⇒ ", -1);
      String name = "m" + wanted.size() + "." + cells[0];
      project.file(name, cells[1].replace("»", ""));
      main.append("import './").append(name).append("';\n");
      wanted.add(name + ":1:" + (cells[1].indexOf('»') + 1) + ": error: " + cells[2]);
    }
    project.file("main.js", main.toString());
    assertThat(Programs.errors(project, "--disable-disk-cache", "main.js")).contains(wanted);
  }

  /** Guessing afresh at each level would take two to the power of the depth. */
  @Test
  void nestedGuessesEnd(@TempDir Path folder) {
    int depth = 200;
    String text =
        "const a = 0, b = 1; const f = <T>(x: T) => x;\n"
            + ("const colons = " + "a ? (b) : c => ".repeat(depth) + "0;\n")
            + ("const less = " + "a < ".repeat(depth) + "b;\n")
            + ("const casts = " + "<any>(x = ".repeat(depth) + "2" + ")".repeat(depth) + ";\n")
            + ("const calls = " + "f<any>(".repeat(depth) + "3" + ")".repeat(depth) + ";\n")
            + ("type T = " + "(infer U extends ".repeat(depth) + "1" + " ? 1 : 2)".repeat(depth))
            + "; var x; console.log(typeof colons, less, casts, calls);";
    assertThat(new Project(folder).file("main.ts", text).run("main.ts"))
        .isEqualTo("function true 2 3");
  }
}
