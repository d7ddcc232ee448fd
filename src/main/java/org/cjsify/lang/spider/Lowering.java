package org.cjsify.lang.spider;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;

/** Turns a checked file into a JavaScript tree. It joins the parts that do so, one for each job. */
final class Lowering {
  /** What one function of the output needs. */
  static final class Frame {
    private int liveTemporaries;
    private int temporaries;

    /** Whether its own code awaits. */
    boolean awaits;
  }

  final Checker.Facts facts;
  final OutputNames names;
  final ExpressionLowering expressions;
  final OperatorLowering operators;
  final ChainLowering chains;
  final FunctionLowering functions;
  final StatementLowering statements;
  final SwitchLowering switches;
  final ModuleLowering modules;

  private final Frame top = new Frame();
  private final List<String> temporaryNames = new ArrayList<>();
  private Frame frame = top;

  Lowering(Checker.Facts facts, Set<String> words) {
    this.facts = facts;
    names = new OutputNames(facts.scopes(), words);
    expressions = new ExpressionLowering(this);
    operators = new OperatorLowering(this);
    chains = new ChainLowering(this);
    functions = new FunctionLowering(this);
    statements = new StatementLowering(this);
    switches = new SwitchLowering(this);
    modules = new ModuleLowering(this);
  }

  /** The file as the body of a plain call, which gives it its own names and no {@code this}. */
  Program program(List<Statement> file) {
    List<Stmt> body = modules.file(file);
    leave(top, body);
    List<Stmt> program = names.outside;
    program.add(Js.statement(Js.call(Js.function(Js.exprs(), body))));
    return new Program(program);
  }

  Frame frame() {
    return frame;
  }

  boolean atTopLevel() {
    return frame == top;
  }

  /** Starts a function, and gives the frame to return to. */
  Frame enter() {
    Frame outer = frame;
    frame = new Frame();
    return outer;
  }

  /** Ends a function, and declares its temporaries in {@code body}. */
  void leave(Frame outer, List<Stmt> body) {
    if (frame.temporaries > 0) {
      body.add(0, Js.declareAll(temporaryNames.subList(0, frame.temporaries)));
    }
    frame = outer;
  }

  /** A variable that no expression lowered before the matching {@link #release} will touch. */
  String temporary() {
    int index = frame.liveTemporaries++;
    frame.temporaries = Math.max(frame.temporaries, index + 1);
    if (index == temporaryNames.size()) {
      temporaryNames.add(names.fresh("t"));
    }
    return temporaryNames.get(index);
  }

  void release() {
    frame.liveTemporaries--;
  }
}
