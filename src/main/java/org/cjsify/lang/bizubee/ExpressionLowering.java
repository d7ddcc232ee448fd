package org.cjsify.lang.bizubee;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Pattern;
import org.cjsify.js.ast.Property;
import org.cjsify.js.build.Js;
import org.cjsify.lang.bizubee.Expression.Access;
import org.cjsify.lang.bizubee.Expression.ArrayOf;
import org.cjsify.lang.bizubee.Expression.ArrayPattern;
import org.cjsify.lang.bizubee.Expression.Assignment;
import org.cjsify.lang.bizubee.Expression.ClassOf;
import org.cjsify.lang.bizubee.Expression.Comparison;
import org.cjsify.lang.bizubee.Expression.Defaulted;
import org.cjsify.lang.bizubee.Expression.Entry;
import org.cjsify.lang.bizubee.Expression.Group;
import org.cjsify.lang.bizubee.Expression.Infix;
import org.cjsify.lang.bizubee.Expression.Keyword;
import org.cjsify.lang.bizubee.Expression.Lambda;
import org.cjsify.lang.bizubee.Expression.Link;
import org.cjsify.lang.bizubee.Expression.Name;
import org.cjsify.lang.bizubee.Expression.Numeral;
import org.cjsify.lang.bizubee.Expression.ObjectOf;
import org.cjsify.lang.bizubee.Expression.ObjectPattern;
import org.cjsify.lang.bizubee.Expression.PropertyKey;
import org.cjsify.lang.bizubee.Expression.Spread;
import org.cjsify.lang.bizubee.Expression.Template;
import org.cjsify.lang.bizubee.Expression.Text;
import org.cjsify.lang.bizubee.Expression.Unary;
import org.cjsify.lang.bizubee.Expression.ValueOf;
import org.cjsify.lang.bizubee.Expression.Yielding;
import org.jspecify.annotations.Nullable;

/** Lowers operators, literals and patterns. */
final class ExpressionLowering {
  /** After this many operators that nest in JavaScript, a run goes on from a temporary. */
  private static final int MAX_NESTED_OPERATORS = 64;

  private final Lowering lowering;

  ExpressionLowering(Lowering lowering) {
    this.lowering = lowering;
  }

  Expr value(Expression expression) {
    if (expression instanceof Name name) {
      return lowering.read(name);
    } else if (expression instanceof Group group) {
      return value(group.inner());
    }
    return Js.at(expression.start(), operation(expression));
  }

  List<Expr> values(List<Expression> expressions) {
    List<Expr> values = new ArrayList<>(expressions.size());
    for (int i = 0; i < expressions.size(); i++) {
      values.add(value(expressions.get(i)));
    }
    return values;
  }

  /** A value that is given to {@code target}, from which it may take its name. */
  Expr assigned(Expression value, Expression target) {
    return named(value, target instanceof Name name ? name.text() : null);
  }

  Expr named(Expression value, @Nullable String name) {
    if (ExpressionParser.ungroup(value) instanceof ClassOf definition) {
      return lowering.definitions.classValue(definition, name);
    }
    return value(value);
  }

  private Expr operation(Expression expression) {
    if (expression instanceof Access access) {
      return lowering.accesses.value(access, false);
    } else if (expression instanceof Numeral numeral) {
      return Js.number(numeral.value());
    } else if (expression instanceof Text text) {
      return Js.string(text.value());
    } else if (expression instanceof Infix infix) {
      return infix(infix);
    } else if (expression instanceof Comparison comparison) {
      return comparison(comparison);
    } else if (expression instanceof Assignment assignment) {
      return assignment(assignment);
    } else if (expression instanceof Keyword keyword) {
      return keyword(keyword);
    } else if (expression instanceof Unary unary) {
      return unary(unary);
    } else if (expression instanceof Yielding yielding) {
      return new Expr.Yield(
          yielding.value() == null ? null : value(yielding.value()), yielding.delegates());
    }
    return container(expression);
  }

  private Expr container(Expression expression) {
    if (expression instanceof Lambda function) {
      return lowering.definitions.function(function);
    } else if (expression instanceof ArrayOf array) {
      return new Expr.ArrayLiteral(values(array.items()));
    } else if (expression instanceof ObjectOf object) {
      return object(object);
    } else if (expression instanceof Template template) {
      return template(template);
    } else if (expression instanceof Spread spread) {
      return new Expr.Spread(value(spread.value()));
    } else if (expression instanceof ClassOf definition) {
      return lowering.definitions.classValue(definition, null);
    }
    return lowering.definitions.valueExpression((ValueOf) expression);
  }

  private Expr keyword(Keyword keyword) {
    return switch (keyword.kind()) {
      case THIS -> lowering.thisValue(keyword.start());
      case NULL -> new Literal.Null();
      default -> Js.bool(keyword.kind() == Token.TRUE);
    };
  }

  private Expr unary(Unary unary) {
    if (unary.operator() == Token.DELETE
        && ExpressionParser.ungroup(unary.operand()) instanceof Access access) {
      return lowering.accesses.value(access, true);
    }
    Expr operand = value(unary.operand());
    return switch (unary.operator()) {
      case QUESTION -> Js.exists(operand);
      case AWAIT -> new Expr.Await(operand);
      case MINUS -> Js.unary(Operator.NEGATE, operand);
      case PLUS -> Js.unary(Operator.PLUS, operand);
      case DELETE -> Js.sequence(operand, Js.bool(true));
      default -> Js.unary(Operator.NOT, operand);
    };
  }

  private Expr infix(Infix infix) {
    Expr result = value(infix.first());
    List<Expr> stages = null;
    String partial = null;
    int nested = 0;
    for (int i = 0; i < infix.links().size(); i++) {
      Link link = infix.links().get(i);
      if (nests(link.operator(), result) && ++nested % MAX_NESTED_OPERATORS == 0) {
        if (stages == null || partial == null) {
          stages = new ArrayList<>();
          partial = lowering.temporary("partial");
        }
        stages.add(Lowering.keep(partial, result));
        result = Js.id(partial);
      }
      result = Js.at(infix.start(), apply(result, link.operator(), value(link.operand())));
    }
    if (stages == null) {
      return result;
    }
    stages.add(result);
    return new Expr.Sequence(stages);
  }

  /** Whether the operator puts its left operand in brackets. */
  private static boolean nests(Token operator, Expr left) {
    return operator == Token.FLOOR
        || operator == Token.CARET
        || (operator == Token.AND
            && left instanceof Expr.Binary binary
            && binary.operator == Operator.OR);
  }

  private Expr apply(Expr left, Token operator, Expr right) {
    return switch (operator) {
      case FLOOR, FLOOR_ASSIGN -> lowering.math("floor", Js.binary(left, Operator.DIVIDE, right));
      case CARET, CARET_ASSIGN -> lowering.math("pow", left, right);
      default -> Js.binary(left, counterpart(operator), right);
    };
  }

  private static Operator counterpart(Token operator) {
    return switch (operator) {
      case AND -> Operator.AND;
      case OR -> Operator.OR;
      case IS -> Operator.INSTANCEOF;
      case EQUAL -> Operator.STRICT_EQUAL;
      case NOT_EQUAL -> Operator.STRICT_NOT_EQUAL;
      case LESS -> Operator.LESS;
      case LESS_EQUAL -> Operator.LESS_EQUAL;
      case GREATER -> Operator.GREATER;
      case GREATER_EQUAL -> Operator.GREATER_EQUAL;
      case PLUS, AMPERSAND -> Operator.ADD;
      case MINUS -> Operator.SUBTRACT;
      case STAR -> Operator.MULTIPLY;
      case SLASH -> Operator.DIVIDE;
      case PERCENT -> Operator.REMAINDER;
      case ASSIGN -> Operator.ASSIGN;
      case PLUS_ASSIGN -> Operator.ADD_ASSIGN;
      case MINUS_ASSIGN -> Operator.SUBTRACT_ASSIGN;
      case STAR_ASSIGN -> Operator.MULTIPLY_ASSIGN;
      case SLASH_ASSIGN -> Operator.DIVIDE_ASSIGN;
      case PERCENT_ASSIGN -> Operator.REMAINDER_ASSIGN;
      default -> throw new IllegalArgumentException(operator.text);
    };
  }

  /** One temporary serves a whole chain: each link reads it before its right side sets it. */
  private Expr comparison(Comparison chain) {
    List<Link> links = chain.links();
    String middle = links.size() == 1 ? "" : lowering.temporary("middle");
    Expr result = compare(value(chain.first()), links, 0, middle);
    for (int i = 1; i < links.size(); i++) {
      Expr left = Js.at(links.get(i - 1).operand().start(), Js.id(middle));
      result = Js.binary(result, Operator.AND, compare(left, links, i, middle));
    }
    return result;
  }

  private Expr compare(Expr left, List<Link> links, int index, String middle) {
    Link link = links.get(index);
    Expr right = value(link.operand());
    boolean last = index == links.size() - 1;
    return Js.binary(
        left, counterpart(link.operator()), last ? right : Lowering.keep(middle, right));
  }

  private Expr assignment(Assignment assignment) {
    Token operator = assignment.operator();
    Expr target = target(assignment.target());
    if (operator == Token.ASSIGN) {
      return Js.assign(target, assigned(assignment.value(), assignment.target()));
    }
    if (operator != Token.FLOOR_ASSIGN && operator != Token.CARET_ASSIGN) {
      return new Expr.Assign(counterpart(operator), target, value(assignment.value()));
    }
    Expr current = reread(target);
    return Js.assign(target, apply(current, operator, value(assignment.value())));
  }

  /** Makes {@code target} keep its parts, and gives an expression that reads it from those. */
  private Expr reread(Expr target) {
    if (target instanceof Expr.Member member) {
      Expr.Member again = Js.at(target.start, Js.member(member.object, member.name));
      if (needsKeeping(member.object)) {
        String object = lowering.temporary("object");
        member.object = Lowering.keep(object, member.object);
        again.object = Js.id(object);
      }
      return again;
    }
    if (target instanceof Expr.Index index) {
      String key = lowering.temporary("key");
      Expr.Index again = Js.at(target.start, new Expr.Index(index.object, Js.id(key)));
      index.key = Lowering.keep(key, index.key);
      if (needsKeeping(index.object)) {
        String object = lowering.temporary("object");
        index.object = Lowering.keep(object, index.object);
        again.object = Js.id(object);
      }
      return again;
    }
    return target;
  }

  private static boolean needsKeeping(Expr object) {
    return object.kind != Kind.THIS && object.kind != Kind.SUPER;
  }

  /** What is declared or assigned. */
  Expr target(Expression target) {
    if (target instanceof Name name) {
      return lowering.identifier(name);
    } else if (target instanceof Access) {
      return value(target);
    }
    Frame frame = lowering.frame;
    boolean wasInPattern = frame.inPattern;
    frame.inPattern = true;
    Expr pattern = Js.at(target.start(), pattern(target));
    frame.inPattern = wasInPattern;
    return pattern;
  }

  List<Expr> targets(List<Expression> targets) {
    List<Expr> lowered = new ArrayList<>(targets.size());
    for (int i = 0; i < targets.size(); i++) {
      lowered.add(target(targets.get(i)));
    }
    return lowered;
  }

  private Expr pattern(Expression pattern) {
    if (pattern instanceof Defaulted defaulted) {
      String name = defaulted.target() instanceof Name target ? target.text() : null;
      return new Pattern.Default(target(defaulted.target()), patternValue(defaulted.value(), name));
    } else if (pattern instanceof Spread rest) {
      return new Pattern.Rest(target(rest.value()));
    } else if (pattern instanceof ArrayPattern array) {
      return new Pattern.ArrayPattern(targets(array.items()));
    }
    List<Property> properties = new ArrayList<>();
    for (Entry entry : ((ObjectPattern) pattern).entries()) {
      Property property = property(Property.Form.VALUE, entry.key());
      property.value = target(entry.value());
      property.shorthand = entry.shorthand();
      properties.add(property);
    }
    return new Pattern.ObjectPattern(properties);
  }

  /** A default or a computed key, which among parameters cannot see the body's temporaries. */
  private Expr patternValue(Expression value, @Nullable String name) {
    return lowering.frame.inParameters
        ? lowering.definitions.isolated(value, name)
        : named(value, name);
  }

  private Expr object(ObjectOf object) {
    List<Property> properties = new ArrayList<>(object.entries().size());
    for (Entry entry : object.entries()) {
      Property property = property(Property.Form.VALUE, entry.key());
      property.value = named(entry.value(), entry.key().name());
      property.shorthand = entry.shorthand();
      properties.add(property);
    }
    return new Expr.ObjectLiteral(properties);
  }

  /** A property that has its key, and no value yet. */
  Property property(Property.Form form, PropertyKey key) {
    Expr lowered =
        !key.computed() && key.value() instanceof Name name
            ? Js.at(name.start(), Js.key(name.text()))
            : patternValue(key.value(), null);
    Property property = new Property(form, lowered, null);
    property.computed = key.computed();
    property.start = key.start();
    return property;
  }

  private Expr template(Template template) {
    List<String> raws = new ArrayList<>(template.texts().size());
    for (String text : template.texts()) {
      raws.add(escapeForTemplate(text));
    }
    return new Expr.Template(null, raws, values(template.parts()));
  }

  private static String escapeForTemplate(String text) {
    StringBuilder raw = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\\' || c == '`' || (c == '$' && text.startsWith("{", i + 1))) {
        raw.append('\\').append(c);
      } else if (c == '\n') {
        raw.append("\\n");
      } else if (c < ' ' || c >= 0x7f) {
        String digits = Integer.toHexString(c);
        raw.append("\\u0000", 0, 6 - digits.length()).append(digits);
      } else {
        raw.append(c);
      }
    }
    return raw.toString();
  }
}
