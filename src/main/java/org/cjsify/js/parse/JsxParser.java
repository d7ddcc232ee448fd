package org.cjsify.js.parse;

import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Extensions;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Property;
import org.cjsify.source.Source;

/**
 * The hook through which the parser reads JSX. Text is no JavaScript, so the lexer is never let
 * past a {@code >} or a closing brace that text follows.
 */
final class JsxParser {
  private final ModuleParser parser;
  private final Lexer lexer;
  private final Source source;
  private final byte[] text;

  JsxParser(ModuleParser parser) {
    this.parser = parser;
    this.lexer = parser.lexer;
    this.source = parser.source;
    this.text = source.bytes();
  }

  /** An element as an operand, from its {@code <}. */
  Expr operand() {
    int start = lexer.start;
    lexer.next();
    Expr element = element(start);
    lexer.nextAfter(element.end);
    return element;
  }

  /** From the token after its {@code <}. It stops at its last {@code >}. */
  private Expr element(int start) {
    parser.enter();
    Extensions.Element element = new Extensions.Element();
    String name = "";
    if (!atGreater()) {
      element.tag = tag();
      name = spelling(element.tag);
      if (parser.typeScript != null) {
        parser.typeScript.types.typeArguments();
      }
      while (!atGreater() && !parser.at(Token.SLASH)) {
        element.attributes.add(attribute());
      }
    }
    if (!parser.eat(Token.SLASH)) {
      children(element, start, name);
      closingTag(name);
    }
    if (!atGreater()) {
      throw parser.unexpected();
    }
    parser.leave();
    parser.extensions().elements.add(element);
    return Node.at(element.call, start, lexer.start + 1);
  }

  private boolean atGreater() {
    return lexer.at(lexer.start) == '>';
  }

  private void closingTag(String opened) {
    int start = lexer.start;
    String name = atGreater() ? "" : spelling(tag());
    if (!name.equals(opened)) {
      throw source.error(
          start, lexer.previousEnd, "expected '</" + opened + ">', but this is '</" + name + ">'");
    }
  }

  private static String spelling(Expr tag) {
    StringBuilder members = new StringBuilder();
    Expr first = tag;
    for (; first instanceof Expr.Member member; first = member.object) {
      members.insert(0, "." + member.name);
    }
    if (first instanceof Literal.Str name) {
      return name.value();
    }
    return (first instanceof Expr.Identifier variable ? variable.name : "this") + members;
  }

  private Expr tag() {
    int start = lexer.start;
    Name word = lexer.name;
    Literal.Str name = name();
    boolean plain = name.bare;
    name.bare = false;
    char initial = name.value().charAt(0);
    boolean lowerCase = initial >= 'a' && initial <= 'z' && word.kind != Token.THIS;
    if (!plain || (lowerCase && !parser.at(Token.DOT))) {
      return name;
    }
    Expr tag = new Expr.This();
    if (word.kind != Token.THIS) {
      parser.checkName(word, start, name.end);
      tag = new Expr.Identifier(word.text);
    }
    parser.finish(tag, start);
    while (parser.eat(Token.DOT)) {
      tag = parser.member(tag, start, Expr.Chain.NONE);
    }
    return tag;
  }

  /** A name that may have hyphens and one colon. It is bare if it has neither. */
  private Literal.Str name() {
    int start = lexer.start;
    String name = namePart();
    if (parser.eat(Token.COLON)) {
      name += ":" + namePart();
    }
    Literal.Str key = new Literal.Str(name);
    key.bare = name.indexOf('-') < 0 && name.indexOf(':') < 0;
    return parser.finish(key, start);
  }

  private String namePart() {
    if (!Token.isWord(lexer.kind)) {
      throw parser.unexpected();
    }
    int end = lexer.end;
    while (lexer.at(end) == '-' || Chars.isNamePart(Chars.codePoint(text, end))) {
      end += Chars.width(text[end]);
    }
    String name = end == lexer.end ? lexer.name.text : source.text(lexer.start, end);
    lexer.nextAfter(end);
    return name;
  }

  private Property attribute() {
    Property attribute = new Property(Property.Form.VALUE, null, null);
    attribute.start = lexer.start;
    if (parser.at(Token.OPEN_BRACE)) {
      parser.open(Token.OPEN_BRACE);
      parser.expect(Token.ELLIPSIS);
      attribute.form = Property.Form.SPREAD;
      attribute.value = parser.assignment();
      parser.close(Token.CLOSE_BRACE);
      return attribute;
    }
    Literal.Str key = name();
    attribute.key = key;
    // Written plainly, this key would set the prototype of the properties.
    attribute.computed = key.value().equals("__proto__");
    attribute.value = parser.at(Token.ASSIGN) ? attributeValue() : new Literal.Bool(true);
    return attribute;
  }

  private Expr attributeValue() {
    int at = afterSpace(lexer.end);
    int quote = lexer.at(at);
    if (quote == '"' || quote == '\'') {
      return quoted(at);
    }
    lexer.next();
    if (lexer.operator == Operator.LESS) {
      return operand();
    }
    parser.open(Token.OPEN_BRACE);
    Expr value = parser.expression();
    parser.close(Token.CLOSE_BRACE);
    return value;
  }

  private int afterSpace(int from) {
    int at = from;
    while (true) {
      if (lexer.at(at) == ' ' || lexer.at(at) == '\t' || lexer.at(at) == '\n') {
        at++;
      } else if (Chars.startsWith(text, at, "//")) {
        at = lexer.comments.skipLine(at);
      } else if (Chars.startsWith(text, at, "/*")) {
        at = lexer.comments.skipBlock(at);
      } else {
        return at;
      }
    }
  }

  /** A string that may span lines, and has entities for its only escapes. */
  private Expr quoted(int start) {
    int close = start + 1;
    while (close < text.length && text[close] != text[start]) {
      close++;
    }
    if (close == text.length) {
      throw source.error(start, start + 1, "unterminated string");
    }
    lexer.nextAfter(close + 1);
    return parser.finish(new Literal.Str(JsxText.decode(source.text(start + 1, close))), start);
  }

  /** From the opening tag's {@code >} through the closing tag's {@code </}. */
  private void children(Extensions.Element element, int start, String name) {
    while (true) {
      int at = textChild(element.children, lexer.start + 1);
      if (at == text.length) {
        throw source.error(start, start + 1, "'<" + name + ">' is never closed");
      }
      lexer.nextAfter(at + 1);
      if (text[at] == '{') {
        expressionChild(element.children);
      } else if (parser.eat(Token.SLASH)) {
        return;
      } else {
        element.children.add(element(at));
      }
    }
  }

  /** Adds the text from an offset, unless it is only layout, and returns its end. */
  private int textChild(List<Expr> children, int from) {
    int firstVisible = -1;
    boolean lines = false;
    int at = from;
    for (; at < text.length && text[at] != '<' && text[at] != '{'; at++) {
      byte b = text[at];
      if (b == '>' || b == '}') {
        throw source.error(at, at + 1, "in JSX text, write {'" + (char) b + "'}");
      }
      if (firstVisible < 0 && b != ' ' && b != '\n' && b != '\t') {
        firstVisible = at;
      }
      // Of the characters that end a line, all but this one are outside ASCII.
      lines |= b == '\n' || b < 0;
    }
    if (at == from || (lines && firstVisible < 0)) {
      return at;
    }
    String raw = source.text(from, at);
    String value = lines ? JsxText.cook(raw) : JsxText.decode(raw);

    if (!value.isEmpty()) {
      children.add(Node.at(new Literal.Str(value), Math.max(from, firstVisible), at));
    }
    return at;
  }

  private void expressionChild(List<Expr> children) {
    if (!parser.at(Token.CLOSE_BRACE)) {
      parser.enter();
      children.add(parser.at(Token.ELLIPSIS) ? parser.item() : parser.expression());
      parser.leave();
    }
    if (!parser.at(Token.CLOSE_BRACE)) {
      throw parser.unexpected();
    }
  }
}
