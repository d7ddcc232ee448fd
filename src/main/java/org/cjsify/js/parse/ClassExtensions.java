package org.cjsify.js.parse;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Extensions;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Property;
import org.jspecify.annotations.Nullable;

/**
 * The hooks through which the parser reads decorators, {@code accessor} and TypeScript's members.
 */
final class ClassExtensions {
  private final ModuleParser parser;
  private final Lexer lexer;

  /** Decorators that were read before {@code export} or {@code class}, and await their class. */
  private List<Expr> waiting = List.of();

  /** The notes of the method whose parameters come next. */
  private Extensions.@Nullable MemberNotes method;

  ClassExtensions(ModuleParser parser) {
    this.parser = parser;
    this.lexer = parser.lexer;
  }

  List<Expr> decorators() {
    List<Expr> decorators = new ArrayList<>(1);
    while (parser.eat(Token.AT)) {
      decorators.add(decorator());
    }
    return decorators;
  }

  private Expr decorator() {
    int start = lexer.start;
    if (!Token.isIdentifier(lexer.kind) && !parser.at(Token.OPEN_PAREN) && !parser.at(Token.THIS)) {
      throw parser.unexpected();
    }
    Expr decorator = parser.primary();
    // A bracket starts the member's computed key.
    while (!parser.at(Token.OPEN_BRACKET)) {
      if (Token.isSuffix(lexer.kind)) {
        decorator = parser.suffix(decorator, start);
      } else if (parser.typeScript == null || !parser.typeScript.eatSuffix()) {
        break;
      }
    }
    return decorator;
  }

  /** Reads decorators, and checks that a class follows, perhaps behind {@code export}. */
  void readClassDecorators() {
    if (!waiting.isEmpty()) {
      throw parser.unexpected();
    }
    List<Expr> decorators = decorators();
    long mark = lexer.mark();
    if (parser.eat(Token.EXPORT)) {
      parser.eat(Token.DEFAULT);
    }
    eatAbstract();
    if (!parser.at(Token.CLASS)) {
      throw parser.errorHere("only a class or a member of one can be decorated");
    }
    lexer.rewind(mark);
    waiting = decorators;
  }

  /** Reads decorators, and stops at the keyword of their class. */
  void reachDecoratedClass() {
    readClassDecorators();
    eatAbstract();
    if (!parser.at(Token.CLASS)) {
      throw parser.unexpected();
    }
  }

  private void eatAbstract() {
    if (parser.declarations != null) {
      parser.declarations.eatAbstract();
    }
  }

  /** Gives the class that starts here the decorators that were read for it. */
  void begin(ClassBody body) {
    if (!waiting.isEmpty()) {
      notesOf(body).decorators = waiting;
      waiting = List.of();
    }
  }

  private Extensions.ClassNotes notesOf(ClassBody body) {
    Extensions.ClassNotes notes = parser.extensions().classes.get(body);
    if (notes == null) {
      notes = new Extensions.ClassNotes();
      parser.extensions().classes.put(body, notes);
    }
    return notes;
  }

  /** The notes for the parameters that start here, if they are those of a class's method. */
  Extensions.@Nullable MemberNotes takeMethodNotes() {
    Extensions.MemberNotes notes = method;
    method = null;
    return notes;
  }

  /** A member, or null for one that makes no code. */
  @Nullable Property member(ClassBody body) {
    Extensions.MemberNotes notes = new Extensions.MemberNotes();
    if (parser.at(Token.AT)) {
      notes.decorators = decorators();
    }
    Property member = new Property(Property.Form.FIELD, null, null);
    member.start = lexer.start;
    if (notes.decorators.isEmpty() && parser.atStaticBlock()) {
      return parser.staticBlock(member);
    }
    modifiers(member, notes);
    TypeScriptExpressions typeScript = parser.typeScript;
    if (typeScript != null && atIndexSignature()) {
      typeScript.types.brackets();
      typeScript.types.annotation();
      if (!parser.eat(Token.COMMA)) {
        parser.endStatement();
      }
      return null;
    }
    Function function = parser.memberHead(member, true);
    if (!(function == null ? field(member, notes) : method(body, member, function, notes))) {
      return null;
    }
    parser.checkMemberName(member, function);
    if (notes.accessor
        || !notes.decorators.isEmpty()
        || !notes.parameterDecorators.isEmpty()
        || !notes.parameterProperties.isEmpty()) {
      notesOf(body).members.put(member, notes);
    }
    return member;
  }

  private void modifiers(Property member, Extensions.MemberNotes notes) {
    while (Token.isIdentifier(lexer.kind) && !notes.accessor) {
      if (parser.at(Token.STATIC) && !member.isStatic && parser.modifiesKey(true)) {
        member.isStatic = true;
      } else if (parser.atWord("accessor") && modifiesOnThisLine()) {
        notes.accessor = true;
      } else if (parser.typeScript != null && isModifier(lexer.name.text) && modifiesOnThisLine()) {
        notes.erased |= parser.atWord("declare") || parser.atWord("abstract");
      } else {
        return;
      }
      lexer.next();
    }
  }

  private boolean modifiesOnThisLine() {
    return parser.modifiesKey(true) && !lexer.newlineBeforePeeked;
  }

  private static boolean isModifier(String word) {
    return switch (word) {
      case "public", "protected", "private", "readonly", "override", "declare", "abstract" -> true;
      default -> false;
    };
  }

  private boolean atIndexSignature() {
    if (!parser.at(Token.OPEN_BRACKET) || !Token.isIdentifier(lexer.peek())) {
      return false;
    }
    long mark = lexer.mark();
    lexer.next();
    boolean found = lexer.peek() == Token.COLON;
    lexer.rewind(mark);
    return found;
  }

  /** Returns whether the field stays in the tree. */
  private boolean field(Property member, Extensions.MemberNotes notes) {
    if (parser.typeScript != null) {
      parser.typeScript.variableType();
      parser.extensions().hasFields = true;
    }
    parser.fieldRest(member);
    return !notes.erased || !notes.decorators.isEmpty() || member.key instanceof Expr.PrivateName;
  }

  /** Returns whether the method has a body. */
  private boolean method(
      ClassBody body, Property member, Function function, Extensions.MemberNotes notes) {
    boolean constructor = MemberParser.isConstructor(member);
    if (notes.accessor) {
      throw parser.keyError(member, "only a field can be an 'accessor'");
    }
    if (constructor && !notes.decorators.isEmpty()) {
      throw parser.keyError(member, "a constructor cannot be decorated");
    }
    notes.erased = false;
    method = parser.typeScript == null ? null : notes;
    int superCall = constructor && body.parent != null ? ParserState.SUPER_CALL : 0;
    parser.method(
        member, function, ParserState.SUPER_PROPERTY | ParserState.MAY_LACK_BODY | superCall);
    if (!constructor && !notes.parameterProperties.isEmpty()) {
      throw parser.error(
          notes.parameterProperties.get(0), "only a constructor can have a parameter property");
    }
    return parser.typeScript == null || !parser.typeScript.isSignature(function);
  }
}
