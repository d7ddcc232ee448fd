package org.cjsify.closure;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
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
  private final Survey survey;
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
    survey = Survey.of(program.body);
  }

  /** The run-time libraries of Closure's that the result calls. */
  public List<String> libraries() {
    return libraries;
  }

  /** The smaller of the input and its optimised form. Whatever Closure cannot do is left undone. */
  public Code compress() {
    try {
      if (isSafeToOptimize(Strictness.mark(program.body, false))) {
        Code result = throughClosure(true, false);
        return result.text().length < input.text().length ? result : input;
      }
      return input;
    } catch (UnreadableException e) {
      return input;
    }
  }

  /** The module in ES5 syntax, optimised too if asked. */
  public Code lower(boolean compress) throws UnreadableException {
    if (survey.newer == null && !compress) {
      // Printing also rewrites what the tree does not record, such as 0b11 and trailing commas.
      return print(program, null, null);
    }
    boolean optimize = isSafeToOptimize(Strictness.mark(program.body, true)) && compress;
    if (survey.newer == null && !optimize) {
      return input;
    }
    new Workarounds().stmts(program.body);
    new BlockFunctions().stmts(program.body);
    try {
      return throughClosure(optimize, true);
    } catch (UnreadableException e) {
      if (!optimize) {
        throw e;
      }
      return survey.newer == null ? input : throughClosure(false, true);
    }
  }

  private boolean isSafeToOptimize(boolean strictnessIsAnchored) {
    return strictnessIsAnchored
        && !scopes.top().hasEval
        && !survey.fragile
        && !Hazards.in(program.body)
        && !survey.isTooDeepToOptimize();
  }

  private Code throughClosure(boolean optimize, boolean es5) throws UnreadableException {
    ByteBuilder text = new ByteBuilder(held.bytes().length);
    OffsetMap toHeld = new OffsetMap(held.bytes().length / 4);
    Printer.print(new Program(program.body), Printer.Style.COMPACT, text, toHeld);
    Source script = Source.decode("", text.toArray());
    boolean mapped = input.offsets() != null;
    ClosureRun run = new ClosureRun();
    Source output;
    try {
      output = run.compile(script, optimize, es5, mapped);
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
    Code code = print(result, output, trail);
    libraries = run.libraries();
    return code;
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
    // Lowering a tagged template declares its strings at the top of the script.
    List<Stmt> body = new ArrayList<>(result.body);
    Stmt holder = body.remove(body.size() - 1);
    Expr.FunctionExpr function = functionIn(holder);
    body.addAll(function.function.body);
    function.function.body = body;
    result.body = Js.stmts(holder);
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
