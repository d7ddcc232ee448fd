package org.cjsify.js.lower;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.cjsify.builtin.BuiltIns;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Pattern;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.cjsify.js.parse.Goal;
import org.cjsify.js.parse.Parser;
import org.cjsify.source.Source;

/** Copies a helper into a file that cannot request it, such as one of a directory build. */
final class InlineHelper extends Rewriter {
  /** The file's own top-level names, which would hide the globals that the helper uses. */
  private final Set<String> hidden;

  private InlineHelper(Program program) {
    hidden = Trees.declaredBy(program.body);
    for (Stmt stmt : program.body) {
      if (stmt instanceof ModuleStmt.Import declaration) {
        for (ModuleStmt.Specifier specifier : declaration.specifiers) {
          hidden.add(specifier.local().name);
        }
        if (declaration.namespace != null) {
          hidden.add(declaration.namespace.name);
        }
      }
    }
  }

  /** The one function of a built-in module, under a new name and with no place in any source. */
  static Stmt declare(String module, String name, Program program) {
    Source text = Source.decode(module, requireNonNull(BuiltIns.read(module)));
    Stmt export = Parser.parse(text, Goal.MODULE).program().body.get(0);
    Stmt.FunctionDecl helper = (Stmt.FunctionDecl) Trees.declarationOf(export);
    helper.function.name = Js.id(name);
    return new InlineHelper(program).stmt(helper);
  }

  private static <T extends Node> T unplaced(T node) {
    return Node.at(node, Node.NOWHERE, Node.NOWHERE);
  }

  @Override
  public Expr expr(Expr expr) {
    if (expr instanceof Expr.Identifier name && isHiddenGlobal(name.name)) {
      return Js.member(Js.id("globalThis"), name.name);
    }
    if (expr instanceof Expr.Member member) {
      member.nameStart = Node.NOWHERE;
    }
    return super.expr(unplaced(expr));
  }

  /** Helpers write their own variables in lower case. */
  private boolean isHiddenGlobal(String name) {
    return Character.isUpperCase(name.charAt(0)) && hidden.contains(name);
  }

  @Override
  public Expr target(Expr target) {
    if (target instanceof Pattern.ObjectPattern pattern) {
      unplace(pattern.properties);
    } else if (target instanceof Expr.Member member) {
      member.nameStart = Node.NOWHERE;
    }
    return super.target(unplaced(target));
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    if (stmt instanceof Stmt.ForEach loop) {
      unplaced(loop.left);
    }
    return super.stmt(unplaced(stmt));
  }

  @Override
  public void block(Stmt.Block block) {
    super.block(unplaced(block));
  }

  @Override
  public void function(Function function) {
    if (function.name != null) {
      unplaced(function.name);
    }
    super.function(function);
  }

  @Override
  public void properties(List<Property> properties) {
    unplace(properties);
    super.properties(properties);
  }

  private static void unplace(List<Property> properties) {
    for (Property property : properties) {
      property.start = Node.NOWHERE;
      if (property.key != null) {
        unplaced(property.key);
      }
    }
  }
}
