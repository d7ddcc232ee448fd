package org.cjsify.lang.spider;

import java.util.List;
import org.cjsify.lang.spider.Term.Name;
import org.jspecify.annotations.Nullable;

/** A Spider statement. A body is always a {@link Block}, with or without braces in the source. */
sealed interface Statement {
  /** The byte offset of its first token. */
  int start();

  /** An expression, or a push as the call that it stands for. */
  record Evaluate(int start, Term value) implements Statement {}

  record Block(int start, List<Statement> body) implements Statement {}

  record Var(int start, List<Declarator> declarators) implements Statement {}

  record Declarator(Term target, @Nullable Term value) {}

  record Fn(int start, Name name, Term.Func function) implements Statement {}

  /** A {@code use}, with its groups spelt out. */
  record Use(int start, List<String> names) implements Statement {}

  record If(int start, List<Branch> branches, @Nullable Block otherwise) implements Statement {}

  record Branch(int start, Term test, Block body) {}

  /** A loop that starts with {@code while}, {@code until} or {@code do}. */
  record Loop(int start, Token word, Term test, Block body) implements Statement {}

  record For(
      int start, @Nullable Statement init, @Nullable Term test, @Nullable Term update, Block body)
      implements Statement {}

  record ForEach(int start, Term.Turns turns, Block body) implements Statement {}

  record Switch(int start, Term value, List<Clause> clauses) implements Statement {}

  /** A clause of a switch; {@code default} has no tests. */
  record Clause(int start, List<Term> tests, Block body) {}

  record Try(int start, Block body, @Nullable Catch handler, @Nullable Block finalizer)
      implements Statement {}

  record Catch(Name name, Block body) {}

  record Return(int start, @Nullable Term value) implements Statement {}

  record Throw(int start, Term value) implements Statement {}

  /** {@code break}, {@code continue}, {@code fallthrough} or {@code debugger}. */
  record Word(int start, Token word) implements Statement {}

  record Go(int start, Block body) implements Statement {}

  record Import(int start, Term.Str from, List<Imported> names) implements Statement {}

  /** One name of an import; {@code member} is the module's own name for it. */
  record Imported(Name local, Part part, String member) {
    /** What of a module a name stands for. */
    enum Part {
      MEMBER,
      WHOLE,
      DEFAULT
    }
  }

  /** {@code export} before a {@link Var} or a {@link Fn}. */
  record ExportDeclared(int start, Statement declaration, List<Exported> names)
      implements Statement {}

  /** An export of this file's names or, with {@code from}, of another module's. */
  record ExportNames(int start, List<Exported> names, Term.@Nullable Str from)
      implements Statement {}

  record Exported(Name local, Name external) {}

  record ExportAll(int start, Term.Str from) implements Statement {}

  record ExportDefault(int start, Name external, Term value) implements Statement {}
}
