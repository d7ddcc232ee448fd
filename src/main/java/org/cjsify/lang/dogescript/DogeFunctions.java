package org.cjsify.lang.dogescript;

import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Property;
import org.cjsify.js.build.Js;
import org.cjsify.js.parse.Goal;
import org.cjsify.js.parse.Token;
import org.cjsify.source.Source;
import org.jspecify.annotations.Nullable;

/** Functions, classes and their members. */
abstract class DogeFunctions extends DogeOperators {
  private static final int NO_HEADER = -1;

  /** Where the header starts whose parameters or block JavaScript's rules will ask for next. */
  private int header = NO_HEADER;

  DogeFunctions(Source source, DogeLexer lexer, Goal goal, boolean topLevelAwait) {
    super(source, lexer, goal, topLevelAwait);
  }

  @Override
  protected final Expr primary() {
    if (doge.word().role != Word.Role.STATEMENT_OR_PREFIX || !opensBlock()) {
      return super.primary();
    }
    if (at(Word.CLASSY)) {
      return classExpression();
    }
    int start = lexer.start;
    Expr function = finish(new Expr.FunctionExpr(function()), start);
    functionEnd = lexer.previousEnd;
    return function;
  }

  private boolean opensBlock() {
    if (at(Word.NOTRLY) || !inPrefixPosition() || atStatementName()) {
      return false;
    }
    if (region.type == Region.Type.RESULT && doge.nextOnLine(lexer.end) == DogeLexer.LINE_END) {
      return false;
    }
    return !at(Word.ASINK) || doge.peekWord() == Word.SUCH || doge.peekWord() == Word.MUCH;
  }

  /** A function, from its {@code asink}, {@code such} or {@code much}. */
  final Function function() {
    int start = lexer.start;
    Function function = newFunction(eatWord(Word.ASINK), false);
    if (eatWord(Word.MUCH)) {
      header = start;
    } else {
      such(function);
      function.name = bindingName();
      beforeParameters(start);
    }
    functionRest(function, 0);
    return function;
  }

  private boolean eatWord(Word word) {
    if (!at(word)) {
      return false;
    }
    skipKeyword();
    return true;
  }

  /** Steps over {@code such} and any {@code lazy}, to the name. */
  private void such(Function function) {
    skipKeywordBeforeOperand();
    if (at(Word.LAZY) && doge.isFollowedByOtherThan("") && doge.peekWord() != Word.MUCH) {
      function.generator = true;
      skipKeyword();
    }
  }

  /** Steps over the {@code much} after a name, if there are parameters. */
  private void beforeParameters(int start) {
    if (!doge.onNewLine() && !eatWord(Word.MUCH)) {
      throw errorHere("expected 'much' before the parameters");
    }
    header = start;
  }

  @Override
  protected final void parameters(Function function) {
    int start = header;
    if (start == NO_HEADER) {
      super.parameters(function);
      return;
    }
    header = NO_HEADER;
    push(Region.Type.PARAMETERS);
    while (!doge.onNewLine()) {
      Expr parameter = bindingItem();
      function.parameters.add(parameter);
      if (parameter.kind == Kind.REST) {
        break;
      }
      if (!doge.onNewLine() && !eat(Token.COMMA) && !doge.blankBefore()) {
        throw unexpected();
      }
    }
    pop();
    header = start;
  }

  @Override
  protected final void openBody() {
    int start = header;
    if (start == NO_HEADER) {
      super.openBody();
    } else {
      header = NO_HEADER;
      openBlock(start);
    }
  }

  @Override
  protected final void classHead(ClassBody body, boolean needsName) {
    if (!at(Word.CLASSY)) {
      super.classHead(body, needsName);
      return;
    }
    int start = lexer.start;
    skipKeyword();
    if (!doge.onNewLine() && !at(Word.GROWS)) {
      body.name = bindingName();
    } else if (needsName) {
      throw source.error(keywordStart, keywordEnd, "this class needs a name");
    }
    if (onLine(Word.GROWS)) {
      skipKeywordBeforeOperand();
      push(Region.Type.HEADER);
      body.parent = heritage();
      pop();
    }
    header = start;
  }

  @Override
  protected final @Nullable Function memberHead(Property member, boolean inClass) {
    if (!inClass || !atMemberWord()) {
      return super.memberHead(member, inClass);
    }
    int start = lexer.start;
    Function method = newFunction(eatWord(Word.ASINK), false);
    Word word = doge.word();
    member.form =
        word == Word.GIT
            ? Property.Form.GETTER
            : word == Word.SIT ? Property.Form.SETTER : Property.Form.METHOD;
    member.isStatic |= word == Word.STAY;
    if (word == Word.MAKER) {
      member.key = value(Js.key("constructor"));
      header = start;
      return method;
    }
    if (word == Word.SUCH) {
      such(method);
    } else {
      skipKeywordBeforeOperand();
    }
    propertyKey(member, true);
    beforeParameters(start);
    return method;
  }

  private boolean atMemberWord() {
    if (at(Word.ASINK)) {
      return doge.peekWord() == Word.SUCH;
    }
    return (at(Word.SUCH) || doge.word().role == Word.Role.MEMBER)
        && doge.blankAfter()
        && !doge.isFollowedBy("(=;}");
  }
}
