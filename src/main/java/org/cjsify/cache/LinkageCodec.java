package org.cjsify.cache;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cjsify.js.ast.Operator;
import org.cjsify.unit.Linkage;
import org.cjsify.unit.parts.Condition;
import org.cjsify.unit.parts.Holes;
import org.cjsify.unit.parts.ModuleBody;
import org.cjsify.unit.parts.Parts;
import org.cjsify.unit.parts.Symbol;

/** A script's {@link Linkage} in a pack's table. Offsets rise, so each is kept as a difference. */
final class LinkageCodec {
  private static final Symbol.Kind[] KINDS = Symbol.Kind.values();
  private static final Operator[] OPERATORS = Operator.values();

  private LinkageCodec() {}

  static void write(Linkage linkage, TableWriter out) {
    out.strings(linkage.globals());
    out.number(linkage.symbols().size());
    for (Symbol symbol : linkage.symbols()) {
      out.choice(symbol.kind());
      out.string(symbol.name());
      out.number(symbol.source());
      out.string(symbol.text());
      out.number(symbol.flags());
      if (symbol.kind() == Symbol.Kind.IMPORT) {
        UnitCodec.writePlace(symbol.place(), out);
      }
    }
    out.number(linkage.exports().size());
    for (Linkage.Export export : linkage.exports()) {
      out.string(export.name());
      out.number(export.symbol());
    }
    out.numbers(linkage.stars());
    out.strings(linkage.types());
    out.flag(linkage.body().parts().count > 0);
    if (linkage.body().parts().count > 0) {
      writeBody(linkage.body(), out);
    }
  }

  static Linkage read(TableReader in) {
    List<String> globals = in.strings();
    int count = in.count();
    List<Symbol> symbols = count == 0 ? List.of() : new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      Symbol.Kind kind = KINDS[in.number()];
      symbols.add(
          new Symbol(
              kind,
              in.string(),
              in.number(),
              in.string(),
              in.number(),
              kind == Symbol.Kind.IMPORT ? UnitCodec.readPlace(in) : Symbol.NOWHERE));
    }
    count = in.count();
    List<Linkage.Export> exports = count == 0 ? List.of() : new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      exports.add(new Linkage.Export(in.string(), in.number()));
    }
    return new Linkage(
        globals,
        symbols,
        exports,
        in.numbers(),
        in.strings(),
        in.flag() ? readBody(in) : ModuleBody.NONE);
  }

  private static void writeBody(ModuleBody body, TableWriter out) {
    Parts parts = body.parts();
    out.number(parts.count);
    for (int i = 0; i < parts.count; i++) {
      out.number(parts.head[i] - parts.start[i]);
      out.number(parts.start[i + 1] - parts.start[i]);
      out.number(parts.firstHole[i + 1] - parts.firstHole[i]);
      out.number(parts.flags[i]);
      out.number(parts.symbol[i]);
      out.number(parts.locals[i]);
    }
    Holes holes = body.holes();
    out.number(holes.count);
    for (int i = 0; i < holes.count; i++) {
      out.number(holes.start[i] - (i == 0 ? 0 : holes.start[i - 1]));
      out.number(holes.end[i] - holes.start[i]);
      out.number(holes.flags[i]);
      out.number(holes.operand[i]);
    }
    writeConditions(body.conditions(), out);
    out.number(body.localNames().length);
    for (int hash : body.localNames()) {
      out.number(hash);
    }
  }

  private static ModuleBody readBody(TableReader in) {
    Parts parts = new Parts(in.count());
    for (int i = 0; i < parts.count; i++) {
      parts.head[i] = parts.start[i] + in.number();
      parts.start[i + 1] = parts.start[i] + in.number();
      parts.firstHole[i + 1] = parts.firstHole[i] + in.number();
      parts.flags[i] = in.number();
      parts.symbol[i] = in.number();
      parts.locals[i] = in.number();
    }
    Holes holes = new Holes(in.count());
    int start = 0;
    for (int i = 0; i < holes.count; i++) {
      start += in.number();
      holes.start[i] = start;
      holes.end[i] = start + in.number();
      holes.flags[i] = in.number();
      holes.operand[i] = in.number();
    }
    List<Condition> conditions = readConditions(in, Condition.MAX_DEPTH);
    int[] localNames = new int[in.count()];
    for (int i = 0; i < localNames.length; i++) {
      localNames[i] = in.number();
    }
    return new ModuleBody(parts, holes, conditions, localNames);
  }

  private static void writeConditions(List<Condition> conditions, TableWriter out) {
    out.number(conditions.size());
    for (Condition condition : conditions) {
      Operator operator = condition.operator();
      out.flag(operator != null);
      if (operator != null) {
        out.choice(operator);
      }
      writeConditions(condition.operands(), out);
      out.number(condition.symbol());
      out.string(condition.literal());
    }
  }

  private static List<Condition> readConditions(TableReader in, int depth) {
    int count = in.count();
    List<Condition> conditions = count == 0 ? List.of() : new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      Objects.checkIndex(depth, Condition.MAX_DEPTH + 1);
      conditions.add(
          new Condition(
              in.flag() ? OPERATORS[in.number()] : null,
              readConditions(in, depth - 1),
              in.number(),
              in.string()));
    }
    return conditions;
  }
}
