package org.cjsify.js.parse;

import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Extensions;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Stmt;
import org.cjsify.source.Limits;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/**
 * The first layer of the parser: the token stream, the context and the errors. Each further layer
 * adds one part of the grammar, and they form one object because the parts call each other at every
 * step: {@link PatternParser}, {@link PrimaryParser}, {@link ExpressionParser}, {@link
 * FunctionParser}, {@link MemberParser}, {@link StatementParser} and {@link ModuleParser}. A
 * language of its own overrides the protected rules. TypeScript, JSX and decorators are read by
 * helpers that the rules call if they are set. Neither costs anything until its class is loaded.
 *
 * <p>Public because a dialect's class file names it for its constants, and Java 21 makes no
 * class-data archive of a class that names one out of its reach.
 */
public abstract class ParserState {
  // What the code being read may contain: the bits of context.
  protected static final int RETURN = 1;
  protected static final int AWAIT = 1 << 1;
  protected static final int YIELD = 1 << 2;
  protected static final int SUPER_PROPERTY = 1 << 3;
  protected static final int SUPER_CALL = 1 << 4;
  protected static final int NEW_TARGET = 1 << 5;
  protected static final int BREAK = 1 << 6;
  protected static final int CONTINUE = 1 << 7;

  // Where it stands: more bits of context.
  protected static final int TOP_LEVEL = 1 << 8;
  protected static final int INITIALIZER = 1 << 9;
  protected static final int STATIC_BLOCK = 1 << 10;

  // A function that may be a signature alone, in TypeScript.
  static final int MAY_LACK_BODY = 1 << 11;

  private static final int LONGEST_QUOTED_TOKEN = 40;

  protected final Source source;
  protected final Lexer lexer;
  protected int context;

  /** How many brackets and other nesting constructs are open. */
  protected int depth;

  int maxDepth = Limits.MAX_NESTING;

  /** The depth at which {@code in} ends an expression, in the head of a loop; else -1. */
  protected int noInDepth = -1;

  boolean strict;
  boolean module;

  /** Whether anything so far would be an error, or mean something else, in a module. */
  boolean sawScriptOnly;

  boolean sawAwaitName;
  Parsed.@Nullable Sloppy sloppy;
  int @Nullable [] topLevelAwait;

  /** Where this function last had these, which tells whether a parameter list holds one. */
  int lastYieldOrAwait = -1;

  int lastAwaitName = -1;

  /** Null where nothing may need lowering, not even decorators and {@code using}. */
  @Nullable Dialect dialect;

  @Nullable TypeScriptExpressions typeScript;
  @Nullable TypeScriptDeclarations declarations;
  @Nullable JsxParser jsx;
  @Nullable ClassExtensions classExtensions;
  @Nullable Extensions extensions;

  ParserState(Source source, Lexer lexer) {
    this.source = source;
    this.lexer = lexer;
  }

  protected final boolean at(int kind) {
    return lexer.kind == kind;
  }

  protected final boolean eat(int kind) {
    if (lexer.kind != kind) {
      return false;
    }
    lexer.next();
    return true;
  }

  protected final void expect(int kind) {
    if (lexer.kind != kind) {
      throw unexpected();
    }
    lexer.next();
  }

  /** Steps over an opening bracket. */
  protected void open(int kind) {
    enter();
    expect(kind);
  }

  /** Steps over a closing bracket. */
  protected void close(int kind) {
    depth--;
    expect(kind);
  }

  protected final void enter() {
    if (++depth > maxDepth) {
      throw errorHere(Limits.TOO_DEEP);
    }
  }

  protected final void leave() {
    depth--;
  }

  protected final boolean allows(int bits) {
    return (context & bits) != 0;
  }

  /** Steps over the {@code =} before a variable's, field's or parameter's value, if it is there. */
  protected boolean eatInitializer() {
    return eat(Token.ASSIGN);
  }

  /** Whether the token may extend the complete operand before it. */
  protected boolean continuesOperand() {
    return true;
  }

  /** Whether a statement may end before the current token. */
  protected boolean atStatementEnd() {
    return lexer.newlineBefore || at(Token.SEMICOLON) || at(Token.CLOSE_BRACE) || at(Token.END);
  }

  protected void endStatement() {
    if (!eat(Token.SEMICOLON) && !atStatementEnd()) {
      throw unexpected();
    }
  }

  /** Places {@code node} from {@code start} to the end of the previous token. */
  protected final <T extends Node> T finish(T node, int start) {
    node.start = start;
    node.end = lexer.previousEnd;
    return node;
  }

  /** Places {@code node} at the current token, and steps over that. */
  protected final <T extends Node> T take(T node) {
    node.start = lexer.start;
    node.end = lexer.end;
    lexer.next();
    return node;
  }

  protected SourceException unexpected() {
    if (lastAwaitName >= 0 && lastAwaitName + "await".length() == lexer.previousEnd) {
      return source.error(lastAwaitName, lexer.previousEnd, "'await' needs an async function");
    }
    return errorHere("unexpected " + describeToken());
  }

  private String describeToken() {
    if (at(Token.END)) {
      return "end of file";
    } else if (at(Token.STRING)) {
      return "string";
    } else if (at(Token.TEMPLATE)) {
      return "template";
    } else if (lexer.end - lexer.start > LONGEST_QUOTED_TOKEN) {
      return Token.isWord(lexer.kind) ? "name" : "token";
    }
    return "'" + source.text(lexer.start, lexer.end) + "'";
  }

  protected final SourceException errorHere(String message) {
    return source.error(lexer.start, lexer.end, message);
  }

  protected final SourceException error(Node node, String message) {
    return source.error(node.start, node.end, message);
  }

  /** Notes a construct that only sloppy code may have. */
  final void sloppyOnly(int start, int end, String what) {
    if (strict) {
      String where = module ? "an ES module" : "strict mode";
      throw source.error(start, end, what + " is not allowed in " + where);
    }
    noteSloppy(start, end, what);
  }

  final void noteSloppy(int start, int end, String what) {
    sawScriptOnly = true;
    if (sloppy == null) {
      sloppy = new Parsed.Sloppy(start, end, what);
    }
  }

  /** Whether {@code await} is an operator here. A file may prove to be a module at any depth. */
  protected final boolean allowsAwait() {
    return allows(AWAIT) || (module && allows(TOP_LEVEL));
  }

  /** Notes the {@code await} keyword that is the current token. */
  final void noteAwait() {
    lastYieldOrAwait = lexer.start;
    if (allows(TOP_LEVEL) && topLevelAwait == null) {
      topLevelAwait = new int[] {lexer.start, lexer.end};
    }
  }

  /** Whether anything was read that is noted beside the tree. */
  final boolean hasNotes() {
    return sawScriptOnly
        || extensions != null
        || lexer.sawHtmlComment
        || lexer.sawNotDecrement
        || lexer.comments.keptAny();
  }

  final Extensions extensions() {
    if (extensions == null) {
      extensions = new Extensions();
    }
    return extensions;
  }

  /** The reader of decorators, which is an error to ask for where they are not allowed. */
  abstract ClassExtensions classes();

  /** Notes, at the current token, syntax that only a module may have. */
  abstract void moduleOnly(String what);

  /** An expression without a comma. */
  protected abstract Expr assignment();

  protected abstract Expr expression();

  /** The name of a property, without brackets; a private one only if {@code inClass}. */
  abstract void propertyKey(Property property, boolean inClass);

  protected abstract Stmt statement();
}
