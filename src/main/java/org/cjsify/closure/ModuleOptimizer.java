package org.cjsify.closure;

import java.util.List;
import java.util.Set;
import org.cjsify.closure.es5.Lowering;
import org.cjsify.closure.es5.Refusal;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.minify.Minifier;
import org.cjsify.js.parse.Goal;
import org.cjsify.js.parse.Parser;
import org.cjsify.js.print.Printer;
import org.cjsify.js.scope.Binder;
import org.cjsify.js.scope.Scopes;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Lines;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.cjsify.sourcemap.OffsetMap;
import org.cjsify.sourcemap.SourceMap;
import org.jspecify.annotations.Nullable;

/**
 * Takes one module's function through Closure Compiler. A module is compiled alone, so its result
 * is cached like any other, and one that Closure cannot read holds no other back.
 */
public final class ModuleOptimizer {
  /** The function is the argument of a call to this, so that Closure must keep it. */
  private static final String HOLDER = "$cjsify$module";

  private static final int HEAD = HOLDER.length() + 1;

  private final Code input;
  private final boolean minify;
  private final Source held;
  private final Program program;
  private final Scopes scopes;
  private @Nullable String defaultHolder;
  private Set<String> imports = Set.of();
  private List<String> libraries = List.of();

  /** The code must have offsets if it is to be lowered, since errors are placed by them. */
  public ModuleOptimizer(Code input, boolean minify) {
    this.input = input;
    this.minify = minify;
    ByteBuilder text = new ByteBuilder(input.text().length + HEAD + 1);
    text.add(HOLDER).add('(').add(input.text(), 0, input.text().length).add(')');
    held = Source.decode("", text.toArray());
    program = Parser.parseGenerated(held, Goal.SCRIPT).program();
    scopes = Binder.bind(held, program);
  }

  /** Makes the function or class that {@code variable} declares have the name "default". */
  public ModuleOptimizer namingDefault(String variable) {
    defaultHolder = variable;
    return this;
  }

  /** Says which of the function's free names stand for values of other modules. */
  public ModuleOptimizer importing(Set<String> names) {
    imports = names;
    return this;
  }

  /** The run-time libraries that the result calls. */
  public List<String> libraries() {
    return libraries;
  }

  /** The smaller of the input and its optimised form. Whatever Closure cannot do is left undone. */
  public Code compress() {
    try {
      Code result = throughClosure(Passes.OPTIMIZING);
      return result.text().length < input.text().length ? result : input;
    } catch (UnreadableException e) {
      return input;
    }
  }

  /**
   * The module in ES5 syntax, optimised too if asked. Unless it is minified, each declaration at
   * the top level of the function stays there under its own name, and may get others beside it.
   */
  public Code lower(boolean compress) throws UnreadableException {
    if (Survey.of(program.body).newer == null && defaultHolder == null) {
      // Printing also rewrites what the tree does not record, such as 0b11 and trailing commas.
      return compress ? compress() : print(program, null, null);
    }
    try {
      libraries = Lowering.rewrite(program.body, scopes, minify, defaultHolder, imports);
    } catch (Refusal e) {
      throw new UnreadableException(origin(e.offset()), String.valueOf(e.getMessage()));
    }
    return throughClosure(Passes.LOWERING);
  }

  private Code throughClosure(Passes passes) throws UnreadableException {
    boolean es5 = passes == Passes.LOWERING;
    Strictness.mark(program.body);
    ByteBuilder text = new ByteBuilder(held.bytes().length);
    OffsetMap toHeld = new OffsetMap(held.bytes().length / 4);
    Printer.print(new Program(program.body), Printer.Style.COMPACT, text, toHeld);
    Source script = Source.decode("", text.toArray());
    boolean mapped = input.offsets() != null;
    Compilation run = Compilation.start();
    Source output;
    try {
      output = run.compile(script, freeNames(), passes, mapped);
    } catch (UnreadableException e) {
      throw new UnreadableException(origin(toHeld.originalAt(e.offset())), e.reason());
    }
    Program result = reread(output);
    Trail trail = mapped ? new Trail(output.lines(), run.map(), script.lines(), toHeld) : null;
    Node newer = es5 ? Survey.of(result.body).newer : null;
    if (newer != null) {
      int at = trail == null ? UnreadableException.NOWHERE : trail.inHeld(newer.start);
      throw new UnreadableException(origin(at), "it has no ES5 form for this syntax");
    }
    return print(result, output, trail);
  }

  /** Closure's output as one holding call, with strictness restored. */
  private static Program reread(Source output) throws UnreadableException {
    Program result;
    try {
      result = Parser.parseGenerated(output, Goal.SCRIPT).program();
    } catch (SourceException e) {
      throw new UnreadableException(UnreadableException.NOWHERE, "its output does not parse");
    }
    Strictness.restore(result.body);
    return result;
  }

  private static Expr.FunctionExpr functionIn(Stmt holder) throws UnreadableException {
    if (holder instanceof Stmt.ExprStmt only
        && only.expr instanceof Expr.Call call
        && call.arguments.size() == 1
        && call.arguments.get(0) instanceof Expr.FunctionExpr function) {
      return function;
    }
    throw new UnreadableException(UnreadableException.NOWHERE, "its output is not a function");
  }

  /** Prints the function of {@code tree}, which is Closure's {@code output} if there is one. */
  private Code print(Program tree, @Nullable Source output, @Nullable Trail trail)
      throws UnreadableException {
    if (minify && output != null) {
      try {
        Minifier.minify(tree, Binder.bind(output, tree));
      } catch (SourceException e) {
        throw new UnreadableException(UnreadableException.NOWHERE, e.diagnostic().message());
      }
    }
    ByteBuilder out = new ByteBuilder(held.bytes().length);
    for (String licence : program.licences) {
      out.add(licence).add('\n');
    }
    OffsetMap printed = input.offsets() == null ? null : new OffsetMap(held.bytes().length / 4);
    Printer.Style style = minify ? Printer.Style.COMPACT : Printer.Style.READABLE;
    Printer.print(functionIn(tree.body.get(0)), style, out, printed);
    return new Code(out.toArray(), printed == null ? null : compose(printed, trail, out.length()));
  }

  private List<String> freeNames() {
    return scopes.free().stream().map(binding -> binding.name).toList();
  }

  private OffsetMap compose(OffsetMap printed, @Nullable Trail trail, int length) {
    OffsetMap first = input.offsets();
    OffsetMap composed = new OffsetMap(printed.size() + 1);
    for (int i = 0; first != null && i < printed.size(); i++) {
      int at = (trail == null ? printed.original(i) : trail.inHeld(printed.original(i))) - HEAD;
      int entry = first.entryAt(at);
      String name = entry >= 0 && first.generated(entry) == at ? first.name(entry) : null;
      if (name != null) {
        composed.add(printed.generated(i), first.original(entry), name);
      } else {
        composed.add(printed.generated(i), first.originalAt(at));
      }
    }
    composed.add(length - 1, OffsetMap.UNMAPPED);
    return composed;
  }

  private int origin(int inHeld) {
    OffsetMap first = input.offsets();
    return first == null ? UnreadableException.NOWHERE : first.originalAt(inHeld - HEAD);
  }

  /** The way from Closure's output, through the script that it was given, to the held text. */
  private record Trail(Lines output, SourceMap map, Lines script, OffsetMap toHeld) {
    int inHeld(int offset) {
      int line = output.lineOf(offset);
      SourceMap.Position from = map.find(line, output.columnOf(line, offset));
      return from == null
          ? OffsetMap.UNMAPPED
          : toHeld.originalAt(script.offsetOf(from.line(), from.column()));
    }
  }
}
