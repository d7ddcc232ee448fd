package org.cjsify.js.ast;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement that only TypeScript has. Lowering leaves none, so no later stage meets one. */
public abstract class TypeScriptStmt extends Stmt {
  TypeScriptStmt(Kind kind) {
    super(kind);
  }

  /** A declaration that makes no code: a type, a signature, or one that says {@code declare}. */
  public static final class Erased extends TypeScriptStmt {
    public final List<String> names;

    /** Whether the names stand for values that something else supplies. */
    public final boolean ambient;

    /**
     * The const enums inside it, if it is a {@code declare namespace} or {@code declare global}.
     */
    public List<AmbientEnum> enums = List.of();

    public Erased(List<String> names, boolean ambient) {
      super(Kind.ERASED);
      this.names = names;
      this.ambient = ambient;
    }
  }

  /**
   * A const enum that has no object.
   *
   * @param prefix the namespaces round it, each followed by a dot
   * @param declaration its name and members
   */
  public record AmbientEnum(String prefix, EnumDecl declaration) {}

  /** One member of an enum. */
  public static final class EnumMember {
    public final Literal.Str name;
    public @Nullable Expr value;

    /** Whether its value had a type assertion, which makes it no constant to TypeScript. */
    public boolean asserted;

    public EnumMember(Literal.Str name) {
      this.name = name;
    }
  }

  /** {@code enum} or {@code const enum}. */
  public static final class EnumDecl extends TypeScriptStmt {
    public final Expr.Identifier name;
    public final List<EnumMember> members = new ArrayList<>();

    public EnumDecl(Expr.Identifier name) {
      super(Kind.TYPESCRIPT);
      this.name = name;
    }
  }

  /** A namespace that holds a value. {@code namespace A.B} is one inside another. */
  public static final class Namespace extends TypeScriptStmt {
    public final Expr.Identifier name;
    public final List<Stmt> body;

    public Namespace(Expr.Identifier name, List<Stmt> body) {
      super(Kind.TYPESCRIPT);
      this.name = name;
      this.body = body;
    }
  }

  /** {@code import name = A.B}, or {@code import name = require("x")}. */
  public static final class ImportAlias extends TypeScriptStmt {
    public final Expr.Identifier name;
    public final Expr value;

    public ImportAlias(Expr.Identifier name, Expr value) {
      super(Kind.TYPESCRIPT);
      this.name = name;
      this.value = value;
    }
  }

  /** {@code export = value}. */
  public static final class ExportAssignment extends TypeScriptStmt {
    public final Expr value;

    public ExportAssignment(Expr value) {
      super(Kind.TYPESCRIPT);
      this.value = value;
    }
  }
}
