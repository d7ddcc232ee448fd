package org.cjsify.js.ast;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A whole file. */
public final class Program {
  public List<Stmt> body;

  /** The directives before the body, as they are written, without their quotes. */
  public List<String> directives = List.of();

  /** Whether it is an ES module, and so strict. */
  public boolean module;

  /** Comments that must survive minifying, whole and with their delimiters, in source order. */
  public final List<String> licences = new ArrayList<>();

  /** Whether it was written in TypeScript, where a re-exported name may be a type. */
  public boolean typeScript;

  /** For the variable of each top-level enum, its constant members: number or string literals. */
  public Map<String, Map<String, Expr>> enums = Map.of();

  /** The names that it exports as types only. */
  public Set<String> typeExports = Set.of();

  /** Whether it has {@code export type *}, and so may export a type of any name. */
  public boolean exportsTypeStar;

  /** The value of TypeScript's {@code export =}. */
  public @Nullable Expr assignedExport;

  public Program(List<Stmt> body) {
    this.body = body;
  }

  public boolean importsOrExports() {
    for (Stmt stmt : body) {
      if (stmt instanceof ModuleStmt) {
        return true;
      }
    }
    return false;
  }
}
