package org.cjsify.js.estree;

import java.util.List;
import java.util.Locale;
import org.cjsify.js.ast.Escapes;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Stmt;
import org.cjsify.source.ByteBuilder;
import org.jspecify.annotations.Nullable;

/** Writes a parsed program and its statements as ESTree JSON. */
public final class EstreeWriter {
  /** Says where nodes came from. */
  public interface Locator {
    /** The JSON of the {@code loc} of a node at these offsets, or null if it has none. */
    @Nullable String locate(int start, int end);
  }

  private final TreeOutput out;
  private final ExpressionWriter expressions;
  private final MemberWriter members;

  private EstreeWriter(TreeOutput out) {
    this.out = out;
    expressions = new ExpressionWriter(out, this);
    members = expressions.members();
  }

  /** The {@code value} of a regular expression or BigInt is null, as ESTree allows. */
  public static byte[] write(Program program, Locator locator) {
    ByteBuilder json = new ByteBuilder(1 << 16);
    TreeOutput out = new TreeOutput(json, locator);
    out.open("Program").text("sourceType", program.module ? "module" : "script");
    new EstreeWriter(out).body(program.directives, program.body);
    out.close();
    return json.toArray();
  }

  void body(List<String> directives, List<Stmt> body) {
    out.openList("body");
    for (String directive : directives) {
      out.open("ExpressionStatement").text("directive", directive);
      out.key("expression").open("Literal").text("value", Escapes.cook(directive)).close();
      out.close();
    }
    statements(body);
  }

  private void statements(List<Stmt> body) {
    for (Stmt statement : body) {
      statement(statement);
    }
    out.closeList();
  }

  /** Writes a field that may hold an expression, a statement or nothing. */
  void child(String key, @Nullable Node node) {
    out.key(key);
    if (node instanceof Stmt statement) {
      statement(statement);
    } else {
      expressions.expr((Expr) node);
    }
  }

  private void statement(Stmt node) {
    switch (node.kind) {
      case EMPTY -> out.open("EmptyStatement", node);
      case DEBUGGER -> out.open("DebuggerStatement", node);
      case EXPRESSION ->
          wrap("ExpressionStatement", node, "expression", ((Stmt.ExprStmt) node).expr);
      case RETURN -> wrap("ReturnStatement", node, "argument", ((Stmt.Return) node).value);
      case THROW -> wrap("ThrowStatement", node, "argument", ((Stmt.Throw) node).value);
      case BLOCK -> block((Stmt.Block) node);
      case VAR -> variables((Stmt.Var) node);
      case FUNCTION_DECLARATION ->
          members.function("FunctionDeclaration", node, ((Stmt.FunctionDecl) node).function);
      case CLASS_DECLARATION ->
          members.classBody("ClassDeclaration", node, ((Stmt.ClassDecl) node).body);
      case IF -> conditional((Stmt.If) node);
      case FOR -> loop((Stmt.For) node);
      case FOR_EACH -> forEach((Stmt.ForEach) node);
      case WHILE -> {
        wrap("WhileStatement", node, "test", ((Stmt.While) node).test);
        child("body", ((Stmt.While) node).body);
      }
      case DO_WHILE -> {
        wrap("DoWhileStatement", node, "body", ((Stmt.DoWhile) node).body);
        child("test", ((Stmt.DoWhile) node).test);
      }
      case WITH -> {
        wrap("WithStatement", node, "object", ((Stmt.With) node).object);
        child("body", ((Stmt.With) node).body);
      }
      case BREAK -> labelled("BreakStatement", node, ((Stmt.Break) node).label);
      case CONTINUE -> labelled("ContinueStatement", node, ((Stmt.Continue) node).label);
      case LABELED -> {
        labelled("LabeledStatement", node, ((Stmt.Labeled) node).label);
        child("body", ((Stmt.Labeled) node).body);
      }
      case SWITCH -> choice((Stmt.Switch) node);
      case TRY -> attempt((Stmt.Try) node);
      default -> new ModuleWriter(out, this).statement((ModuleStmt) node);
    }
    out.close();
  }

  /** Opens a node, and writes its first field. */
  void wrap(String type, Node node, String key, @Nullable Node child) {
    out.open(type, node);
    child(key, child);
  }

  private void block(Stmt.Block node) {
    out.open("BlockStatement", node);
    body(List.of(), node.body);
  }

  private void labelled(String type, Stmt node, @Nullable String label) {
    wrap(type, node, "label", label == null ? null : new Expr.Identifier(label));
  }

  private void variables(Stmt.Var node) {
    out.open("VariableDeclaration", node)
        .text("kind", node.keyword.name().toLowerCase(Locale.ROOT));
    out.openList("declarations");
    for (Stmt.Declarator one : node.declarators) {
      out.open(
          "VariableDeclarator", one.target.start, (one.value == null ? one.target : one.value).end);
      child("id", one.target);
      child("init", one.value);
      out.close();
    }
    out.closeList();
  }

  private void conditional(Stmt.If node) {
    wrap("IfStatement", node, "test", node.test);
    child("consequent", node.then);
    child("alternate", node.otherwise);
  }

  private void loop(Stmt.For node) {
    wrap("ForStatement", node, "init", node.init instanceof Stmt.ExprStmt s ? s.expr : node.init);
    child("test", node.test);
    child("update", node.update);
    child("body", node.body);
  }

  private void forEach(Stmt.ForEach node) {
    wrap(node.of ? "ForOfStatement" : "ForInStatement", node, "left", node.left);
    child("right", node.right);
    child("body", node.body);
    if (node.of) {
      out.flag("await", node.await);
    }
  }

  private void choice(Stmt.Switch node) {
    wrap("SwitchStatement", node, "discriminant", node.subject);
    out.openList("cases");
    for (Stmt.Case clause : node.cases) {
      int end = clause.body.isEmpty() ? clause.start : clause.body.get(clause.body.size() - 1).end;
      out.open("SwitchCase", clause.start, end);
      child("test", clause.test);
      out.openList("consequent");
      statements(clause.body);
      out.close();
    }
    out.closeList();
  }

  private void attempt(Stmt.Try node) {
    wrap("TryStatement", node, "block", node.body);
    out.key("handler");
    if (node.handler == null) {
      out.none();
    } else {
      out.open("CatchClause");
      child("param", node.parameter);
      child("body", node.handler);
      out.close();
    }
    child("finalizer", node.finalizer);
  }
}
