package org.cjsify.js.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Extensions;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Pattern;
import org.jspecify.annotations.Nullable;

/** The hooks through which the parser reads types in and around expressions. */
final class TypeScriptExpressions {
  final TypeSkipper types;

  /** How many type assertions have been read. */
  int assertions;

  /** The depth of the innermost {@code ? …} whose colon is still to come, or -1. */
  int branchDepth = -1;

  private final ModuleParser parser;
  private final Lexer lexer;

  /** By the offset of a colon that was in doubt: whether it starts a return type. */
  private final Map<Integer, Boolean> returnTypes = new HashMap<>();

  /** The function that {@link #endsAsSignature} last found to have no body. */
  private @Nullable Function signature;

  TypeScriptExpressions(ModuleParser parser) {
    this.parser = parser;
    this.lexer = parser.lexer;
    this.types = new TypeSkipper(parser);
  }

  /** Steps over {@code as T} or {@code satisfies T}, if it is there. */
  boolean eatAssertion() {
    if (lexer.newlineBefore || !(parser.at(Token.AS) || parser.atWord("satisfies"))) {
      return false;
    }
    assertions++;
    lexer.next();
    types.type();
    return true;
  }

  /** Steps over a {@code !} or type arguments after an operand, if they are there. */
  boolean eatSuffix() {
    if (parser.at(Token.NOT)) {
      return !lexer.newlineBefore && parser.eat(Token.NOT);
    }
    return types.atLess() && types.tries(TypeSkipper.Guess.TYPE_ARGUMENTS);
  }

  /** Whether the {@code <} at the start of an operand opens types, and not a JSX element. */
  boolean atTypes() {
    if (parser.jsx == null) {
      return types.atLess();
    }
    if (lexer.operator != Operator.LESS) {
      return false;
    }
    long mark = lexer.mark();
    lexer.next();
    parser.eat(Token.CONST);
    boolean found = Token.isIdentifier(lexer.kind) && followsTypeParameter();
    lexer.rewind(mark);
    return found;
  }

  private boolean followsTypeParameter() {
    lexer.next();
    if (!parser.eat(Token.EXTENDS)) {
      return parser.at(Token.COMMA) || parser.at(Token.ASSIGN);
    }
    return !parser.at(Token.ASSIGN) && !parser.at(Token.SLASH) && lexer.at(lexer.start) != '>';
  }

  /** {@code <T>(x) => x} or {@code <T>x}. Either way the types go, so what follows decides. */
  Expr afterTypes() {
    if (lexer.start == parser.arrowStart && eatArrowTypeParameters()) {
      parser.arrowStart = lexer.start;
    } else {
      types.typeArguments();
    }
    assertions++;
    parser.enter();
    Expr operand = parser.unary();
    parser.leave();
    return operand;
  }

  boolean eatArrowTypeParameters() {
    return lexer.operator == Operator.LESS && types.tries(TypeSkipper.Guess.ARROW_TYPE_PARAMETERS);
  }

  /** Whether the {@code ?} marks an arrow's parameter as optional, and starts no conditional. */
  boolean atOptionalMark() {
    int next = lexer.peek();
    return next == Token.COLON || next == Token.COMMA || next == Token.CLOSE_PAREN;
  }

  /** The rest of what was read as an item in parentheses, from a {@code ?} or {@code :}. */
  Expr parameterRest(Expr item) {
    parser.eat(Token.QUESTION);
    types.annotation();
    if (item.kind == Kind.SPREAD) {
      if (parser.at(Token.COMMA)) {
        parser.noteCommaAfter(item);
      }
      return item;
    }
    return parser.withDefault(parser.toTarget(item, true));
  }

  /**
   * After what may be an arrow's parameters, steps over its return type if it has one.
   *
   * @param certain whether a parameter had a type, so that this can only be an arrow
   */
  void eatReturnType(boolean certain, boolean async) {
    if (certain) {
      types.annotation();
    } else if (parser.at(Token.COLON) && (parser.depth != branchDepth || colonIsSpare(async))) {
      types.tries(TypeSkipper.Guess.ARROW_RETURN_TYPE);
    }
  }

  /** In {@code a ? (b) : c => d} the conditional needs the colon, unless another one follows. */
  private boolean colonIsSpare(boolean async) {
    int colon = lexer.start;
    Boolean known = returnTypes.get(colon);
    if (known != null) {
      return known;
    }
    long mark = lexer.mark();
    boolean spare = types.tries(TypeSkipper.Guess.ARROW_RETURN_TYPE) && endsInColon(async);
    lexer.rewind(mark);
    // Each answer is kept, or nested questions would take exponential time.
    returnTypes.put(colon, spare);
    return spare;
  }

  private boolean endsInColon(boolean async) {
    List<Extensions.Element> elements = parser.extensions().elements;
    int elementCount = elements.size();
    int arrowEnd = parser.arrowEnd;
    int patterns = parser.patternsPending();
    parser.arrow(lexer.start, new ArrayList<>(), async);
    elements.subList(elementCount, elements.size()).clear();
    parser.arrowEnd = arrowEnd;
    if (parser.patternsPending() > patterns) {
      parser.checkNoPatternLeft();
    }
    return parser.at(Token.COLON);
  }

  /** The {@code !} and the type after the target of a declaration. */
  void variableType() {
    if (!lexer.newlineBefore) {
      parser.eat(Token.NOT);
    }
    types.annotation();
  }

  /** Type parameters, parameters and return type. Only a class's methods have {@code notes}. */
  void signature(Function function, Extensions.@Nullable MemberNotes notes) {
    types.typeParameters();
    parser.open(Token.OPEN_PAREN);
    while (!parser.at(Token.CLOSE_PAREN)) {
      if (function.parameters.isEmpty() && parser.eat(Token.THIS)) {
        types.annotation();
      } else {
        Expr parameter = notes == null ? parameter() : methodParameter(function, notes);
        function.parameters.add(parameter);
        if (parameter.kind == Kind.REST) {
          break;
        }
      }
      if (!parser.eat(Token.COMMA)) {
        break;
      }
    }
    parser.close(Token.CLOSE_PAREN);
    types.annotation();
  }

  private Expr methodParameter(Function function, Extensions.MemberNotes notes) {
    if (parser.at(Token.AT)) {
      for (Expr decorator : parser.classes().decorators()) {
        notes.parameterDecorators.add(
            new Extensions.ParameterDecorator(function.parameters.size(), decorator));
      }
    }
    boolean property = false;
    while (atParameterModifier()) {
      property = true;
      lexer.next();
    }
    Expr parameter = parameter();
    if (property) {
      Expr target = parameter instanceof Pattern.Default given ? given.target : parameter;
      if (!(target instanceof Expr.Identifier name)) {
        throw parser.error(target, "a parameter property must be a plain name");
      }
      notes.parameterProperties.add(name);
    }
    return parameter;
  }

  private boolean atParameterModifier() {
    if (!Token.isIdentifier(lexer.kind)) {
      return false;
    }
    return switch (lexer.name.text) {
      case "public", "protected", "private", "readonly", "override" -> {
        int next = lexer.peek();
        yield Token.isIdentifier(next)
            || next == Token.OPEN_BRACE
            || next == Token.OPEN_BRACKET
            || next == Token.ELLIPSIS;
      }
      default -> false;
    };
  }

  private Expr parameter() {
    int start = lexer.start;
    boolean rest = parser.eat(Token.ELLIPSIS);
    Expr target = parser.bindingTarget();
    parser.eat(Token.QUESTION);
    types.annotation();
    return rest ? parser.finish(new Pattern.Rest(target), start) : parser.withDefault(target);
  }

  /** Ends an overload or an abstract method, if no body comes next. */
  boolean endsAsSignature(Function function) {
    if (parser.at(Token.OPEN_BRACE)) {
      return false;
    }
    parser.endStatement();
    signature = function;
    return true;
  }

  /** Whether the function that was just read had no body. */
  boolean isSignature(Function function) {
    return function.equals(signature);
  }
}
