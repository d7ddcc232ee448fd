package org.cjsify.js.print;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Pattern;
import org.cjsify.js.ast.Precedence;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Stmt;

/** Prints functions, classes, objects and their members. */
final class DefinitionPrinter {
  private static final String PROTO = "__proto__";

  private final TokenWriter out;
  private final ExprPrinter exprs;
  private final StmtPrinter stmts;

  DefinitionPrinter(TokenWriter out, ExprPrinter exprs, StmtPrinter stmts) {
    this.out = out;
    this.exprs = exprs;
    this.stmts = stmts;
  }

  void function(Function function) {
    if (function.async) {
      out.word("async");
    }
    out.word(function.generator ? "function*" : "function");
    out.space();
    if (function.name != null) {
      exprs.identifier(function.name);
    }
    parametersAndBody(function);
  }

  void arrow(Function function) {
    if (function.async) {
      modifier("async");
    }
    List<Expr> parameters = function.parameters;
    if (out.compact && parameters.size() == 1 && parameters.get(0) instanceof Expr.Identifier one) {
      exprs.identifier(one);
    } else {
      exprs.arguments(parameters);
    }
    out.infix("=>");
    if (function.body.size() == 1
        && function.directives.isEmpty()
        && function.body.get(0) instanceof Stmt.Return result
        && result.value != null) {
      exprs.printAt(ExprPrinter.Start.ARROW_BODY, result.value, Precedence.ASSIGN);
    } else {
      body(function);
    }
  }

  private void parametersAndBody(Function function) {
    exprs.arguments(function.parameters);
    out.space();
    body(function);
  }

  private void body(Function function) {
    boolean outer = exprs.inLoopHead;
    exprs.inLoopHead = false;
    out.openBrace();
    for (int i = 0; i < function.directives.size(); i++) {
      out.newline();
      stmts.directive(function.directives.get(i));
    }
    stmts.lines(function.body);
    out.closeBrace();
    exprs.inLoopHead = outer;
  }

  void classBody(ClassBody body) {
    modifier("class");
    if (body.name != null) {
      exprs.identifier(body.name);
      out.space();
    }
    if (body.parent != null) {
      modifier("extends");
      exprs.print(body.parent, Precedence.NEW);
      out.space();
    }
    out.openBrace();
    for (int i = 0; i < body.members.size(); i++) {
      out.newline();
      property(body.members.get(i), false);
    }
    out.closeBrace();
  }

  void object(List<Property> properties) {
    out.openBrace();
    for (int i = 0; i < properties.size(); i++) {
      if (i > 0) {
        out.symbol(',');
      }
      out.newline();
      property(properties.get(i), false);
    }
    out.closeBrace();
  }

  void pattern(List<Property> properties) {
    out.symbol('{');
    for (int i = 0; i < properties.size(); i++) {
      if (i > 0) {
        out.comma();
      }
      property(properties.get(i), true);
    }
    out.symbol('}');
  }

  private void property(Property property, boolean inPattern) {
    out.mark(property.start);
    if (property.isStatic || property.form == Property.Form.STATIC_BLOCK) {
      modifier("static");
    }
    switch (property.form) {
      case VALUE -> keyAndValue(property, inPattern);
      case SPREAD -> exprs.spread(requireNonNull(property.value));
      case FIELD -> field(property);
      case STATIC_BLOCK -> body(functionOf(property));
      default -> method(property);
    }
  }

  private void keyAndValue(Property property, boolean inPattern) {
    Expr value = requireNonNull(property.value);
    if (property.shorthand && !property.computed && property.key instanceof Literal.Str key) {
      Expr name = value instanceof Pattern.Default withDefault ? withDefault.target : value;
      if (name instanceof Expr.Identifier identifier
          && ExprPrinter.printedName(identifier).equals(key.value())) {
        exprs.print(value, Precedence.ASSIGN);
        return;
      }
      // Written out in full, this one key would set the prototype.
      key(property, !inPattern && key.value().equals(PROTO));
    } else {
      key(property, property.computed);
    }
    out.symbol(':');
    out.space();
    exprs.print(value, Precedence.ASSIGN);
  }

  private void field(Property property) {
    key(property, property.computed);
    if (property.value != null) {
      exprs.initializer(property.value);
    }
    out.semicolon();
  }

  private void method(Property property) {
    Function function = functionOf(property);
    if (property.form != Property.Form.METHOD) {
      modifier(property.form == Property.Form.GETTER ? "get" : "set");
    } else if (function.async) {
      modifier("async");
    }
    if (function.generator) {
      out.symbol('*');
    }
    key(property, property.computed);
    parametersAndBody(function);
  }

  private void key(Property property, boolean bracketed) {
    Expr key = requireNonNull(property.key);
    out.mark(key.start);
    if (bracketed) {
      out.symbol('[');
      exprs.print(key, Precedence.ASSIGN);
      out.symbol(']');
    } else if (key instanceof Literal.Str name && needsNoQuotes(name)) {
      out.word(name.value());
    } else if (key instanceof Literal.Num number && !isLiteral(number.value)) {
      out.string(Numbers.toString(number.value));
    } else {
      exprs.print(key, Precedence.ASSIGN);
    }
  }

  private boolean needsNoQuotes(Literal.Str key) {
    String name = key.value();
    return key.bare || (out.compact && (Spelling.isPlainName(name) || Spelling.isIndex(name)));
  }

  private static boolean isLiteral(double value) {
    return Double.isFinite(value) && Double.compare(value, 0.0) >= 0;
  }

  private void modifier(String word) {
    out.word(word);
    out.space();
  }

  private static Function functionOf(Property property) {
    return ((Expr.FunctionExpr) requireNonNull(property.value)).function;
  }
}
