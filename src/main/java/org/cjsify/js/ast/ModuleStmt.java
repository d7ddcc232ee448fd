package org.cjsify.js.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An import or export declaration. */
public abstract class ModuleStmt extends Stmt {
  /** The keys and values after {@code with}, in turn. */
  public List<String> attributes = List.of();

  ModuleStmt(Kind kind) {
    super(kind);
  }

  /**
   * A local name and the other module's name for it. In an export with {@code from}, the local name
   * is that module's export, whatever its spelling, and is not bound.
   */
  public record Specifier(Expr.Identifier local, Literal.Str external) {}

  /** An import. A default import is a specifier whose external name is {@code default}. */
  public static final class Import extends ModuleStmt {
    public List<Specifier> specifiers;
    public Expr.@Nullable Identifier namespace;
    public Literal.Str from;

    public Import(
        List<Specifier> specifiers, Expr.@Nullable Identifier namespace, Literal.Str from) {
      super(Kind.IMPORT);
      this.specifiers = specifiers;
      this.namespace = namespace;
      this.from = from;
    }
  }

  /** An export of names in braces. */
  public static final class ExportList extends ModuleStmt {
    public List<Specifier> specifiers;
    public Literal.@Nullable Str from;

    public ExportList(List<Specifier> specifiers, Literal.@Nullable Str from) {
      super(Kind.EXPORT_LIST);
      this.specifiers = specifiers;
      this.from = from;
    }
  }

  /** {@code export * from}, or {@code export * as name from}. */
  public static final class ExportAll extends ModuleStmt {
    public Literal.@Nullable Str name;
    public Literal.Str from;

    public ExportAll(Literal.@Nullable Str name, Literal.Str from) {
      super(Kind.EXPORT_ALL);
      this.name = name;
      this.from = from;
    }
  }

  /** {@code export} before a variable, function or class declaration. */
  public static final class ExportDecl extends ModuleStmt {
    public Stmt declaration;

    public ExportDecl(Stmt declaration) {
      super(Kind.EXPORT_DECLARATION);
      this.declaration = declaration;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      declaration = rewriter.stmt(declaration);
    }
  }

  /** {@code export default}. */
  public static final class ExportDefault extends ModuleStmt {

    /** An expression, or a function or class declaration. */
    public Node value;

    public ExportDefault(Node value) {
      super(Kind.EXPORT_DEFAULT);
      this.value = value;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      value = value instanceof Expr expr ? rewriter.expr(expr) : rewriter.stmt((Stmt) value);
    }
  }
}
