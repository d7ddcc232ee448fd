package org.cjsify.unit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cjsify.source.Slice;
import org.cjsify.unit.parts.Holes;
import org.cjsify.unit.parts.ModuleBody;
import org.cjsify.unit.parts.Parts;
import org.cjsify.unit.parts.Symbol;

/**
 * All of a script that the linker's decisions rest on. It reads no code but the licence, and asks
 * of offsets only which comes first. So units that differ in nothing else are linked alike.
 */
public final class Shape {
  private Shape() {}

  /** A unit with no mappings, no warnings, and of its code only the licence. */
  public static ScriptUnit withoutText(ScriptUnit unit) {
    return with(unit, unit.requests(), unit.linkage());
  }

  private static ScriptUnit with(ScriptUnit unit, List<Request> requests, Linkage linkage) {
    Parts parts = unit.linkage().body().parts();
    Slice code = unit.code();
    int licence = parts.count > 0 && parts.has(0, Parts.LICENCE) ? parts.start[1] : 0;
    Slice text = licence == 0 ? Slice.EMPTY : new Slice(code.array, code.offset, licence);
    return new ScriptUnit(text, 0, null, unit.flags(), requests, linkage, List.of());
  }

  /** The offsets at which the linker may cut a unit's code, in rising order and each once. */
  public static int[] cuts(ScriptUnit unit) {
    Parts parts = unit.linkage().body().parts();
    Holes holes = unit.linkage().body().holes();
    int[] all = new int[3 * parts.count + 2 * holes.count + 1];
    int count = 1;
    for (int part = 0; part < parts.count; part++) {
      all[count++] = parts.head[part];
      all[count++] = parts.start[part + 1];
      all[count++] = beforeSemicolon(parts, part);
    }
    System.arraycopy(holes.start, 0, all, count, holes.count);
    System.arraycopy(holes.end, 0, all, count + holes.count, holes.count);
    Arrays.sort(all);
    count = 1;
    for (int offset : all) {
      if (offset != all[count - 1]) {
        all[count++] = offset;
      }
    }
    return Arrays.copyOf(all, count);
  }

  /** Declarations are joined to their neighbours without their last byte. */
  private static int beforeSemicolon(Parts parts, int part) {
    return parts.start[part + 1] - (parts.has(part, Parts.VARIABLES) ? 1 : 0);
  }

  /** As {@link #withoutText}, with no places either, and each offset's index among the cuts. */
  public static ScriptUnit of(ScriptUnit unit, int[] cuts) {
    List<Request> requests = new ArrayList<>();
    for (Request each : unit.requests()) {
      requests.add(
          new Request(
              each.specifier(),
              each.kind(),
              each.optional(),
              each.guessed(),
              Symbol.NOWHERE,
              each.query()));
    }
    Linkage linkage = unit.linkage();
    List<Symbol> symbols = new ArrayList<>();
    for (Symbol each : linkage.symbols()) {
      symbols.add(
          new Symbol(
              each.kind(), each.name(), each.source(), each.text(), each.flags(), Symbol.NOWHERE));
    }
    ModuleBody body = linkage.body();
    ModuleBody ranked =
        new ModuleBody(
            ranked(body.parts(), cuts),
            ranked(body.holes(), cuts),
            body.conditions(),
            body.localNames());
    return with(
        unit,
        requests,
        new Linkage(
            linkage.globals(),
            symbols,
            linkage.exports(),
            linkage.stars(),
            linkage.types(),
            ranked));
  }

  private static Parts ranked(Parts parts, int[] cuts) {
    Parts ranked = new Parts(parts.count);
    for (int i = 0; i < parts.count; i++) {
      ranked.head[i] = Arrays.binarySearch(cuts, parts.head[i]);
      ranked.start[i + 1] = Arrays.binarySearch(cuts, parts.start[i + 1]);
      ranked.firstHole[i + 1] = parts.firstHole[i + 1];
      ranked.flags[i] = parts.flags[i];
      ranked.symbol[i] = parts.symbol[i];
      ranked.locals[i] = parts.locals[i];
    }
    return ranked;
  }

  private static Holes ranked(Holes holes, int[] cuts) {
    Holes ranked = new Holes(holes.count);
    for (int i = 0; i < holes.count; i++) {
      ranked.start[i] = Arrays.binarySearch(cuts, holes.start[i]);
      ranked.end[i] = Arrays.binarySearch(cuts, holes.end[i]);
      ranked.flags[i] = holes.flags[i];
      ranked.operand[i] = holes.operand[i];
    }
    return ranked;
  }
}
