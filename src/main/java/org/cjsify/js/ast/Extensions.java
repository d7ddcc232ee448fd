package org.cjsify.js.ast;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a file holds beyond the JavaScript that browsers run, noted beside its tree for lowering.
 */
public final class Extensions {
  public final List<Element> elements = new ArrayList<>();
  public final IdentityHashMap<ClassBody, ClassNotes> classes = new IdentityHashMap<>(4);

  /** The {@code using} declarations, which the tree has as {@code const}, and if each awaits. */
  public final IdentityHashMap<Stmt.Var, Boolean> usings = new IdentityHashMap<>(4);

  /** The top-level names that are declared or imported as types. */
  public final Set<String> types = new HashSet<>();

  /** The top-level names that {@code declare} gives to values. */
  public final Set<String> ambients = new HashSet<>();

  public final List<TypeScriptStmt.AmbientEnum> ambientEnums = new ArrayList<>(0);

  public final Set<String> typeExports = new HashSet<>();
  public boolean exportsTypeStar;

  /** Whether the tree holds a {@link TypeScriptStmt}. */
  public boolean hasTypeScriptStatements;

  public boolean hasFields;

  /** Whether it says {@code export =}. */
  public boolean assignsExports;

  /** A JSX element or fragment. */
  public static final class Element {
    /** What stands for it in the tree, and has yet to be given its callee and arguments. */
    public final Expr.Call call = new Expr.Call(new Literal.Null(), new ArrayList<>());

    /** A string or a reference; null for a fragment. */
    public @Nullable Expr tag;

    public final List<Property> attributes = new ArrayList<>();
    public final List<Expr> children = new ArrayList<>();
  }

  /** What a class has that JavaScript's classes lack. */
  public static final class ClassNotes {
    public List<Expr> decorators = List.of();
    public final IdentityHashMap<Property, MemberNotes> members = new IdentityHashMap<>(4);
  }

  /** What a class member has that JavaScript's lack. */
  public static final class MemberNotes {
    public List<Expr> decorators = List.of();

    /** Whether this field says {@code accessor}. */
    public boolean accessor;

    /** Whether this field is declared or abstract, and is in the tree for its decorators alone. */
    public boolean erased;

    public final List<ParameterDecorator> parameterDecorators = new ArrayList<>(0);

    /** The parameters of this constructor that are properties too. */
    public final List<Expr.Identifier> parameterProperties = new ArrayList<>(0);
  }

  /**
   * A decorator of a parameter.
   *
   * @param index which parameter, from 0
   * @param decorator the expression after the {@code @}
   */
  public record ParameterDecorator(int index, Expr decorator) {}
}
