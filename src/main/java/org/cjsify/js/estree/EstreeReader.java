package org.cjsify.js.estree;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Stmt;
import org.cjsify.source.Json;
import org.cjsify.source.Source;
import org.jspecify.annotations.Nullable;

/** Reads an ESTree program and its statements, in today's shapes and those of early esprima. */
public final class EstreeReader {
  private EstreeReader() {}

  /**
   * Converts a program, or a lone statement or expression.
   *
   * @param json the tree as {@link Json} read it
   * @param source the text that each {@code loc} refers to
   * @throws EstreeException if the tree is not valid
   */
  public static Program read(Object json, Source source) {
    Map<String, Object> fields = Json.object(json);
    if (fields == null) {
      throw new EstreeException("it is no object");
    }
    Tree top = new Tree(fields, source.lines());
    if (top.type().endsWith("Expression")) {
      Stmt statement = top.place(new Stmt.ExprStmt(ExpressionReader.expr(top)));
      return new Program(new ArrayList<>(List.of(statement)));
    }
    List<Tree> body = top.is("Program") ? top.children("body") : List.of(top);
    List<String> directives = directives(body);
    Program program = new Program(statements(body.subList(directives.size(), body.size())));
    program.directives = directives;
    return program;
  }

  /** The directives that open a body. Early trees do not mark them, so any lone string is one. */
  static List<String> directives(List<Tree> body) {
    List<String> directives = new ArrayList<>();
    for (Tree statement : body) {
      if (statement.raw("directive") instanceof String directive) {
        directives.add(directive);
      } else if (statement.is("ExpressionStatement")
          && statement.child("expression").raw("value") instanceof String text
          && text.matches("[\\w ]+")) {
        directives.add(text);
      } else {
        break;
      }
    }
    return directives;
  }

  static List<Stmt> statements(List<Tree> trees) {
    List<Stmt> statements = new ArrayList<>();
    for (Tree tree : trees) {
      statements.add(statement(tree));
    }
    return statements;
  }

  static Stmt statement(Tree tree) {
    return tree.place(unplaced(tree));
  }

  private static Stmt unplaced(Tree tree) {
    return switch (tree.type()) {
      case "EmptyStatement" -> new Stmt.Empty();
      case "DebuggerStatement" -> new Stmt.Debugger();
      case "ExpressionStatement" -> new Stmt.ExprStmt(expr(tree, "expression"));
      case "BlockStatement" -> block(tree);
      case "VariableDeclaration" -> variables(tree);
      case "FunctionDeclaration" -> new Stmt.FunctionDecl(MemberReader.function(tree));
      case "ClassDeclaration" -> new Stmt.ClassDecl(MemberReader.classBody(tree));
      case "IfStatement" -> conditional(tree);
      case "ForStatement" -> loop(tree);
      case "ForInStatement", "ForOfStatement" -> forEach(tree);
      case "WhileStatement" -> new Stmt.While(expr(tree, "test"), body(tree));
      case "DoWhileStatement" -> new Stmt.DoWhile(body(tree), expr(tree, "test"));
      case "ReturnStatement" -> new Stmt.Return(ExpressionReader.optional(tree, "argument"));
      case "ThrowStatement" -> new Stmt.Throw(expr(tree, "argument"));
      case "BreakStatement" -> new Stmt.Break(label(tree));
      case "ContinueStatement" -> new Stmt.Continue(label(tree));
      case "LabeledStatement" -> new Stmt.Labeled(tree.child("label").text("name"), body(tree));
      case "SwitchStatement" -> new Stmt.Switch(expr(tree, "discriminant"), cases(tree));
      case "TryStatement" -> attempt(tree);
      case "WithStatement" -> new Stmt.With(expr(tree, "object"), body(tree));
      default -> moduleStatement(tree);
    };
  }

  private static ModuleStmt moduleStatement(Tree tree) {
    ModuleStmt statement = ModuleReader.statement(tree);
    statement.attributes = ModuleReader.attributes(tree);
    return statement;
  }

  private static Expr expr(Tree tree, String key) {
    return ExpressionReader.expr(tree.child(key));
  }

  private static Stmt body(Tree tree) {
    return statement(tree.child("body"));
  }

  private static Stmt.Block block(Tree tree) {
    return tree.place(new Stmt.Block(statements(tree.children("body"))));
  }

  private static @Nullable String label(Tree tree) {
    Tree label = tree.optional("label");
    return label == null ? null : label.text("name");
  }

  private static Stmt variables(Tree tree) {
    Stmt.Keyword keyword =
        switch (tree.text("kind")) {
          case "var" -> Stmt.Keyword.VAR;
          case "let" -> Stmt.Keyword.LET;
          case "const" -> Stmt.Keyword.CONST;
          default -> throw tree.invalid("kind");
        };
    List<Stmt.Declarator> declarators = new ArrayList<>();
    for (Tree one : tree.children("declarations")) {
      declarators.add(new Stmt.Declarator(expr(one, "id"), ExpressionReader.optional(one, "init")));
    }
    if (declarators.isEmpty()) {
      throw tree.invalid("declarations");
    }
    return new Stmt.Var(keyword, declarators);
  }

  private static Stmt conditional(Tree tree) {
    Tree otherwise = tree.optional("alternate");
    return new Stmt.If(
        expr(tree, "test"),
        statement(tree.child("consequent")),
        otherwise == null ? null : statement(otherwise));
  }

  private static Stmt loop(Tree tree) {
    Tree init = tree.optional("init");
    Stmt first = null;
    if (init != null) {
      Node node = head(init);
      first = node instanceof Expr expr ? init.place(new Stmt.ExprStmt(expr)) : (Stmt) node;
    }
    Expr test = ExpressionReader.optional(tree, "test");
    return new Stmt.For(first, test, ExpressionReader.optional(tree, "update"), body(tree));
  }

  private static Stmt forEach(Tree tree) {
    boolean of = tree.is("ForOfStatement");
    Stmt.ForEach loop =
        new Stmt.ForEach(head(tree.child("left")), of, expr(tree, "right"), body(tree));
    loop.await = tree.flag("await");
    return loop;
  }

  private static Node head(Tree tree) {
    return tree.is("VariableDeclaration") ? statement(tree) : ExpressionReader.expr(tree);
  }

  private static List<Stmt.Case> cases(Tree tree) {
    List<Stmt.Case> cases = new ArrayList<>();
    for (Tree one : tree.children("cases")) {
      Expr test = ExpressionReader.optional(one, "test");
      Stmt.Case clause = new Stmt.Case(test, statements(one.children("consequent")));
      clause.start = one.start();
      cases.add(clause);
    }
    return cases;
  }

  private static Stmt attempt(Tree tree) {
    List<Tree> early = tree.children("handlers");
    Tree handler = early.isEmpty() ? tree.optional("handler") : early.get(0);
    Tree finalizer = tree.optional("finalizer");
    return new Stmt.Try(
        block(tree.child("block")),
        handler == null ? null : ExpressionReader.optional(handler, "param"),
        handler == null ? null : block(handler.child("body")),
        finalizer == null ? null : block(finalizer));
  }
}
