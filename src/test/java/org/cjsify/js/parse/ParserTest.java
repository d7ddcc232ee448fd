package org.cjsify.js.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Stmt;
import org.cjsify.source.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
  private static Parsed parse(String code) {
    return Trees.check(code, Goal.DETECT);
  }

  private static Expr expr(String code) {
    return ((Stmt.ExprStmt) parse("0;" + code).program().body.get(1)).expr;
  }

  private static String outcome(String code, Goal goal) {
    return Trees.error(() -> Trees.check(code, goal));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇒',
      textBlock =
          """
          a + b * c ** d ** e - f ⇒ (a + (b * (c ** (d ** e)))) - f
          a || b && c | d ^ e & f == g < h << i ⇒ a || (b && (c | (d ^ (e & (f == (g < (h << i)))))))
          a = b ? c = d : e ? f : g = h ⇒ a = (b ? (c = d) : (e ? f : (g = h)))
          new new a.b()().c() ⇒ ((new (new (a.b)())()).c)()
          a => b => c, d ⇒ (a => (b => c)), d
          """)
  void groupsByPrecedence(String plain, String grouped) {
    assertThat(Trees.shape(expr(plain))).isEqualTo(Trees.shape(expr(grouped)));
  }

  @Test
  void parenthesesEndAnOptionalChain() {
    assertThat(((Expr.Member) expr("a?.b.c")).chain).isEqualTo(Expr.Chain.CONTINUED);
    assertThat(((Expr.Member) expr("(a?.b).c")).chain).isEqualTo(Expr.Chain.NONE);
  }

  @ParameterizedTest
  @CsvSource({
    "123, 123",
    "1_0.5e1, 105",
    "017, 15",
    "019, 19",
    "0b101, 5",
    "0xFF_FF, 65535",
    "9007199254740993, 9007199254740992",
    "0x200000000000010000000001, 9.903520314283044e27",
    "1e400, Infinity"
  })
  void readsNumbers(String code, double value) {
    assertThat(((Literal.Num) expr(code)).value).isEqualTo(value);
  }

  @Test
  void cooksStrings() {
    Literal.Str text =
        (Literal.Str) expr("'é\\n\\x41\\u0042\\u{1F415}\\103\\400\\8\\\n\\'\\ud800'");
    assertThat(text.value()).isEqualTo("é\nAB🐕C 08'" + (char) 0xD800);
  }

  @Test
  void placesNodesWithoutTheirOwnParentheses() {
    Expr.Binary sum = (Expr.Binary) expr("((a) + b)");
    assertThat(List.of(sum.start, sum.end, sum.left.start, sum.left.end))
        .containsExactly(3, 10, 4, 5);
  }

  @Test
  void listsEachTokenOnce() {
    Parsed parsed = parse("let a = `b${c}d` /* e */ + /f g/;");
    assertThat(Arrays.copyOf(parsed.tokenStarts(), parsed.tokenCount()))
        .containsExactly(0, 4, 6, 8, 12, 13, 25, 27, 32);
  }

  @Test
  void keepsLicencesAndMapLinksOnceThoughItLooksAhead() {
    Parsed parsed =
        parse("#!x\nlet /*! a */ b // @license c\n/* d */ '//# e'\n//# sourceMappingURL=f");
    assertThat(parsed.hashbangEnd()).isEqualTo(3);
    assertThat(parsed.program().licences).containsExactly("/*! a */", "// @license c");
    assertThat(parsed.mapComments()).containsExactly(new int[] {49, 71});
  }

  @Test
  void separatesDirectivesFromStatements() {
    Program program = parse("'a'; \"use strict\"\n'b'.c; 'd'").program();
    assertThat(program.directives).containsExactly("a", "use strict");
    assertThat(program.body).hasSize(2);
  }

  @Test
  void detectsModules() {
    assertThat(parse("import('a')").program().module).isFalse();
    assertThat(parse("function f() { import.meta }").program().module).isTrue();
    assertThat(parse("a; export {}").program().module).isTrue();
  }

  @Test
  void takesAwaitAsAnOperatorOnlyWhereItMustBeOne() {
    assertThat(parse("await (a)").topLevelAwait()).isNull();
    assertThat(parse("async () => await a").topLevelAwait()).isNull();
    assertThat(parse("await (a); export {}").topLevelAwait()).containsExactly(0, 5);
    assertThat(parse("export {}; await a").topLevelAwait()).containsExactly(11, 16);
    assertThat(parse("for await (a of b);").topLevelAwait()).containsExactly(4, 9);
    assertThat(outcome("await a; b c", Goal.DETECT)).isEqualTo("1:12 unexpected 'c'");
  }

  @Test
  void holdsEachGoalToItsOwnRules() {
    assertThat(outcome("return", Goal.SCRIPT)).startsWith("1:1 'return'");
    assertThat(outcome("new.target", Goal.MODULE)).startsWith("1:1 'new.target'");
    assertThat(outcome("export {}", Goal.COMMONJS)).startsWith("1:1 'export'");
    assertThat(outcome("await a", Goal.COMMONJS)).startsWith("1:1 'await'");
  }

  @ParameterizedTest
  @CsvSource({"[,]", "(,)", "f(,)", "{,}", "if(a){,}", "`${,}`", "!,''", "a=>,''", "while(a),''"})
  void limitsNesting(String open, String close) throws Exception {
    assertThat(deep(open.repeat(5_000) + "a" + close.repeat(5_000))).isEqualTo("accepted");
    assertThat(deep(open.repeat(5_001) + "a" + close.repeat(5_001))).endsWith(Limits.TOO_DEEP);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a+", "a,", "a.", "a=", "a?b:", "if(a)b;else ", "a().", "var a;"})
  void takesLongFlatInput(String link) throws Exception {
    assertThat(deep(link.repeat(100_000) + "a")).isEqualTo("accepted");
  }

  private static String deep(String code) throws Exception {
    return Trees.onDeepStack(() -> outcome(code, Goal.DETECT));
  }
}
