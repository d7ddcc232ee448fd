package org.cjsify.lang.spider;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Pattern;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.cjsify.lang.spider.Term.Entry;
import org.cjsify.lang.spider.Term.Name;

/** Lowers names, literals, patterns and assignments, and hands other expressions to their parts. */
final class ExpressionLowering {
  private final Lowering file;

  ExpressionLowering(Lowering file) {
    this.file = file;
  }

  Expr lower(Term term) {
    if (term instanceof Name it) {
      return name(it);
    }
    if (term instanceof Term.Parenthesized it) {
      return lower(it.inner());
    }
    return Js.at(term.start(), unplaced(term));
  }

  private Expr unplaced(Term term) {
    if (term instanceof Term.Chain it) {
      return file.chains.lower(it, false);
    } else if (term instanceof Term.Num it) {
      return Js.number(it.value());
    } else if (term instanceof Term.Str it) {
      return Js.string(it.value());
    } else if (term instanceof Term.Infix it) {
      return file.operators.infix(it);
    } else if (term instanceof Term.Assignment it) {
      return assignment(it);
    } else if (term instanceof Term.Keyword it) {
      return keyword(it.word());
    } else if (term instanceof Term.Func it) {
      return file.functions.expression(it);
    } else if (term instanceof Term.Prefix it) {
      return file.operators.prefix(it);
    } else if (term instanceof Term.Postfix it) {
      return file.operators.postfix(it);
    }
    return rarer(term);
  }

  private Expr rarer(Term term) {
    if (term instanceof Term.ArrayOf it) {
      return new Expr.ArrayLiteral(all(it.items()));
    } else if (term instanceof Term.ObjectOf it) {
      return object(it);
    } else if (term instanceof Term.Interpolation it) {
      return interpolation(it);
    } else if (term instanceof Term.Conditional it) {
      return conditional(it);
    } else if (term instanceof Term.New it) {
      return new Expr.New(lower(it.constructor()), all(it.arguments()));
    } else if (term instanceof Term.Splat it) {
      return new Expr.Spread(Js.invoke(file.names.global("Array"), "from", lower(it.value())));
    } else if (term instanceof Term.Range it && it.from() != null && it.to() != null) {
      return file.names.call(
          Helper.RANGE, lower(it.from()), lower(it.to()), Js.bool(it.inclusive()));
    } else if (term instanceof Term.Comprehension it) {
      return comprehension(it);
    } else if (term instanceof Term.Super it) {
      return file.functions.superMember(it, false);
    } else if (term instanceof Term.Regex it) {
      return new Literal.Regex(it.pattern(), it.flags());
    }
    return new Expr.Hole();
  }

  List<Expr> all(List<Term> terms) {
    List<Expr> lowered = new ArrayList<>(terms.size());
    for (int i = 0; i < terms.size(); i++) {
      lowered.add(lower(terms.get(i)));
    }
    return lowered;
  }

  private Expr name(Name name) {
    Symbol symbol = name.symbol;
    if (symbol == null || symbol.imported == null) {
      return file.names.variable(name);
    }
    return file.modules.imported(symbol.imported, name.start());
  }

  /** Like {@link #lower}, but a global that does not exist is undefined. */
  Expr lenient(Term term) {
    if (!(term.unwrapped() instanceof Name name) || name.symbol != null) {
      return lower(term);
    }
    Expr type = Js.unary(Operator.TYPEOF, lower(name));
    Expr absent = Js.binary(type, Operator.STRICT_EQUAL, Js.string("undefined"));
    return Js.at(name.start(), Js.conditional(absent, Js.undefined(), lower(name)));
  }

  private static Expr keyword(Token word) {
    return switch (word) {
      case THIS -> new Expr.This();
      case NULL -> new Literal.Null();
      case UNDEFINED -> Js.undefined();
      default -> Js.bool(word == Token.TRUE);
    };
  }

  private Expr interpolation(Term.Interpolation term) {
    List<Term> parts = term.parts();
    Expr sum = lower(parts.get(0));
    for (int i = 1; i < parts.size(); i++) {
      sum = Js.binary(sum, Operator.ADD, lower(parts.get(i)));
    }
    return sum;
  }

  private Expr conditional(Term.Conditional term) {
    Expr result = lower(term.otherwise());
    for (int i = term.arms().size() - 1; i >= 0; i--) {
      Term.Arm arm = term.arms().get(i);
      result = Js.conditional(file.operators.test(arm.test()), lower(arm.value()), result);
    }
    return result;
  }

  private Expr object(Term.ObjectOf term) {
    List<Property> properties = new ArrayList<>(term.entries().size());
    boolean hasMethods = false;
    for (Entry entry : term.entries()) {
      properties.add(property(entry, lower(entry.value())));
      hasMethods |= entry.method();
    }
    Expr object = Js.at(term.start(), new Expr.ObjectLiteral(properties));
    if (!hasMethods) {
      return object;
    }
    Expr.Call call = file.names.call(Helper.WITH_METHODS, object);
    call.arguments.addAll(methodKeys(term));
    return call;
  }

  /** The keys whose last definition is a method. */
  private static List<Expr> methodKeys(Term.ObjectOf term) {
    Map<String, Expr> keys = new LinkedHashMap<>();
    for (Entry entry : term.entries()) {
      double number = entry.key() instanceof Term.Num key ? key.value() : 0;
      String digits = number == (long) number ? Long.toString((long) number) : "" + number;
      String text = entry.key() instanceof Term.Str key ? key.value() : digits;
      if (entry.method()) {
        keys.put(text, entry.key() instanceof Term.Str ? Js.string(text) : Js.number(number));
      } else {
        keys.remove(text);
      }
    }
    return new ArrayList<>(keys.values());
  }

  private Property property(Entry entry, Expr value) {
    Expr key = lower(entry.key());
    if (key instanceof Literal.Str text) {
      text.bare = !entry.quoted();
    }
    Property property =
        new Property(entry.method() ? Property.Form.METHOD : Property.Form.VALUE, key, value);
    property.shorthand = entry.shorthand();
    property.start = key.start;
    return property;
  }

  /** An arrow, so that {@code this} and {@code arguments} stay those of the surrounding code. */
  private Expr comprehension(Term.Comprehension term) {
    OutputNames names = file.names;
    Expr source = lower(term.turns().source());
    Lowering.Frame outer = file.enter();
    Stmt push = Js.statement(Js.invoke(names.id("list"), "push", lower(term.element())));
    if (term.filter() != null) {
      push = new Stmt.If(file.operators.test(term.filter()), push, null);
    }
    List<Stmt> body =
        Js.stmts(
            Js.declare(Stmt.Keyword.CONST, names.id("list"), Js.array()),
            file.statements.forEach(term.turns(), names.id("source"), Js.stmts(push)),
            Js.returns(names.id("list")));
    boolean awaits = file.frame().awaits;
    file.leave(outer, body);
    outer.awaits |= awaits;
    Expr.FunctionExpr fill = Js.arrow(Js.exprs(names.id("source")), body);
    fill.function.async = awaits;
    return awaits ? new Expr.Await(Js.call(fill, source)) : Js.call(fill, source);
  }

  private Expr assignment(Term.Assignment term) {
    if (term.target().unwrapped() instanceof Term.Chain chain
        && chain.last() instanceof Term.Link.Slice slice) {
      return file.names.call(
          Helper.SPLICE,
          lower(chain.withoutLast()),
          file.chains.sliceStart(slice.range()),
          file.chains.sliceEnd(slice.range()),
          lower(term.value()));
    }
    return new Expr.Assign(term.operator().operator(), target(term.target()), lower(term.value()));
  }

  /** What is declared or assigned: a name, a member or a pattern. */
  Expr target(Term term) {
    if (term instanceof Term.ArrayOf array) {
      List<Expr> items = new ArrayList<>(array.items().size());
      for (Term item : array.items()) {
        items.add(target(item));
      }
      return Js.at(term.start(), new Pattern.ArrayPattern(items));
    }
    if (term instanceof Term.ObjectOf object) {
      List<Property> properties = new ArrayList<>(object.entries().size());
      for (Entry entry : object.entries()) {
        properties.add(property(entry, target(entry.value())));
      }
      return Js.at(term.start(), new Pattern.ObjectPattern(properties));
    }
    return lower(term);
  }
}
