package org.cjsify.cache;

import org.cjsify.source.Slice;
import org.cjsify.sourcemap.MapChunk;
import org.cjsify.unit.ScriptUnit;

/** A {@link ScriptUnit} in a pack: its text in the bulk, and all else in the table. */
final class ScriptCodec {
  private ScriptCodec() {}

  static long bulkBytes(ScriptUnit unit) {
    MapChunk map = unit.map();
    long mapped =
        map == null ? 0 : (long) map.mappings().length + map.contents().length + map.names().length;
    return mapped + unit.code().length;
  }

  static void write(ScriptUnit unit, TableWriter out) {
    out.slice(unit.code());
    out.number(unit.lineBreaks());
    MapChunk map = unit.map();
    out.flag(map != null);
    if (map != null) {
      writeMap(map, out);
    }
    out.number(unit.flags());
    UnitCodec.writeRequests(unit.requests(), out);
    LinkageCodec.write(unit.linkage(), out);
    UnitCodec.writeWarnings(unit.warnings(), out);
  }

  static ScriptUnit read(TableReader in) {
    Slice code = in.slice();
    int lineBreaks = in.number();
    MapChunk map = in.flag() ? readMap(in) : null;
    return new ScriptUnit(
        code,
        lineBreaks,
        map,
        in.number(),
        UnitCodec.readRequests(in),
        LinkageCodec.read(in),
        UnitCodec.readWarnings(in));
  }

  static void writeMap(MapChunk map, TableWriter out) {
    out.slice(map.mappings());
    out.number(map.lineBreaks());
    out.number(map.firstSourceAt());
    out.number(map.firstNameAt());
    out.number(map.lastSource());
    out.number(map.lastLine());
    out.number(map.lastColumn());
    out.number(map.lastName());
    out.strings(map.sources());
    out.numbers(map.ignored());
    out.slice(map.contents());
    out.slice(map.names());
    out.number(map.nameCount());
  }

  static MapChunk readMap(TableReader in) {
    return new MapChunk(
        /* mappings= */ in.slice(),
        /* lineBreaks= */ in.number(),
        /* firstSourceAt= */ in.number(),
        /* firstNameAt= */ in.number(),
        /* lastSource= */ in.number(),
        /* lastLine= */ in.number(),
        /* lastColumn= */ in.number(),
        /* lastName= */ in.number(),
        /* sources= */ in.strings(),
        /* ignored= */ in.numbers(),
        /* contents= */ in.slice(),
        /* names= */ in.slice(),
        /* nameCount= */ in.number());
  }
}
