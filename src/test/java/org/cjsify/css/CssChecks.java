package org.cjsify.css;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.cjsify.sourcemap.OffsetMap;

/** What must hold of the CSS that is printed for any input at all. */
public final class CssChecks {
  private static final String NEXT = "next{a:b}";

  private CssChecks() {}

  /** Collects warnings as {@code LINE:COLUMN message}. */
  static final class Collected implements Problems {
    final List<String> warnings = new ArrayList<>();
    final Source source;

    Collected(Source source) {
      this.source = source;
    }

    @Override
    public void warn(int start, int end, String message) {
      var place = source.place(start, end);
      warnings.add((place.line() + 1) + ":" + (place.column() + 1) + " " + message);
    }

    @Override
    public SourceException error(int start, int end, String message) {
      return source.error(start, end, message);
    }
  }

  public static void stylesheet(byte[] saved) {
    Source source = Encoding.decode("a.css", saved);
    for (int variant = 0; variant < 4; variant++) {
      try {
        check(source, (variant & 1) != 0, (variant & 2) != 0);
      } catch (SourceException refused) {
        // A located refusal is a right answer.
      }
    }
  }

  private static void check(Source source, boolean minify, boolean module) {
    Stylesheet sheet = new Stylesheet(source.bytes(), new Collected(source));
    if (module) {
      sheet.scope("_x");
    }
    Output output = sheet.print(minify, true);
    String code = output.code.toString();
    staysInItsFile(code + NEXT);
    staysInItsFile("@media a{" + code + "}" + NEXT);
    staysInItsFile(sheet.header.layers() + sheet.layers().outline() + NEXT);
    for (Header.Import rule : sheet.header.imports) {
      Conditions conditions = rule.conditions();
      staysInItsFile(
          "@import " + Escapes.quote(rule.link().url()) + conditions.text() + ";" + NEXT);
      staysInItsFile("@media " + conditions.media() + "{}" + NEXT);
    }
    if (!module) {
      keepsItsTokensApart(code, output.offsets);
    }
  }

  private static void staysInItsFile(String bundle) {
    Tokens tokens = tokens(bundle);
    List<Node> rules = Parser.parse(tokens, new Collected(Source.of("bundle", bundle)));
    int expected = bundle.getBytes(UTF_8).length - NEXT.length();
    if (rules.isEmpty() || tokens.start(rules.get(rules.size() - 1).start) != expected) {
      throw new AssertionError("the next rule is swallowed in " + bundle);
    }
  }

  /** Each printed token is mapped, so a mapping inside a token means that two ran together. */
  private static void keepsItsTokensApart(String code, OffsetMap offsets) {
    Tokens tokens = tokens(code);
    BitSet starts = new BitSet();
    for (int token = 0; token <= tokens.last(); token++) {
      starts.set(tokens.start(token));
    }
    for (int i = 0; i < offsets.size(); i++) {
      if (!starts.get(offsets.generated(i))) {
        throw new AssertionError("tokens run together at " + offsets.generated(i) + " of " + code);
      }
    }
  }

  private static Tokens tokens(String code) {
    Source source = Source.of("printed", code);
    return Lexer.read(code.getBytes(UTF_8), new Collected(source));
  }
}
