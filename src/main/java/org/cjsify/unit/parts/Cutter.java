package org.cjsify.unit.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Scope;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.cjsify.js.module.Edits;
import org.cjsify.js.print.Printer;
import org.cjsify.js.print.Spans;
import org.cjsify.js.scope.Scopes;
import org.cjsify.source.ByteBuilder;
import org.cjsify.sourcemap.OffsetMap;
import org.jspecify.annotations.Nullable;

/** Writes the code of an ES module that has no import or export declaration left, in parts. */
public final class Cutter {
  /** How the code is made. */
  public enum Text {
    /** From the source, with edits. */
    COPIED,
    /** From the tree, for a reader. */
    PRINTED,
    MINIFIED
  }

  /**
   * What stands for a symbol in minified code. No key is spelled so, and so none is a shorthand.
   */
  private static final String PLACEHOLDER = "\\";

  private final Program program;
  private final Scopes scopes;
  private final Edits edits;
  private final Spans spans;
  private final Text text;
  private final Effects effects;
  private final Conditions conditions;
  private final HoleFinder finder;
  private final SymbolFacts facts;

  /** 1 if the first part holds the licences, which a copy leaves where they are. */
  private final int first;

  private final Parts parts;
  private Holes holes = Holes.NONE;

  public Cutter(Program program, Scopes scopes, SymbolTable symbols, Edits edits, Text text) {
    this.program = program;
    this.scopes = scopes;
    this.edits = edits;
    this.text = text;
    spans = edits.spans;
    effects = new Effects(symbols, null);
    conditions = new Conditions(symbols);
    finder = new HoleFinder(symbols, effects, conditions, edits, text);
    facts = new SymbolFacts(symbols, text == Text.MINIFIED);
    // The last part of a copy holds whatever follows its statements.
    if (text == Text.COPIED) {
      program.body.add(new Stmt.Empty());
    }
    first = text != Text.COPIED && !program.licences.isEmpty() ? 1 : 0;
    parts = new Parts(first + program.body.size());
  }

  /**
   * Appends the code to an empty buffer.
   *
   * @param defaultSymbol the symbol of a default export that is a function or class with no name
   */
  public void write(int defaultSymbol, ByteBuilder out, @Nullable OffsetMap map) {
    facts.learn(program, scopes);
    if (text == Text.MINIFIED) {
      for (Binding binding : scopes.top().bindings) {
        binding.printedName = binding.pinned || binding.symbol < 0 ? binding.name : PLACEHOLDER;
      }
    }
    if (first == 1) {
      parts.flags[0] = Parts.LICENCE;
      parts.symbol[0] = -1;
    }
    for (int i = first; i < parts.count; i++) {
      survey(i, program.body.get(i - first), defaultSymbol);
    }
    parts.firstHole[parts.count] = finder.found.all.size();
    if (text == Text.COPIED) {
      copy(out, map);
    } else {
      print(out, map);
    }
    parts.start[parts.count] = out.length();
    placeHoles(out, map);
  }

  private void survey(int part, Stmt stmt, int defaultSymbol) {
    parts.firstHole[part] = finder.found.all.size();
    parts.flags[part] = effects.of(stmt);
    parts.symbol[part] = -1;
    finder.locals = 0;
    spans.mark(stmt);
    if (text == Text.MINIFIED && parts.has(part, Parts.EFFECT | Parts.CONDITIONAL)) {
      finder.pureCalls.survey(stmt);
    }
    if (stmt instanceof Stmt.FunctionDecl declaration) {
      definition(part, stmt, declaration.function.name, Parts.FUNCTION, defaultSymbol);
      if (declaration.function.name == null) {
        facts.learnFunction(defaultSymbol, declaration.function);
      }
    } else if (stmt instanceof Stmt.ClassDecl declaration) {
      definition(part, stmt, declaration.body.name, Parts.CLASS, defaultSymbol);
    } else if (stmt instanceof Stmt.Var variables) {
      parts.flags[part] |= Parts.VARIABLES;
      finder.topLevelVariables(variables);
    } else if (part == 0 && !program.directives.isEmpty()) {
      // A directive before it may have no semicolon.
      finder.stmts(Js.stmts(stmt));
    } else {
      finder.stmt(stmt);
    }
    if (effects.hasUntakenConditions()) {
      parts.flags[part] |= Parts.EFFECT | Parts.CALLS;
    }
    parts.locals[part] = finder.locals;
  }

  private void definition(
      int part, Stmt stmt, Expr.@Nullable Identifier name, int kind, int defaultSymbol) {
    Binding binding = name == null ? null : name.binding;
    parts.symbol[part] = binding == null ? defaultSymbol : binding.symbol;
    if (binding == null) {
      parts.flags[part] |= kind | Parts.KEEPS_NAME | Parts.NAMELESS;
    } else {
      parts.flags[part] |= finder.keepsName(binding) ? kind | Parts.KEEPS_NAME : kind;
    }
    finder.definition(stmt, name);
  }

  private void print(ByteBuilder out, @Nullable OffsetMap map) {
    program.directives = List.of();
    Printer.Style style = text == Text.MINIFIED ? Printer.Style.COMPACT : Printer.Style.READABLE;
    Printer.print(program, style, out, map, spans);
    for (int i = first; i < parts.count; i++) {
      parts.head[i] = spans.start(program.body.get(i - first));
      parts.start[i] =
          i == first
              ? (first == 0 ? 0 : parts.head[i])
              : spans.end(program.body.get(i - first - 1));
    }
    if (text == Text.PRINTED && parts.count > first) {
      // A function or class must end its part, so the line end after the last one goes.
      out.truncate(spans.end(program.body.get(program.body.size() - 1)));
    }
  }

  /** Each statement is closed, since the linker may put anything after it. */
  private void copy(ByteBuilder out, @Nullable OffsetMap map) {
    int last = parts.count - 1;
    List<Edits.Edit> ends = new ArrayList<>(last);
    for (int i = 0; i < last; i++) {
      Stmt stmt = program.body.get(i);
      Edits.Edit end = edits.replace(stmt.end, stmt.end);
      boolean closed = parts.symbol[i] >= 0 || edits.byteAt(stmt.end - 1) == ';';
      end.before = closed ? "" : ";";
      ends.add(end);
    }
    edits.apply(out, map);
    for (int i = 0; i < last; i++) {
      parts.head[i] = edits.startInOutput(program.body.get(i).start);
      parts.start[i + 1] = ends.get(i).outputEnd();
    }
    parts.head[last] = out.length();
  }

  private void placeHoles(ByteBuilder out, @Nullable OffsetMap map) {
    holes = new Holes(finder.found.all.size());
    for (int i = 0; i < holes.count; i++) {
      FoundHoles.Hole hole = finder.found.all.get(i);
      Node node = hole.node();
      boolean printed = spans.isPrinted(node);
      int start = printed ? spans.start(node) : edits.startInOutput(node.start);
      int end = printed ? spans.end(node) : edits.endInOutput(node.end);
      switch (hole.flags() & Holes.KIND) {
        case Holes.KEYWORD -> end = keywordEnd(out, start);
        case Holes.NAMING_START, Holes.ANNOTATION -> end = start;
        case Holes.NAMING_END -> start = end;
        case Holes.BRANCH -> end = hole.until() == null ? end : spans.start(hole.until());
        default -> {
          if (map != null && !printed && node instanceof Expr.Identifier id) {
            map.setName(start, id.name);
          }
        }
      }
      holes.start[i] = start;
      holes.end[i] = end;
      holes.flags[i] = hole.flags();
      holes.operand[i] = hole.operand();
    }
  }

  private static int keywordEnd(ByteBuilder out, int start) {
    int end = start + (out.at(start) == 'c' ? "const" : "let").length();
    while (out.at(end) == ' ') {
      end++;
    }
    return end;
  }

  /** The result, once the code is written. */
  public ModuleBody body() {
    return new ModuleBody(parts, holes, conditions.all, localNames());
  }

  /** The names that the code declares itself, and that would hide a symbol that was given one. */
  public Set<String> pinnedNames() {
    return text == Text.MINIFIED ? finder.pinnedNames : Set.of();
  }

  private int[] localNames() {
    if (text == Text.MINIFIED) {
      return new int[0];
    }
    Set<String> names = new HashSet<>(finder.pinnedNames);
    addNames(scopes.top(), scopes.top().hasEval, names);
    int[] hashes = new int[names.size()];
    int count = 0;
    for (String name : names) {
      hashes[count++] = name.hashCode();
    }
    Arrays.sort(hashes);
    return hashes;
  }

  private static void addNames(Scope scope, boolean own, Set<String> names) {
    for (int i = 0; own && i < scope.bindings.size(); i++) {
      names.add(scope.bindings.get(i).name);
    }
    for (int i = 0; i < scope.children.size(); i++) {
      addNames(scope.children.get(i), true, names);
    }
  }
}
