package org.cjsify.js.parse;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Operator;
import org.cjsify.source.Source;
import org.jspecify.annotations.Nullable;

/** Operands: names, literals, brackets and the expressions that start with a keyword. */
abstract class PrimaryParser extends PatternParser {
  /** Where the current assignment expression starts: the only place for an arrow function. */
  int arrowStart = -1;

  final PrivateNames privateNames;

  PrimaryParser(Source source, Lexer lexer) {
    super(source, lexer);
    privateNames = new PrivateNames(source);
  }

  abstract Expr objectLiteral();

  abstract Expr classExpression();

  abstract Expr.FunctionExpr functionExpression(int start, boolean async);

  /** The rest of an arrow function, from its {@code =>}. */
  abstract Expr arrow(int start, List<Expr> parameters, boolean async);

  abstract Expr newExpression();

  protected Expr primary() {
    return switch (lexer.kind) {
      case Token.NAME -> nameOrArrow();
      case Token.ASYNC -> async();
      case Token.THIS -> take(new Expr.This());
      case Token.STRING -> string();
      case Token.NUMBER, Token.BIGINT -> number();
      case Token.TRUE, Token.FALSE -> take(new Literal.Bool(at(Token.TRUE)));
      case Token.NULL -> take(new Literal.Null());
      case Token.OPEN_PAREN -> parenthesized();
      case Token.OPEN_BRACKET -> arrayLiteral();
      case Token.OPEN_BRACE -> objectLiteral();
      case Token.FUNCTION -> functionExpression(lexer.start, false);
      case Token.CLASS -> classExpression();
      case Token.NEW -> newExpression();
      case Token.TEMPLATE -> template(null, lexer.start);
      case Token.SUPER -> superKeyword();
      case Token.IMPORT -> importExpression();
      case Token.SLASH, Token.COMPOUND_ASSIGN -> regex();
      case Token.BINARY -> element();
      case Token.AT -> {
        classes().reachDecoratedClass();
        yield classExpression();
      }
      default -> nameOrArrow();
    };
  }

  private Expr element() {
    if (lexer.operator != Operator.LESS) {
      throw unexpected();
    }
    if (jsx != null) {
      return jsx.operand();
    }
    int next = lexer.at(lexer.end);
    if (dialect == Dialect.JAVASCRIPT && (next == '>' || (next > 0 && Chars.isNameStart(next)))) {
      throw errorHere("unexpected '<'; for JSX, name the file .jsx or pass -h .js:jsx");
    }
    throw unexpected();
  }

  private Expr nameOrArrow() {
    Expr.Identifier name = identifier();
    return lexer.kind == Token.ARROW && name.start == arrowStart
        ? arrowOf(name.start, name, false)
        : name;
  }

  private Expr arrowOf(int start, Expr parameter, boolean async) {
    List<Expr> parameters = new ArrayList<>(1);
    parameters.add(parameter);
    return arrow(start, parameters, async);
  }

  private Expr async() {
    int start = lexer.start;
    boolean mayBeArrow = start == arrowStart;
    int next = lexer.peek();
    if (lexer.newlineBeforePeeked) {
      return nameOrArrow();
    }
    if (next == Token.FUNCTION) {
      lexer.next();
      return functionExpression(start, true);
    }
    Expr name = nameOrArrow();
    if (mayBeArrow && next != Token.ARROW && atAsyncParameters()) {
      return asyncArrowOrCall(name);
    }
    if (mayBeArrow && Token.isIdentifier(next) && lexer.peek() == Token.ARROW) {
      return arrowOf(start, identifier(), true);
    }
    return name;
  }

  private boolean atAsyncParameters() {
    return at(Token.OPEN_PAREN) || (typeScript != null && typeScript.eatArrowTypeParameters());
  }

  private Expr asyncArrowOrCall(Expr callee) {
    List<Expr> items = new ArrayList<>(2);
    open(Token.OPEN_PAREN);
    boolean typed = false;
    while (!at(Token.CLOSE_PAREN)) {
      typed |= addItemOrParameter(items);
      if (!eat(Token.COMMA)) {
        break;
      }
    }
    close(Token.CLOSE_PAREN);
    return atArrow(typed, true)
        ? arrow(callee.start, items, true)
        : finish(new Expr.Call(callee, items), callee.start);
  }

  /** Returns whether the item had a type, and so can only be a parameter. */
  private boolean addItemOrParameter(List<Expr> items) {
    Expr item = item();
    if (typeScript != null && (at(Token.COLON) || at(Token.QUESTION))) {
      items.add(typeScript.parameterRest(item));
      return true;
    }
    items.add(item);
    return false;
  }

  /** Whether what stood in parentheses is an arrow's parameters. It steps over a return type. */
  private boolean atArrow(boolean typed, boolean async) {
    if (typeScript != null) {
      typeScript.eatReturnType(typed, async);
    }
    if (typed && !at(Token.ARROW)) {
      throw unexpected();
    }
    return at(Token.ARROW);
  }

  protected final Literal.Str string() {
    if (!at(Token.STRING)) {
      throw unexpected();
    }
    int octal = lexer.literals.legacyOctalAt;
    if (octal >= lexer.start) {
      sloppyOnly(octal, octal + 2, "an octal escape");
    }
    return take(new Literal.Str(source.bytes(), lexer.start + 1, lexer.end - 1));
  }

  final Expr number() {
    if (at(Token.BIGINT)) {
      return take(new Literal.BigInt(source.text(lexer.start, lexer.end - 1).replace("_", "")));
    }
    if (lexer.literals.legacyOctalAt == lexer.start) {
      sloppyOnly(lexer.start, lexer.end, "a number with a leading zero");
    }
    return take(new Literal.Num(lexer.literals.number));
  }

  private Expr regex() {
    if (lexer.at(lexer.start) != '/') {
      throw unexpected();
    }
    lexer.rescanRegex();
    String text = source.text(lexer.start, lexer.end);
    int slash = text.lastIndexOf('/');
    return take(new Literal.Regex(text.substring(1, slash), text.substring(slash + 1)));
  }

  protected Expr template(@Nullable Expr tag, int start) {
    int backquote = lexer.start;
    List<String> raws = new ArrayList<>();
    List<Expr> substitutions = new ArrayList<>();
    enter();
    while (true) {
      lexer.rescanTemplatePiece(backquote);
      int bad = lexer.literals.badEscapeAt;
      if (bad >= 0 && tag == null) {
        throw source.error(bad, bad + 2, "invalid escape sequence");
      }
      boolean last = lexer.at(lexer.end - 1) == '`';
      raws.add(source.text(lexer.start + 1, lexer.end - (last ? 1 : 2)));
      lexer.next();
      if (last) {
        leave();
        return finish(new Expr.Template(tag, raws, substitutions), start);
      }
      substitutions.add(expression());
      if (lexer.at(lexer.start) != '}') {
        throw unexpected();
      }
    }
  }

  /** Steps over a piece of a template's text, and returns whether it was the last. */
  final boolean skipTemplatePiece(int backquote) {
    lexer.rescanTemplatePiece(backquote);
    boolean last = lexer.at(lexer.end - 1) == '`';
    lexer.next();
    return last;
  }

  private Expr parenthesized() {
    int start = lexer.start;
    boolean mayBeArrow = start == arrowStart;
    List<Expr> items = new ArrayList<>(2);
    open(Token.OPEN_PAREN);
    int innerStart = lexer.start;
    boolean complete = false;
    boolean typed = false;
    while (!at(Token.CLOSE_PAREN)) {
      typed |= addItemOrParameter(items);
      complete = !eat(Token.COMMA);
      if (complete) {
        break;
      }
    }
    int innerEnd = lexer.previousEnd;
    int closing = lexer.start;
    close(Token.CLOSE_PAREN);
    if (mayBeArrow && atArrow(typed, false)) {
      return arrow(start, items, false);
    }
    if (!complete || typed) {
      throw source.error(closing, closing + 1, "unexpected ')'");
    }
    return group(items, innerStart, innerEnd);
  }

  private Expr group(List<Expr> items, int start, int end) {
    for (int i = 0; i < items.size(); i++) {
      Expr item = items.get(i);
      if (item.kind == Kind.SPREAD) {
        throw source.error(item.start, item.start + "...".length(), "unexpected '...'");
      }
    }
    Expr group = items.size() == 1 ? items.get(0) : Node.at(new Expr.Sequence(items), start, end);
    group.parenthesized = true;
    return group;
  }

  /** An argument or an item of an array. */
  protected final Expr item() {
    if (lexer.kind != Token.ELLIPSIS) {
      return assignment();
    }
    int start = lexer.start;
    lexer.next();
    Expr spread = finish(new Expr.Spread(assignment()), start);
    if (at(Token.COMMA)) {
      noteCommaAfter(spread);
    }
    return spread;
  }

  final List<Expr> arguments() {
    List<Expr> arguments = new ArrayList<>(3);
    open(Token.OPEN_PAREN);
    while (!at(Token.CLOSE_PAREN)) {
      arguments.add(item());
      if (!eat(Token.COMMA)) {
        break;
      }
    }
    close(Token.CLOSE_PAREN);
    return arguments;
  }

  private Expr arrayLiteral() {
    int start = lexer.start;
    List<Expr> items = new ArrayList<>();
    open(Token.OPEN_BRACKET);
    while (!at(Token.CLOSE_BRACKET)) {
      items.add(at(Token.COMMA) ? hole() : item());
      if (!eat(Token.COMMA) && !atItemWithoutComma()) {
        break;
      }
    }
    close(Token.CLOSE_BRACKET);
    return finish(new Expr.ArrayLiteral(items), start);
  }

  /** Whether another item of an array starts here, though no comma came before it. */
  protected boolean atItemWithoutComma() {
    return false;
  }

  private Expr superKeyword() {
    Expr keyword = take(new Expr.Super());
    if (!(atAccess() ? allows(SUPER_PROPERTY) : atCall() && allows(SUPER_CALL))) {
      throw error(keyword, "'super' is not allowed here");
    }
    return keyword;
  }

  /** Whether a property of the operand just read is taken next. */
  protected boolean atAccess() {
    return at(Token.DOT) || at(Token.OPEN_BRACKET);
  }

  /** Whether the operand just read is called next. */
  protected boolean atCall() {
    return at(Token.OPEN_PAREN);
  }

  private Expr importExpression() {
    int start = lexer.start;
    if (lexer.peek() == Token.DOT) {
      moduleOnly("'import.meta'");
      lexer.next();
      metaProperty("meta");
      return finish(new Expr.ImportMeta(), start);
    }
    if (lexer.peek() != Token.OPEN_PAREN) {
      throw errorHere("an import declaration must stand at the top level");
    }
    lexer.next();
    open(Token.OPEN_PAREN);
    Expr request = assignment();
    Expr options = null;
    if (eat(Token.COMMA) && !at(Token.CLOSE_PAREN)) {
      options = assignment();
      eat(Token.COMMA);
    }
    close(Token.CLOSE_PAREN);
    return finish(new Expr.ImportCall(request, options), start);
  }

  /** Steps over a dot and {@code word}. */
  final void metaProperty(String word) {
    expect(Token.DOT);
    if (!atWord(word)) {
      throw unexpected();
    }
    lexer.next();
  }

  /** Whether the token is the name {@code word}, written without escapes. */
  final boolean atWord(String word) {
    return at(Token.NAME)
        && lexer.end - lexer.start == word.length()
        && lexer.name.text.equals(word);
  }
}
