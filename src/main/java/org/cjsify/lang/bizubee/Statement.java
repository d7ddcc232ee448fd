package org.cjsify.lang.bizubee;

import java.util.List;
import org.cjsify.lang.bizubee.Expression.ClassOf;
import org.cjsify.lang.bizubee.Expression.Lambda;
import org.cjsify.lang.bizubee.Expression.Name;
import org.cjsify.lang.bizubee.Expression.Text;
import org.jspecify.annotations.Nullable;

/** A Bizubee statement. Every list of statements is a scope. */
sealed interface Statement {
  /** The byte offset of its first token. */
  int start();

  record Evaluate(int start, Expression value) implements Statement {}

  record Variables(int start, boolean constant, List<Variable> variables) implements Statement {}

  record DeclareFunction(int start, Name name, Lambda function) implements Statement {}

  record DeclareClass(int start, Name name, ClassOf definition) implements Statement {}

  /** An {@code if} with all its {@code else if} arms. */
  record If(int start, List<Arm> arms, @Nullable List<Statement> otherwise) implements Statement {}

  record While(int start, Expression test, List<Statement> body) implements Statement {}

  /** {@code for in}, or {@code for on} if it is {@code async}. */
  record For(int start, Expression target, boolean async, Expression subject, List<Statement> body)
      implements Statement {}

  /** A break or a continue, with the number of loops to leave first. */
  record Jump(int start, boolean continues, int levels) implements Statement {}

  /** Any return form; {@code mark} is the offset of its word or symbol. */
  record Return(int start, int mark, @Nullable Expression value, @Nullable Statement then)
      implements Statement {}

  record Throw(int start, Expression value) implements Statement {}

  record Try(
      int start, List<Statement> body, @Nullable Catch handler, @Nullable List<Statement> finalizer)
      implements Statement {}

  record Do(int start, List<Statement> body) implements Statement {}

  record Import(int start, List<Alias> names, @Nullable Name namespace, Text path)
      implements Statement {}

  /** An export of {@code names}, which the {@code declaration} declares if there is one. */
  record Export(int start, List<Alias> names, @Nullable Statement declaration)
      implements Statement {}

  /** {@code export default} of an expression; {@code mark} is the offset of {@code default}. */
  record ExportValue(int start, int mark, Expression value) implements Statement {}

  record Variable(Expression target, @Nullable Expression value) {}

  record Arm(int start, Expression test, List<Statement> body) {}

  record Catch(Expression target, List<Statement> body) {}

  /** A name in this file, and what other modules call it. */
  record Alias(Name local, Name external) {}
}
