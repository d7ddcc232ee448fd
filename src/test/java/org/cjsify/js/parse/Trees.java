package org.cjsify.js.parse;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.scope.Binder;
import org.cjsify.source.Limits;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;

/** What the tests of parsers share. */
public final class Trees {
  /** Fields that tell how or where something was written, and not what it means. */
  private static final Set<String> SPELLING =
      Set.of("start", "end", "nameStart", "parenthesized", "shorthand", "scope", "binding", "kind");

  private Trees() {}

  /** Parses and analyses {@code code}, so that every early error is thrown. */
  public static Parsed check(String code, Goal goal) {
    Source source = Source.of("a.js", code);
    Parsed parsed = Parser.parse(source, goal);
    Binder.bind(source, parsed.program());
    return parsed;
  }

  /** {@code LINE:COL message} for the error that {@code work} throws, or {@code accepted}. */
  public static String error(Runnable work) {
    try {
      work.run();
      return "accepted";
    } catch (SourceException e) {
      return e.diagnostic().line() + ":" + e.diagnostic().column() + " " + e.diagnostic().message();
    }
  }

  /** A text that is equal for two trees exactly when they mean the same. */
  public static String shape(Object tree) {
    if (tree instanceof Literal.Str text) {
      return "'" + text.value() + "'";
    } else if (tree instanceof List<?> items) {
      return items.stream()
          .filter(item -> !(item instanceof Stmt.Empty))
          .map(Trees::shape)
          .collect(Collectors.joining(", ", "[", "]"));
    } else if (tree instanceof ModuleStmt.Specifier specifier) {
      return specifier.local().name + " as " + shape(specifier.external());
    } else if (tree == null
        || tree instanceof Enum
        || tree.getClass().getPackage() != Node.class.getPackage()) {
      return String.valueOf(tree);
    }
    return Arrays.stream(tree.getClass().getFields())
        .filter(field -> !SPELLING.contains(field.getName()) && !field.getName().equals("NOWHERE"))
        .sorted(Comparator.comparing(Field::getName))
        .map(field -> field.getName() + "=" + shape(read(field, tree)))
        .collect(Collectors.joining(" ", tree.getClass().getSimpleName() + "(", ")"));
  }

  private static Object read(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field + " is public", e);
    }
  }

  /** Runs {@code work} on a stack of the size that builds have. */
  public static <T> T onDeepStack(Callable<T> work)
      throws InterruptedException, ExecutionException {
    FutureTask<T> task = new FutureTask<>(work);
    new Thread(null, task, "deep", Limits.STACK_BYTES).start();
    return task.get();
  }
}
