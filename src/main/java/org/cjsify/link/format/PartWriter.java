package org.cjsify.link.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.bind.Reference;
import org.cjsify.link.bind.Variable;
import org.cjsify.link.select.Kept;
import org.cjsify.unit.parts.Holes;
import org.cjsify.unit.parts.Parts;
import org.cjsify.unit.parts.Symbol;
import org.jspecify.annotations.Nullable;

/** Adds the parts of one ES module to an outline, with their holes filled. */
final class PartWriter {
  private static final int NOT_A_SIMPLE_READ = Holes.KIND | Holes.SHORTHAND | Holes.TYPEOF;

  private final TopScope scope;
  private final LinkedModule module;
  private final Kept kept;
  private final Parts parts;
  private final Holes holes;
  private final boolean minify;

  /** Whether its variables are declared elsewhere, so that its declarations only assign. */
  private final boolean wrapped;

  /** The symbols whose namings have started and not ended. */
  private final Deque<Integer> namings = new ArrayDeque<>(1);

  /** The name in each hole that needs nothing else. Such a hole stays inside a range. */
  private final @Nullable Name[] names;

  /** The name that each symbol is read by, once it is known to be that simple. */
  private final @Nullable Name[] readAs;

  private int firstHole;
  private int currentHole;
  private Outline out;
  private int part;

  /** How far the module's code has been added, or passed over. */
  private int position;

  /** Where the last name ends that stays inside a range. Any hole within it is passed over. */
  private int namedUpTo;

  PartWriter(TopScope scope, LinkedModule module) {
    this.scope = scope;
    this.module = module;
    kept = scope.bundle.selection.of(module);
    parts = module.parts;
    holes = module.holes;
    minify = scope.bundle.options.minify();
    wrapped = scope.isWrapped(module);
    names = new Name[holes.count];
    readAs = new Name[module.symbols.size()];
    out = scope.newOutline();
  }

  /**
   * Adds a part.
   *
   * @param top where a function goes that cannot be declared under its own name
   */
  void write(int index, Outline to, Outline top) {
    part = index;
    out = to;
    position = parts.start[part];
    namedUpTo = position;
    firstHole = parts.firstHole[part];
    currentHole = firstHole;
    if (parts.has(part, Parts.FUNCTION)) {
      function(top);
    } else if (parts.has(part, Parts.CLASS)) {
      classDeclaration();
    } else if (minify && !wrapped && parts.has(part, Parts.VARIABLES)) {
      declarator();
    } else {
      rest(parts.firstHole[part], parts.start[part + 1]);
    }
  }

  private Name declaredName() {
    Variable variable = scope.bundle.graph.variable(module, parts.symbol[part]);
    Name name = scope.nameOf(variable, module);
    scope.names.noteDeclaration(name);
    note(name, variable.symbol.name());
    return name;
  }

  // function f() {}  →  var f$1 = function f() {};
  private void function(Outline top) {
    if (scope.keepsAnnotations()
        && minify
        && module.symbols.get(parts.symbol[part]).has(Symbol.NO_SIDE_EFFECTS)) {
      out.add("/*#__NO_SIDE_EFFECTS__*/");
    }
    if (!parts.has(part, Parts.KEEPS_NAME)) {
      rest(parts.firstHole[part], parts.start[part + 1]);
      return;
    }
    Name name = declaredName();
    Outline place = out;
    copyTo(parts.head[part], false);
    Outline text = place.another();
    out = text;
    rest(parts.firstHole[part], parts.start[part + 1]);
    Outline variable = place.another().add("var").add(name).add("=");
    addDefinition(text, variable).add(";").line();
    top.addItem(new Outline.IfRenamed(name, variable, null));
    place.addItem(new Outline.IfRenamed(name, null, text));
  }

  // class A {}  →  let A$1 = class A {};
  private void classDeclaration() {
    if (!wrapped && !parts.has(part, Parts.KEEPS_NAME)) {
      rest(parts.firstHole[part], parts.start[part + 1]);
      return;
    }
    Name name = declaredName();
    Outline place = out;
    copyTo(parts.head[part], false);
    Outline text = place.another();
    out = text;
    rest(parts.firstHole[part], parts.start[part + 1]);
    Outline assignment = place.another().add(wrapped ? "" : "let").add(name).add("=");
    addDefinition(text, assignment).add(";");
    place.addItem(wrapped ? assignment : new Outline.IfRenamed(name, assignment, text));
  }

  /** As the value of a property, one that has no name is called "default", as the language says. */
  private Outline addDefinition(Outline text, Outline to) {
    boolean nameless = parts.has(part, Parts.NAMELESS);
    return to.add(nameless ? "{default:" : "").addItem(text).add(nameless ? "}.default" : "");
  }

  // let a=1;let b=2;  →  var a=1,b=2;
  private void declarator() {
    int first = parts.firstHole[part];
    String keyword = "var";
    for (int hole = first; hole < parts.firstHole[part + 1]; hole++) {
      Reference filling = kept.fillings[hole];
      if ((holes.flags[hole] & Holes.KIND) == Holes.DECLARE && filling != null) {
        Variable variable = requireNonNull(filling.variable());
        if (variable.symbol.kind() == Symbol.Kind.LEXICAL
            && scope.bundle.selection.isEarly(variable)) {
          keyword = "let";
        }
      }
    }
    if (!out.joins(keyword)) {
      copyTo(holes.start[first], true);
    }
    out.declare(keyword);
    position = holes.end[first];
    rest(first + 1, parts.start[part + 1] - ";".length());
    out.declared(keyword);
  }

  private void rest(int from, int end) {
    int stop = parts.firstHole[part + 1];
    int locals = parts.locals[part];
    for (int hole = from; hole < stop; hole++) {
      if (holes.start[hole] < position || holes.start[hole] < namedUpTo) {
        continue;
      }
      Name name = (holes.flags[hole] & NOT_A_SIMPLE_READ) == 0 ? readAs[holes.operand[hole]] : null;
      if (name == null || kept.fillings[hole] == null) {
        currentHole = hole;
        fill(hole);
      } else {
        names[hole] = name;
        namedUpTo = holes.end[hole];
        name.uses++;
        name.lowestRank = locals > name.lowestRank ? locals : name.lowestRank;
      }
    }
    copyTo(end, false);
  }

  private void copyTo(int end, boolean mapsNext) {
    if (end > position || mapsNext) {
      out.addItem(new Outline.Range(module, position, end, mapsNext, names, firstHole));
    }
    position = end;
    firstHole = currentHole;
  }

  /** Passes over a hole, whose filling comes next. */
  private void replace(int hole) {
    copyTo(holes.start[hole], true);
    position = holes.end[hole];
  }

  private void fill(int hole) {
    int flags = holes.flags[hole];
    Reference filling = kept.fillings[hole];
    switch (flags & Holes.KIND) {
      case Holes.KEYWORD -> keyword(hole);
      case Holes.NAMING_START, Holes.NAMING_END -> naming(hole);
      case Holes.ANNOTATION -> {
        if (scope.keepsAnnotations() && !parts.has(part, Parts.EFFECT)) {
          copyTo(holes.start[hole], false);
          out.add(" /*#__PURE__*/");
        }
      }
      case Holes.BRANCH -> {
        if (filling != null) {
          replace(hole);
          out.add(
              (flags & Holes.STATEMENT) != 0 ? "{}" : (flags & Holes.CALL_HEAD) != 0 ? "(" : "0");
        }
      }
      default -> {
        if (filling != null) {
          symbol(hole, filling);
        }
      }
    }
  }

  // var {a} = b  →  0,{a} = b
  private void keyword(int hole) {
    if (wrapped) {
      copyTo(holes.start[hole], false);
      position = holes.end[hole];
      out.add((holes.flags[hole] & Holes.BEFORE_PATTERN) != 0 ? "0," : "");
    }
  }

  private void naming(int hole) {
    boolean starts = (holes.flags[hole] & Holes.KIND) == Holes.NAMING_START;
    // The start may have been dropped with a dead branch that ends at this same place.
    if (!starts && (namings.isEmpty() || namings.peek() != holes.operand[hole])) {
      return;
    }
    Variable variable = scope.bundle.graph.variable(module, holes.operand[hole]);
    if (starts) {
      namings.push(variable.index);
    } else {
      namings.pop();
    }
    copyTo(holes.start[hole], false);
    out.addItem(new Outline.Naming(scope.nameOf(variable, module), starts));
  }

  private void symbol(int hole, Reference reference) {
    int flags = holes.flags[hole];
    int kind = flags & Holes.KIND;
    Symbol symbol = module.symbols.get(holes.operand[hole]);
    Variable variable = reference.whole();
    boolean plain =
        variable != null
            && (kind == Holes.DECLARE
                || (!scope.isCalled(variable, module)
                    && (kind == Holes.READ || !isGuarded(flags, variable))));
    if (variable != null && plain) {
      plainName(hole, scope.nameOf(variable, module), symbol);
      return;
    }
    replace(hole);
    Outline text = out.another();
    if (kind == Holes.WRITE) {
      guardedTarget(reference, flags, text);
    } else {
      value(reference, flags, symbol, text);
    }
    if ((flags & Holes.SHORTHAND) != 0) {
      out.addKey(symbol.name()).add(":");
    } else if ((flags & Holes.STARTS_STATEMENT) != 0 && "(".equals(text.items.get(0))) {
      out.add(";");
    }
    for (Object item : text.items) {
      if (item instanceof Name name) {
        note(name, "");
      }
    }
    out.addItem(text);
  }

  private void plainName(int hole, Name name, Symbol symbol) {
    int flags = holes.flags[hole];
    boolean declares = (flags & Holes.KIND) == Holes.DECLARE;
    if (declares) {
      scope.names.noteDeclaration(name);
    }
    note(name, symbol.kind() == Symbol.Kind.MEMBER ? "" : symbol.name());
    if ((flags & (Holes.SHORTHAND | Holes.NO_VALUE)) == 0) {
      names[hole] = name;
      namedUpTo = holes.end[hole];
      name.uses++;
      if ((flags & Holes.KIND) == Holes.READ) {
        readAs[holes.operand[hole]] = name;
      }
      return;
    }
    replace(hole);
    if ((flags & Holes.SHORTHAND) != 0) {
      Outline key = out.another().addKey(symbol.name()).add(":");
      boolean same = !minify && symbol.name().equals(name.variable.symbol.name());
      out.addItem(same ? new Outline.IfRenamed(name, key, null) : key);
    }
    out.add(name);
    if ((flags & Holes.NO_VALUE) != 0 && scope.isChecked(name.variable)) {
      out.add("=void 0");
    }
  }

  private void note(Name name, String spelling) {
    if (minify) {
      name.lowestRank = Math.max(name.lowestRank, parts.locals[part]);
    } else {
      name.noteSpelling(module, spelling);
    }
  }

  private boolean isGuarded(int flags, Variable variable) {
    return (flags & Holes.READ_ONLY) != 0 || scope.bundle.mirrored.contains(variable);
  }

  // a = 1  →  ({get v(){return a}}).v = 1, which throws. A setter can check, or copy, the value.
  private void guardedTarget(Reference reference, int flags, Outline text) {
    scope.addValue(reference, module, text.add("(").add("{get v(){return")).add("}");
    Variable variable = reference.variable();
    if (variable != null && (flags & Holes.READ_ONLY) == 0) {
      scope.addValue(reference, module, text.add(",set v($1){")).add(";");
      if (scope.bundle.mirrored.contains(variable)) {
        text.add(scope.glue(module, "copy" + variable.index)).add("=");
      }
      text.add(scope.nameOf(variable, module)).add("=$1}");
    }
    text.add("}).v");
  }

  private void value(Reference reference, int flags, Symbol symbol, Outline text) {
    Variable variable = reference.variable();
    boolean losesThis =
        reference.property() != null
            && (flags & Holes.CALLEE) != 0
            && symbol.kind() != Symbol.Kind.MEMBER;
    boolean wrap =
        variable == null
            ? (flags & Holes.TIGHT) != 0 && !reference.literal().startsWith("\"")
            : losesThis || ((flags & Holes.AFTER_NEW) != 0 && scope.isCalled(variable, module));
    if (wrap) {
      scope.addValue(reference, module, text.add("(").add(losesThis ? "0," : "")).add(")");
    } else {
      scope.addValue(reference, module, text);
    }
  }
}
