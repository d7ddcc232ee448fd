package org.cjsify.cache;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Place;
import org.cjsify.source.Slice;
import org.cjsify.sourcemap.MapChunk;
import org.cjsify.unit.Linkage;
import org.cjsify.unit.Request;
import org.cjsify.unit.Unit;

/** A {@link Unit} in a pack: its text in the bulk, and all else in the table. */
final class UnitCodec {
  private static final Request.Kind[] REQUEST_KINDS = Request.Kind.values();
  private static final Linkage.Use[] USES = Linkage.Use.values();

  /** About what a unit takes in a table. */
  private static final int TABLE_BYTES = 128;

  private UnitCodec() {}

  /** About how many bytes the unit takes in a pack. */
  static int weight(Unit unit) {
    MapChunk map = unit.map();
    long mapped =
        map == null ? 0 : (long) map.mappings().length + map.contents().length + map.names().length;
    return (int) Math.min(mapped + unit.code().length + TABLE_BYTES, Integer.MAX_VALUE - 1);
  }

  static void write(Unit unit, TableWriter out) {
    out.slice(unit.code());
    out.number(unit.lineBreaks());
    MapChunk map = unit.map();
    out.flag(map != null);
    if (map != null) {
      writeMap(map, out);
    }
    out.number(unit.flags());
    writeRequests(unit.requests(), out);
    writeLinkage(unit.linkage(), out);
    writeWarnings(unit.warnings(), out);
  }

  static Unit read(TableReader in) {
    Slice code = in.slice();
    int lineBreaks = in.number();
    MapChunk map = in.flag() ? readMap(in) : null;
    return new Unit(
        code, lineBreaks, map, in.number(), readRequests(in), readLinkage(in), readWarnings(in));
  }

  private static void writeMap(MapChunk map, TableWriter out) {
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

  private static MapChunk readMap(TableReader in) {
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

  private static void writeRequests(List<Request> requests, TableWriter out) {
    out.number(requests.size());
    for (Request request : requests) {
      out.string(request.specifier());
      out.choice(request.kind());
      out.flag(request.optional());
      writePlace(request.place(), out);
    }
  }

  private static List<Request> readRequests(TableReader in) {
    int count = in.count();
    List<Request> requests = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      requests.add(new Request(in.string(), REQUEST_KINDS[in.number()], in.flag(), readPlace(in)));
    }
    return requests;
  }

  private static void writeLinkage(Linkage linkage, TableWriter out) {
    out.strings(linkage.exports());
    out.numbers(linkage.stars());
    out.number(linkage.imports().size());
    for (Linkage.Import taken : linkage.imports()) {
      out.number(taken.request());
      out.string(taken.name());
      out.choice(taken.use());
      out.string(taken.exportedAs());
      writePlace(taken.place(), out);
    }
  }

  private static Linkage readLinkage(TableReader in) {
    List<String> exports = in.strings();
    List<Integer> stars = in.numbers();
    int count = in.count();
    if (count == 0 && exports.isEmpty() && stars.isEmpty()) {
      return Linkage.NONE;
    }
    List<Linkage.Import> imports = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      imports.add(
          new Linkage.Import(
              in.number(), in.string(), USES[in.number()], in.string(), readPlace(in)));
    }
    return new Linkage(exports, imports, stars);
  }

  private static void writeWarnings(List<Diagnostic> warnings, TableWriter out) {
    out.number(warnings.size());
    for (Diagnostic warning : warnings) {
      String file = warning.file();
      out.flag(warning.isError());
      out.flag(file != null);
      if (file != null) {
        out.string(file);
      }
      out.number(warning.line());
      out.number(warning.column());
      out.string(warning.message());
      out.string(warning.excerpt());
    }
  }

  private static List<Diagnostic> readWarnings(TableReader in) {
    int count = in.count();
    List<Diagnostic> warnings = count == 0 ? List.of() : new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      warnings.add(
          new Diagnostic(
              in.flag() ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING,
              in.flag() ? in.string() : null,
              in.number(),
              in.number(),
              in.string(),
              in.string()));
    }
    return warnings;
  }

  private static void writePlace(Place place, TableWriter out) {
    out.number(place.line());
    out.number(place.column());
    out.number(place.length());
  }

  private static Place readPlace(TableReader in) {
    return new Place(in.number(), in.number(), in.number());
  }
}
