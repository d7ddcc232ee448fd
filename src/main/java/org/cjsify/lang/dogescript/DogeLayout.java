package org.cjsify.lang.dogescript;

import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.cjsify.js.parse.Chars;
import org.cjsify.js.parse.Goal;
import org.cjsify.js.parse.ModuleParser;
import org.cjsify.js.parse.Token;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/**
 * The first of dogescript's layers over the JavaScript parser: what is open, how {@code wow} closes
 * it, and where blanks and line ends stop an expression. {@link DogeCalls}, {@link DogeOperators},
 * {@link DogeFunctions} and {@link DogeParser} add the grammar. A word that only respells a token
 * is given that token's kind, and left to JavaScript's rule.
 */
abstract class DogeLayout extends ModuleParser {
  private static final String CLOSERS = ";,)]}";

  final DogeLexer doge;
  Region region = new Region(null, Region.Type.BLOCK, 0, 0);

  /** Where the latest word that was taken as a keyword starts and ends. */
  int keywordStart = -1;

  int keywordEnd = -1;

  /** Where the latest {@code &} that chains ends. */
  int chainEnd = -1;

  /** Where the latest {@code wow&} ends, with its value, if it closed an argument list. */
  int closedListEnd = -1;

  DogeLayout(Source source, DogeLexer lexer, Goal goal, boolean topLevelAwait) {
    super(source, lexer, goal, topLevelAwait);
    this.doge = lexer;
  }

  final boolean at(Word word) {
    return doge.word() == word;
  }

  final boolean onLine(Word word) {
    return at(word) && !lexer.newlineBefore;
  }

  final void noteKeyword() {
    keywordStart = lexer.start;
    keywordEnd = lexer.end;
  }

  final void skipKeyword() {
    noteKeyword();
    lexer.next();
  }

  /** Makes the current word the JavaScript token that it stands for. */
  final void respell(int kind) {
    noteKeyword();
    lexer.kind = kind;
  }

  /** Steps over a keyword whose name or operand must start on its line. */
  final void skipKeywordBeforeOperand() {
    skipKeyword();
    if (doge.onNewLine()) {
      throw incomplete();
    }
  }

  final SourceException incomplete() {
    String word = source.text(keywordStart, keywordEnd);
    return source.error(keywordStart, keywordEnd, "'" + word + "' needs something after it");
  }

  /** Whether the token, taken as the first of a statement, is a keyword. */
  final boolean atStatementWord() {
    Word word = doge.word();
    if (word.role != Word.Role.STATEMENT && word.role != Word.Role.STATEMENT_OR_PREFIX) {
      return false;
    }
    if (atWowAmpersand()) {
      return true;
    }
    if (!doge.blankAfter()) {
      return standsAlone(word) && doge.isFollowedBy(CLOSERS);
    }
    int next = doge.nextOnLine(lexer.end);
    return !doge.isFollowedBy("=") && !doge.isWordAt(next, "is") && !doge.isWordAt(next, "dose");
  }

  private static boolean standsAlone(Word word) {
    return switch (word) {
      case WOW, AMAZE, BORK, PAWSE, DEBOOGER, TRAINED -> true;
      default -> false;
    };
  }

  private boolean atWowAmpersand() {
    int after = lexer.at(lexer.end + 1);
    return at(Word.WOW) && lexer.at(lexer.end) == '&' && after != '&' && after != '=';
  }

  /** Whether the token is a {@code next} with a statement behind it, and so no variable. */
  final boolean atSeparator() {
    return onLine(Word.NEXT)
        && Token.isWord(lexer.peek())
        && !lexer.newlineBeforePeeked
        && lexer.peek() != Token.IN
        && lexer.peek() != Token.INSTANCEOF
        && !doge.peekWord().isInfix()
        && doge.peekWord() != Word.BIGIFIED
        && doge.peekWord() != Word.SMALLIFIED;
  }

  final void push(Region.Type type) {
    push(type, lexer.start, lexer.end);
  }

  private void push(Region.Type type, int start, int end) {
    enter();
    region = new Region(region, type, start, end);
  }

  final void pop() {
    leave();
    region = region.parent;
  }

  /** Ends the header that began with the word at {@code start}, and opens its block. */
  final void openBlock(int start) {
    if (!doge.onNewLine()) {
      throw unexpected();
    }
    int end = start;
    while (Chars.isNamePart(lexer.at(end))) {
      end++;
    }
    for (Region outer = region; !outer.isPair(); outer = outer.parent) {
      if (outer.type == Region.Type.RESULT) {
        throw source.error(start, end, "the value after 'wow' cannot open a block");
      }
    }
    push(Region.Type.BLOCK, start, end);
    region.compares = false;
  }

  @Override
  protected final void open(int kind) {
    if (kind != Token.QUESTION) {
      region = new Region(region, Region.Type.BRACKETS, lexer.start, lexer.end);
    }
    super.open(kind);
  }

  @Override
  protected final void close(int kind) {
    if (kind == Token.CLOSE_BRACE && at(Word.WOW)) {
      wow();
    } else if (kind == Token.CLOSE_PAREN && !at(kind) && lexer.previousEnd == closedListEnd) {
      // That wow& closed every call that its function's line left open, this one too.
      pop();
    } else {
      super.close(kind);
      if (kind != Token.COLON) {
        region = region.parent;
      }
    }
    arrowEnd = -1;
  }

  @Override
  protected final Expr template(@Nullable Expr tag, int start) {
    region = new Region(region, Region.Type.BRACKETS, lexer.start, lexer.end);
    Expr template = super.template(tag, start);
    region = region.parent;
    return template;
  }

  @Override
  protected final boolean atBlockEnd(List<Stmt> body) {
    region.statements = body;
    return at(Token.CLOSE_BRACE) || (at(Word.WOW) && atStatementWord());
  }

  @Override
  protected final boolean atMembersEnd() {
    return at(Token.CLOSE_BRACE)
        || (at(Word.WOW) && lexer.newlineBefore && !doge.isFollowedBy(":(,}") && atStatementWord());
  }

  private void wow() {
    int start = lexer.start;
    boolean closesCall = atWowAmpersand();
    if (closesCall) {
      lexer.end++;
    }
    skipKeyword();
    if (atResult()) {
      List<Stmt> statements = region.statements;
      if (statements == null) {
        throw errorHere("only a block of statements can end with a value");
      }
      checkReturn();
      push(Region.Type.RESULT);
      statements.add(finish(new Stmt.Return(result()), start));
      pop();
      if (atResult() && !at(Word.NEXT)) {
        throw unexpected();
      }
    }
    pop();
    if (closesCall) {
      doge.insertCloseParen();
    }
  }

  /** A comma that ends or starts a line is not part of it, but of the list round the block. */
  private Expr result() {
    int start = lexer.start;
    List<Expr> items = Js.exprs(assignment());
    while (at(Token.COMMA)
        && !lexer.newlineBefore
        && doge.nextOnLine(lexer.end) != DogeLexer.LINE_END) {
      lexer.next();
      items.add(assignment());
    }
    return items.size() == 1 ? items.get(0) : finish(new Expr.Sequence(items), start);
  }

  private boolean atResult() {
    return switch (lexer.kind) {
      case Token.ELSE, Token.CATCH, Token.FINALLY, Token.WHILE, Token.DOT -> false;
      default -> !atExpressionEnd() && !at(Word.THX) && !atDose() && !atSeparator();
    };
  }

  /** Whether the token is a line end, a separator or a closing bracket. */
  final boolean atExpressionEnd() {
    return doge.onNewLine() || at(Token.CLOSE_PAREN) || CLOSERS.indexOf(lexer.at(lexer.start)) >= 0;
  }

  /** Whether the token starts {@code dose} or {@code .plz}, with a method's name behind it. */
  final boolean atDose() {
    int wordEnd = lexer.end;
    if (at(Token.DOT) && doge.isWordAt(lexer.end, "plz")) {
      wordEnd += "plz".length();
    } else if (!at(Word.DOSE) || !doge.blankAfter()) {
      return false;
    }
    int name = doge.nextOnLine(wordEnd);
    if (name == DogeLexer.LINE_END || !(doge.blankBefore() || lexer.at(lexer.start - 1) == '&')) {
      return false;
    }
    if (lexer.newlineBefore && at(Word.DOSE) && doge.isWordAt(name, "is")) {
      // Either a call of the method named is, or an assignment to the variable named dose.
      int after = doge.nextOnLine(name + "is".length());
      return after == DogeLexer.LINE_END || doge.isWordAt(after, "with");
    }
    return lexer.at(name) == '#' || Chars.isNameStart(Chars.codePoint(source.bytes(), name));
  }

  /** Whether the current word stands where an infix or postfix word is a keyword. */
  final boolean inInfixPosition() {
    if (lexer.newlineBefore || !doge.blankBefore() || region.type == Region.Type.KEY) {
      return false;
    }
    Region.Type type = region.ofExpression().type;
    if (!doge.word().isInfix()
        || (type != Region.Type.ARGUMENTS && type != Region.Type.PARAMETERS)) {
      return true;
    }
    return type == Region.Type.ARGUMENTS
        && doge.isFollowedByOtherThan(CLOSERS + "&")
        && !doge.isWordAt(doge.nextOnLine(lexer.end), "thx");
  }

  @Override
  protected final boolean continuesOperand() {
    if (lexer.previousEnd == chainEnd) {
      return at(Token.DOT) || atDose();
    }
    boolean sameLine = !lexer.newlineBefore;
    return switch (region.type) {
      case BRACKETS -> true;
      case BLOCK -> sameLine || keywordStart < region.statementStart || !startsWithAny("([`/");
      case HEADER, LOOP_HEADER -> sameLine || !startsWithAny("([`/+-");
      case ARGUMENTS, PARAMETERS -> sameLine && !(doge.blankBefore() && atNewArgument());
      case CALLEE -> !doge.blankBefore() || (sameLine && doge.word().role == Word.Role.ACCESS);
      case KEY -> !doge.blankBefore();
      case RESULT -> sameLine;
    };
  }

  private boolean startsWithAny(String characters) {
    return characters.indexOf(lexer.at(lexer.start)) >= 0;
  }

  private boolean atNewArgument() {
    return switch (lexer.kind) {
      case Token.OPEN_PAREN, Token.OPEN_BRACKET, Token.TEMPLATE -> true;
      case Token.PLUS, Token.MINUS, Token.INCREMENT, Token.DECREMENT -> !doge.blankAfter();
      default -> startsWithAny("/") && !doge.blankAfter();
    };
  }

  @Override
  protected final void endStatement() {
    if (onLine(Word.NEXT)) {
      skipKeyword();
    } else {
      super.endStatement();
    }
  }

  /** The error for an operand that is due, and that the previous line left out. */
  final SourceException missingOperand() {
    if (lexer.previousEnd == keywordEnd) {
      return incomplete();
    }
    return source.error(lexer.previousEnd - 1, lexer.previousEnd, "this line ends too early");
  }

  @Override
  protected final SourceException unexpected() {
    if (doge.atInsertedParen()) {
      return source.error(lexer.start - 1, lexer.start, "'wow&' has no call to close");
    }
    if (!at(Token.END)) {
      return super.unexpected();
    }
    Region open = region;
    while (!open.isPair()) {
      open = open.parent;
    }
    if (open.isFile()) {
      return missingOperand();
    }
    String opener = source.text(open.start, open.end);
    return source.error(open.start, open.end, "this '" + opener + "' is never closed");
  }
}
