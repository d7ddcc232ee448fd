package org.cjsify.lang.bizubee;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.lang.bizubee.Expression.Name;
import org.cjsify.lang.bizubee.Expression.Text;
import org.cjsify.lang.bizubee.Statement.Alias;
import org.cjsify.lang.bizubee.Statement.Export;
import org.cjsify.lang.bizubee.Statement.ExportValue;
import org.cjsify.lang.bizubee.Statement.Import;

/** Reads imports and exports. */
final class ModuleParser {
  private final Parser parser;
  private final Cursor in;

  ModuleParser(Parser parser, Cursor in) {
    this.parser = parser;
    this.in = in;
  }

  Statement importStatement() {
    int start = in.advance();
    in.stayOnLine("what to import");
    List<Alias> names = new ArrayList<>();
    Name namespace = null;
    if (in.at(Token.NAME)) {
      Name local = parser.patterns.name();
      names.add(new Alias(local, new Name(local.start(), "default")));
    }
    if (names.isEmpty() || in.match(Token.COMMA)) {
      if (in.match(Token.STAR)) {
        in.expectOnLine(Token.AS);
        namespace = nameOnLine();
      } else if (in.at(Token.LEFT_BRACE)) {
        aliases(true, names);
      } else {
        throw in.expected(names.isEmpty() ? "a name, '{' or '*'" : "'{' or '*'");
      }
    }
    in.expectOnLine(Token.FROM);
    return new Import(start, names, namespace, path());
  }

  private Text path() {
    if (!in.atOnLine(Token.PATH) && !in.atOnLine(Token.STRING)) {
      throw in.expectedOnLine("a path");
    }
    String path = in.text();
    return new Text(in.advance(), path);
  }

  Statement exportStatement() {
    int start = in.advance();
    in.stayOnLine("what to export");
    if (in.at(Token.DEFAULT)) {
      return exportDefault(start);
    }
    List<Alias> names = new ArrayList<>();
    if (in.at(Token.LEFT_BRACE)) {
      aliases(false, names);
      return new Export(start, names, null);
    }
    if (!in.at(Token.VAR) && !in.at(Token.CONST) && !parser.atDeclaration()) {
      throw in.expected("a declaration, '{' or 'default'");
    }
    Statement declaration = parser.statement();
    for (Name name : Declarations.of(declaration)) {
      names.add(new Alias(name, name));
    }
    return new Export(start, names, declaration);
  }

  private Statement exportDefault(int start) {
    int mark = in.advance();
    if (in.startsLine() || !parser.atDeclaration()) {
      return new ExportValue(start, mark, parser.expressionOnLine());
    }
    Statement declaration = parser.declaration();
    Alias alias = new Alias(Declarations.of(declaration).get(0), new Name(mark, "default"));
    return new Export(start, List.of(alias), declaration);
  }

  private void aliases(boolean importing, List<Alias> names) {
    in.open();
    if (!in.at(Token.RIGHT_BRACE)) {
      do {
        names.add(importing ? importAlias() : exportAlias());
      } while (in.listGoesOn());
    }
    in.close(Token.RIGHT_BRACE);
  }

  private Alias importAlias() {
    if (!in.isOnLine(1, Token.AS)) {
      Name name = parser.patterns.name();
      return new Alias(name, name);
    }
    Name external = parser.patterns.word();
    in.advance();
    return new Alias(nameOnLine(), external);
  }

  private Alias exportAlias() {
    Name local = parser.patterns.name();
    if (!in.matchOnLine(Token.AS)) {
      return new Alias(local, local);
    }
    in.stayOnLine("a name");
    return new Alias(local, parser.patterns.word());
  }

  private Name nameOnLine() {
    in.stayOnLine("a name");
    return parser.patterns.name();
  }
}
