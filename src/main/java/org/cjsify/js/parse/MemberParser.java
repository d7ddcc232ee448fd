package org.cjsify.js.parse;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Stmt;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/** Objects, classes and their members. */
abstract class MemberParser extends FunctionParser {
  MemberParser(Source source, Lexer lexer) {
    super(source, lexer);
  }

  @Override
  final Expr objectLiteral() {
    int start = lexer.start;
    Expr.ObjectLiteral object = new Expr.ObjectLiteral(new ArrayList<>());
    boolean hasPrototype = false;
    open(Token.OPEN_BRACE);
    while (!atMembersEnd()) {
      Property property = objectMember(object);
      object.properties.add(property);
      if (setsPrototype(property)) {
        if (hasPrototype) {
          notePatternOnly(object, property);
        }
        hasPrototype = true;
      }
      if (!eat(Token.COMMA)) {
        break;
      }
      if (property.form == Property.Form.SPREAD) {
        noteCommaAfter(property);
      }
    }
    close(Token.CLOSE_BRACE);
    return finish(object, start);
  }

  protected boolean atMembersEnd() {
    return at(Token.CLOSE_BRACE);
  }

  private static boolean setsPrototype(Property property) {
    return property.form == Property.Form.VALUE
        && !property.shorthand
        && hasKey(property, "__proto__");
  }

  private static boolean hasKey(Property property, String name) {
    return !property.computed
        && property.key instanceof Literal.Str key
        && key.value().equals(name);
  }

  private Property objectMember(Expr object) {
    Property property = new Property(Property.Form.VALUE, null, null);
    property.start = lexer.start;
    if (eat(Token.ELLIPSIS)) {
      property.form = Property.Form.SPREAD;
      property.value = assignment();
      return property;
    }
    Name word = Token.isWord(lexer.kind) ? lexer.name : null;
    Function method = memberHead(property, false);
    if (method != null) {
      method(property, method, SUPER_PROPERTY);
    } else if (word == null || at(Token.COLON)) {
      expect(Token.COLON);
      property.value = assignment();
    } else {
      Expr name = shorthand(property, word);
      property.value = withDefault(name);
      if (property.value != name) {
        notePatternOnly(object, property);
      }
    }
    return property;
  }

  /** Reads modifiers and key. If they start a method, sets its form and returns its function. */
  protected @Nullable Function memberHead(Property property, boolean inClass) {
    boolean async = at(Token.ASYNC) && modifiesKey(true) && !lexer.newlineBeforePeeked;
    if (async) {
      lexer.next();
    }
    boolean generator = eat(Token.STAR);
    Property.Form form = Property.Form.METHOD;
    if (!async && !generator && (at(Token.GET) || at(Token.SET)) && modifiesKey(false)) {
      form = at(Token.GET) ? Property.Form.GETTER : Property.Form.SETTER;
      lexer.next();
    }
    propertyKey(property, inClass);
    if (inClass && typeScript != null) {
      eat(Token.QUESTION);
    }
    if (!async && !generator && form == Property.Form.METHOD && !atParameters()) {
      return null;
    }
    property.form = form;
    return newFunction(async, generator);
  }

  /** Whether a key follows the current word, which is otherwise the key itself. */
  final boolean modifiesKey(boolean orStar) {
    int next = lexer.peek();
    return switch (next) {
      case Token.STRING, Token.NUMBER, Token.BIGINT, Token.OPEN_BRACKET, Token.PRIVATE_NAME -> true;
      case Token.STAR -> orStar;
      default -> Token.isWord(next);
    };
  }

  @Override
  protected final void propertyKey(Property property, boolean inClass) {
    if (Token.isWord(lexer.kind)) {
      property.key = bareName();
    } else if (at(Token.NUMBER) || at(Token.BIGINT)) {
      property.key = number();
    } else if (at(Token.OPEN_BRACKET)) {
      open(Token.OPEN_BRACKET);
      property.computed = true;
      property.key = assignment();
      close(Token.CLOSE_BRACKET);
    } else if (inClass && at(Token.PRIVATE_NAME)) {
      property.key = take(new Expr.PrivateName(lexer.name.text));
    } else {
      property.key = string();
    }
  }

  /** The current word as a key. */
  final Literal.Str bareName() {
    Literal.Str key = new Literal.Str(lexer.name.text);
    key.bare = true;
    return take(key);
  }

  final void method(Property property, Function function, int superContext) {
    int start = lexer.start;
    functionRest(function, superContext);
    property.value = finish(new Expr.FunctionExpr(function), start);
    List<Expr> parameters = function.parameters;
    if (property.form == Property.Form.GETTER && !parameters.isEmpty()) {
      throw error(parameters.get(0), "a getter takes no parameter");
    }
    if (property.form == Property.Form.SETTER
        && (parameters.size() != 1 || parameters.get(0).kind == Kind.REST)) {
      throw keyError(property, "a setter takes exactly one parameter");
    }
  }

  final SourceException keyError(Property property, String message) {
    return property.key == null ? errorHere(message) : error(property.key, message);
  }

  @Override
  protected final Expr classExpression() {
    int start = lexer.start;
    return finish(new Expr.ClassExpr(classBody(false)), start);
  }

  protected final Stmt classDeclaration(boolean needsName) {
    int start = lexer.start;
    return finish(new Stmt.ClassDecl(classBody(needsName)), start);
  }

  /** A class, from its keyword. */
  private ClassBody classBody(boolean needsName) {
    boolean outerStrict = strict;
    strict = true;
    ClassBody body = new ClassBody(null, null, new ArrayList<>());
    if (classExtensions != null) {
      classExtensions.begin(body);
    }
    classHead(body, needsName);
    privateNames.enterClass();
    openBody();
    boolean hasConstructor = false;
    while (!atMembersEnd()) {
      Property member = eat(Token.SEMICOLON) ? null : anyClassMember(body);
      if (member != null) {
        if (hasConstructor && isConstructor(member)) {
          throw keyError(member, "a class can have only one constructor");
        }
        hasConstructor |= isConstructor(member);
        body.members.add(member);
      }
    }
    privateNames.leaveClass();
    strict = outerStrict || module;
    close(Token.CLOSE_BRACE);
    return body;
  }

  protected void classHead(ClassBody body, boolean needsName) {
    lexer.next();
    boolean unnamed = declarations != null && declarations.atImplements();
    if (needsName || (Token.isIdentifier(lexer.kind) && !unnamed)) {
      body.name = bindingName();
    }
    if (typeScript != null) {
      typeScript.types.typeParameters();
    }
    if (eat(Token.EXTENDS)) {
      body.parent = heritage();
    }
    if (declarations != null) {
      declarations.afterHeritage();
    }
  }

  protected final Expr heritage() {
    int start = lexer.start;
    enter();
    Expr parent = suffixes(primary(), start, true);
    leave();
    return parent;
  }

  static boolean isConstructor(Property member) {
    return !member.isStatic && hasKey(member, "constructor");
  }

  /** Null for a member that is only a type. */
  private @Nullable Property anyClassMember(ClassBody body) {
    return typeScript != null || (dialect != null && atDecoratorOrAccessor())
        ? classes().member(body)
        : classMember(body.parent != null);
  }

  private boolean atDecoratorOrAccessor() {
    if (at(Token.STATIC)) {
      return lexer.peek() == Token.NAME && lexer.peekedName.text.equals("accessor");
    }
    return at(Token.AT) || atWord("accessor");
  }

  final boolean atStaticBlock() {
    return at(Token.STATIC) && lexer.peek() == Token.OPEN_BRACE;
  }

  private Property classMember(boolean derived) {
    Property member = new Property(Property.Form.FIELD, null, null);
    member.start = lexer.start;
    if (atStaticBlock()) {
      return staticBlock(member);
    }
    member.isStatic = at(Token.STATIC) && modifiesKey(true) && eat(Token.STATIC);
    Function method = memberHead(member, true);
    checkMemberName(member, method);
    if (method != null) {
      method(member, method, SUPER_PROPERTY | (derived && isConstructor(member) ? SUPER_CALL : 0));
    } else {
      fieldRest(member);
    }
    return member;
  }

  /** A field's value, if it has one, and its end. */
  final void fieldRest(Property member) {
    if (eatInitializer()) {
      int outer = context;
      context = NEW_TARGET | SUPER_PROPERTY | INITIALIZER;
      member.value = assignment();
      context = outer;
    }
    endStatement();
  }

  final void checkMemberName(Property member, @Nullable Function method) {
    if (member.key instanceof Expr.PrivateName name) {
      privateNames.declare(name, member);
    } else if (member.isStatic && hasKey(member, "prototype")) {
      throw keyError(member, "a static member cannot be named 'prototype'");
    } else if (method == null) {
      if (hasKey(member, "constructor")) {
        throw keyError(member, "a field cannot be named 'constructor'");
      }
    } else if (isConstructor(member)
        && (member.form != Property.Form.METHOD || method.async || method.generator)) {
      throw keyError(member, "a constructor must be a plain method");
    }
  }

  final Property staticBlock(Property member) {
    lexer.next();
    int start = lexer.start;
    Function function = newFunction(false, false);
    staticBlockBody(function);
    member.form = Property.Form.STATIC_BLOCK;
    member.isStatic = true;
    member.value = finish(new Expr.FunctionExpr(function), start);
    return member;
  }
}
