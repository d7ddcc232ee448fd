package org.cjsify.js.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Pattern;
import org.cjsify.js.ast.Property;
import org.cjsify.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * Names and destructuring. What may turn out to be a pattern is first read as an expression and
 * then converted, so that nothing is ever read twice.
 */
abstract class PatternParser extends ParserState {
  /** Objects that are valid only if they become patterns, each with the member that says so. */
  private final Map<Expr, Property> patternsOnly = new LinkedHashMap<>();

  /** Spreads with a comma behind them, which cannot become a rest. */
  private final Set<Object> spreadsBeforeComma = new HashSet<>();

  PatternParser(Source source, Lexer lexer) {
    super(source, lexer);
  }

  /** A name that is read, or a label. */
  final Expr.Identifier identifier() {
    if (!Token.isIdentifier(lexer.kind)) {
      throw unexpected();
    }
    Name name = lexer.name;
    if (name.kind > Token.EVAL) {
      checkName(name, lexer.start, lexer.end);
    }
    Expr.Identifier identifier = new Expr.Identifier(name.text);
    identifier.start = lexer.start;
    identifier.end = lexer.end;
    lexer.next();
    return identifier;
  }

  /** A name that is declared. */
  protected final Expr.Identifier bindingName() {
    int kind = lexer.name.kind;
    Expr.Identifier name = identifier();
    if (kind == Token.EVAL || kind == Token.ARGUMENTS) {
      checkAssignable(name);
    }
    return name;
  }

  /** Checks that a word may name a variable here. */
  final void checkName(Name name, int start, int end) {
    if (name.kind == Token.ARGUMENTS) {
      if (allows(INITIALIZER)) {
        throw source.error(start, end, "'arguments' is not allowed in a field or static block");
      }
    } else if (name.kind == Token.AWAIT) {
      if (module || allows(AWAIT | STATIC_BLOCK)) {
        String fault = allowsAwait() ? "cannot be a name here" : "needs an async function";
        throw source.error(start, end, "'await' " + fault);
      }
      noteSloppy(start, end, "the name 'await'");
      sawAwaitName = true;
      lastAwaitName = start;
    } else if (!Token.isIdentifier(name.kind) || (name.kind == Token.YIELD && allows(YIELD))) {
      throw source.error(start, end, "'" + name.text + "' is a reserved word");
    } else if (name.kind > Token.AWAIT) {
      sloppyOnly(start, end, "the name '" + name.text + "'");
    }
  }

  /** A variable to declare, named by text that is no token; null if that cannot name one here. */
  protected final Expr.@Nullable Identifier variableNamed(String text, int start, int end) {
    if (!Chars.isName(text)) {
      return null;
    }
    int kind = lexer.names.intern(text).kind;
    if (kind >= Token.EVAL) {
      if (strict || !Token.isIdentifier(kind) || kind == Token.AWAIT || kind == Token.YIELD) {
        return null;
      }
      sawScriptOnly = true;
    }
    return Node.at(new Expr.Identifier(text), start, end);
  }

  final void checkAssignable(Expr.Identifier name) {
    if (name.name.equals("eval") || name.name.equals("arguments")) {
      sloppyOnly(name.start, name.end, "declaring or assigning '" + name.name + "'");
    }
  }

  /** What a declaration or parameter declares. */
  final Expr bindingTarget() {
    if (at(Token.OPEN_BRACKET)) {
      return arrayPattern();
    }
    return at(Token.OPEN_BRACE) ? objectPattern() : bindingName();
  }

  /** A parameter or an item of an array pattern: a target with any default, or a rest. */
  protected final Expr bindingItem() {
    int start = lexer.start;
    if (eat(Token.ELLIPSIS)) {
      return finish(new Pattern.Rest(bindingTarget()), start);
    }
    return withDefault(bindingTarget());
  }

  final Expr withDefault(Expr target) {
    return eatInitializer()
        ? finish(new Pattern.Default(target, assignment()), target.start)
        : target;
  }

  private Expr arrayPattern() {
    int start = lexer.start;
    List<Expr> items = new ArrayList<>();
    open(Token.OPEN_BRACKET);
    while (!at(Token.CLOSE_BRACKET)) {
      Expr item = at(Token.COMMA) ? hole() : bindingItem();
      items.add(item);
      if (item.kind == Kind.REST || !eat(Token.COMMA)) {
        break;
      }
    }
    close(Token.CLOSE_BRACKET);
    return finish(new Pattern.ArrayPattern(items), start);
  }

  final Expr hole() {
    return Node.at(new Expr.Hole(), lexer.start, lexer.start);
  }

  private Expr objectPattern() {
    int start = lexer.start;
    List<Property> properties = new ArrayList<>();
    open(Token.OPEN_BRACE);
    while (!at(Token.CLOSE_BRACE)) {
      Property property = bindingProperty();
      properties.add(property);
      if (property.form == Property.Form.SPREAD || !eat(Token.COMMA)) {
        break;
      }
    }
    close(Token.CLOSE_BRACE);
    return finish(new Pattern.ObjectPattern(properties), start);
  }

  private Property bindingProperty() {
    Property property = new Property(Property.Form.VALUE, null, null);
    property.start = lexer.start;
    if (eat(Token.ELLIPSIS)) {
      property.form = Property.Form.SPREAD;
      property.value = bindingName();
      return property;
    }
    Name word = Token.isWord(lexer.kind) ? lexer.name : null;
    propertyKey(property, false);
    if (word == null || at(Token.COLON)) {
      expect(Token.COLON);
      property.value = withDefault(bindingTarget());
    } else {
      Expr.Identifier name = shorthand(property, word);
      checkAssignable(name);
      property.value = withDefault(name);
    }
    return property;
  }

  /** The variable that a key, just read, also names. */
  final Expr.Identifier shorthand(Property property, Name word) {
    checkName(word, property.start, lexer.previousEnd);
    property.shorthand = true;
    return finish(new Expr.Identifier(word.text), property.start);
  }

  final void notePatternOnly(Expr object, Property reason) {
    patternsOnly.put(object, reason);
  }

  /** Notes a spread, as an item or a property, that a comma follows. */
  final void noteCommaAfter(Object spread) {
    spreadsBeforeComma.add(spread);
  }

  /** How many objects have yet to become the patterns that they must be. */
  final int patternsPending() {
    return patternsOnly.size();
  }

  /** Fails if an object that had to become a pattern never did. */
  final void checkNoPatternLeft() {
    if (patternsOnly.isEmpty()) {
      return;
    }
    Property reason = patternsOnly.values().iterator().next();
    String message =
        reason.shorthand
            ? "a default value is allowed only in a pattern; did you mean ':'?"
            : "'__proto__' is set twice";
    throw source.error(reason.start, reason.key == null ? reason.start : reason.key.end, message);
  }

  /** Checks the target of an update or a compound assignment. */
  protected final Expr simpleTarget(Expr target) {
    if (target instanceof Expr.Identifier name) {
      checkAssignable(name);
    } else if (!(target instanceof Expr.Member member && member.chain == Expr.Chain.NONE)
        && !(target instanceof Expr.Index index && index.chain == Expr.Chain.NONE)) {
      throw error(target, "cannot assign to this expression");
    }
    return target;
  }

  /** Converts what stands before {@code =}, or, if {@code declares}, an arrow's parameter. */
  final Expr toTarget(Expr expr, boolean declares) {
    if (!expr.parenthesized) {
      if (expr instanceof Expr.ArrayLiteral array) {
        toItems(array.items, declares);
        return Node.at(new Pattern.ArrayPattern(array.items), expr.start, expr.end);
      } else if (expr instanceof Expr.ObjectLiteral object) {
        patternsOnly.remove(object);
        toProperties(object.properties, declares);
        return Node.at(new Pattern.ObjectPattern(object.properties), expr.start, expr.end);
      } else if (expr instanceof Pattern.ArrayPattern array) {
        toItems(array.items, declares);
        return expr;
      } else if (expr instanceof Pattern.ObjectPattern object) {
        toProperties(object.properties, declares);
        return expr;
      }
    }
    if (declares && (expr.parenthesized || expr.kind != Kind.IDENTIFIER)) {
      throw error(expr, "invalid parameter");
    }
    return simpleTarget(expr);
  }

  final void toItems(List<Expr> items, boolean declares) {
    for (int i = 0; i < items.size(); i++) {
      Expr item = items.get(i);
      if (item instanceof Expr.Spread spread) {
        checkRestIsLast(spread, spread.start);
        Expr rest = new Pattern.Rest(toTarget(spread.value, declares));
        items.set(i, Node.at(rest, item.start, item.end));
      } else if (item instanceof Pattern.Rest rest) {
        rest.target = toTarget(rest.target, declares);
      } else if (item.kind != Kind.HOLE) {
        items.set(i, toElement(item, declares));
      }
    }
  }

  private void toProperties(List<Property> properties, boolean declares) {
    for (Property property : properties) {
      Expr value = property.value;
      if (value == null) {
        continue;
      }
      if (property.form == Property.Form.SPREAD) {
        checkRestIsLast(property, property.start);
        property.value = toTarget(simpleTarget(value), declares);
      } else {
        property.value = toElement(value, declares);
      }
    }
  }

  private void checkRestIsLast(Object spread, int start) {
    if (spreadsBeforeComma.contains(spread)) {
      throw source.error(start, start + "...".length(), "a rest element must be last");
    }
  }

  private Expr toElement(Expr expr, boolean declares) {
    if (expr instanceof Pattern.Default element) {
      element.target = toTarget(element.target, declares);
      return element;
    }
    if (expr instanceof Expr.Assign assign
        && assign.operator == Operator.ASSIGN
        && !assign.parenthesized) {
      // Its target is a pattern already; only a declaration asks more of it.
      Expr target = declares ? toTarget(assign.target, true) : assign.target;
      return Node.at(new Pattern.Default(target, assign.value), expr.start, expr.end);
    }
    return toTarget(expr, declares);
  }
}
