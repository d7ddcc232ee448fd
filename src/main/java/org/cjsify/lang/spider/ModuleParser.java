package org.cjsify.lang.spider;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.lang.spider.Statement.Exported;
import org.cjsify.lang.spider.Statement.Imported;
import org.cjsify.lang.spider.Statement.Imported.Part;
import org.cjsify.lang.spider.Term.Name;

/** Parses imports and exports. */
final class ModuleParser {
  private final Lexer in;
  private final ExpressionParser expressions;
  private final StatementParser statements;

  ModuleParser(Lexer in, ExpressionParser expressions, StatementParser statements) {
    this.in = in;
    this.expressions = expressions;
    this.statements = statements;
  }

  Statement importStatement() {
    int start = in.start;
    in.next();
    List<Imported> names = new ArrayList<>();
    if (in.token == Token.STRING || in.token == Token.STRING_PART) {
      Term.Str from = moduleName();
      if (in.match(Token.AS)) {
        names.add(new Imported(name(), Part.DEFAULT, ""));
      }
      return new Statement.Import(start, from, names);
    }
    if (in.match(Token.STAR)) {
      in.expect(Token.AS);
      names.add(new Imported(name(), Part.WHOLE, ""));
    } else {
      do {
        names.add(importedMember());
      } while (in.match(Token.COMMA));
    }
    in.expect(Token.FROM);
    return new Statement.Import(start, moduleName(), names);
  }

  private Imported importedMember() {
    String member = in.value;
    if (in.token.isWord() && in.peek() == Token.AS) {
      in.next();
      in.next();
    }
    return new Imported(name(), Part.MEMBER, member);
  }

  Statement exportStatement() {
    int start = in.start;
    in.next();
    if (in.token == Token.FN || in.token == Token.ASYNC) {
      Statement.Fn function = statements.function();
      return declared(start, function, List.of(function.name()));
    }
    return statements.ended(simpleExport(start));
  }

  private Statement simpleExport(int start) {
    if (in.token == Token.VAR) {
      Statement.Var variables = statements.variables();
      List<Name> names = new ArrayList<>();
      for (Statement.Declarator declarator : variables.declarators()) {
        Patterns.collectNames(declarator.target(), names);
      }
      return declared(start, variables, names);
    }
    if (in.match(Token.STAR)) {
      in.expect(Token.FROM);
      return new Statement.ExportAll(start, moduleName());
    }
    if (in.token == Token.DEFAULT && in.peek() != Token.AS && in.peek() != Token.FROM) {
      return new Statement.ExportDefault(start, anyWord(), expressions.expression());
    }
    List<Exported> names = new ArrayList<>();
    do {
      Name local = anyWord();
      names.add(new Exported(local, in.match(Token.AS) ? anyWord() : local));
    } while (in.match(Token.COMMA));
    return new Statement.ExportNames(start, names, in.match(Token.FROM) ? moduleName() : null);
  }

  private static Statement declared(int start, Statement declaration, List<Name> names) {
    List<Exported> exported = new ArrayList<>(names.size());
    for (Name name : names) {
      exported.add(new Exported(name, name));
    }
    return new Statement.ExportDeclared(start, declaration, exported);
  }

  private Name name() {
    return expressions.operands().name();
  }

  private Name anyWord() {
    return new Name(in.start, in.end, in.word(), false);
  }

  private Term.Str moduleName() {
    if (in.token != Token.STRING) {
      throw in.token == Token.STRING_PART
          ? in.error("a module name cannot be interpolated")
          : in.expected("a module name in quotes");
    }
    Term.Str name = new Term.Str(in.start, in.value);
    in.next();
    return name;
  }
}
