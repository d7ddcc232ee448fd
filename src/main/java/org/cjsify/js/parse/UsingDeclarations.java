package org.cjsify.js.parse;

import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Stmt;
import org.jspecify.annotations.Nullable;

/** The hooks through which the parser reads {@code using} and {@code await using}. */
final class UsingDeclarations {
  private UsingDeclarations() {}

  /** The declaration that starts at this {@code using} or {@code await}, or null if none does. */
  static Stmt.@Nullable Var read(StatementParser parser, boolean inLoopHead) {
    Lexer lexer = parser.lexer;
    int start = lexer.start;
    boolean awaits = parser.at(Token.AWAIT);
    if (!declares(parser, inLoopHead && !awaits)) {
      return null;
    }
    if (awaits) {
      if (!parser.allowsAwait()) {
        parser.sawAwaitName = true;
        throw parser.errorHere("'await using' is allowed only in an async function");
      }
      parser.noteAwait();
      lexer.next();
    }
    Stmt.Var declaration = parser.variables();
    declaration.keyword = Stmt.Keyword.CONST;
    for (Stmt.Declarator declarator : declaration.declarators) {
      if (declarator.target.kind != Kind.IDENTIFIER) {
        throw parser.error(declarator.target, "'using' can declare only plain names");
      }
    }
    if (inLoopHead && parser.at(Token.IN)) {
      throw parser.errorHere("'for in' cannot have a 'using' declaration");
    }
    parser.extensions().usings.put(declaration, awaits);
    return parser.finish(declaration, start);
  }

  private static boolean declares(StatementParser parser, boolean mayBeLoopTarget) {
    Lexer lexer = parser.lexer;
    long mark = lexer.mark();
    parser.eat(Token.AWAIT);
    lexer.next();
    boolean declares = Token.isIdentifier(lexer.kind) && !lexer.newlineBefore;
    // In "for (using of list)" and "using as T" the word is a variable.
    if (declares && ((mayBeLoopTarget && parser.at(Token.OF)) || parser.at(Token.AS))) {
      int next = lexer.peek();
      declares = next == Token.ASSIGN || next == Token.COLON;
    }
    declares &= !parser.atWord("satisfies") || lexer.peek() == Token.ASSIGN;
    lexer.rewind(mark);
    return declares;
  }
}
