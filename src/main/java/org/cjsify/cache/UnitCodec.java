package org.cjsify.cache;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Place;
import org.cjsify.unit.AssetUnit;
import org.cjsify.unit.PageUnit;
import org.cjsify.unit.Query;
import org.cjsify.unit.Request;
import org.cjsify.unit.ScriptUnit;
import org.cjsify.unit.StandaloneUnit;
import org.cjsify.unit.StyleUnit;
import org.cjsify.unit.Unit;

/** A {@link Unit} in a pack: a number for its kind, and then what that kind's codec writes. */
final class UnitCodec {
  private static final int SCRIPT = 0;
  private static final int STANDALONE = 1;
  private static final int ASSET = 2;
  private static final int STYLE = 3;
  private static final int PAGE = 4;

  private static final Request.Kind[] REQUEST_KINDS = Request.Kind.values();
  private static final Query[] QUERIES = Query.values();

  /** About what a unit takes in a table. */
  private static final int TABLE_BYTES = 128;

  private UnitCodec() {}

  /** About how many bytes the unit takes in a pack. */
  static int weight(Unit unit) {
    return (int) Math.min(bulkBytes(unit) + TABLE_BYTES, Integer.MAX_VALUE - 1);
  }

  private static long bulkBytes(Unit unit) {
    if (unit instanceof StandaloneUnit file) {
      return (long) file.code().length + (file.map() == null ? 0 : file.map().length);
    }
    if (unit.style() != null) {
      return StyleCodec.bulkBytes(unit.style());
    }
    if (unit.page() != null) {
      return unit.page().content().length;
    }
    long content = unit instanceof AssetUnit asset ? asset.content().length : 0;
    return content + ScriptCodec.bulkBytes(unit.script());
  }

  static void write(Unit unit, TableWriter out) {
    if (unit instanceof ScriptUnit script) {
      out.number(SCRIPT);
      ScriptCodec.write(script, out);
    } else if (unit instanceof StandaloneUnit file) {
      out.number(STANDALONE);
      writeStandalone(file, out);
    } else if (unit instanceof AssetUnit asset) {
      out.number(ASSET);
      out.slice(asset.content());
      out.string(asset.mediaType());
      out.string(asset.siteName());
      ScriptCodec.write(asset.script(), out);
    } else if (unit instanceof StyleUnit style) {
      out.number(STYLE);
      StyleCodec.write(style, out);
    } else if (unit instanceof PageUnit page) {
      out.number(PAGE);
      PageCodec.write(page, out);
    } else {
      throw new IllegalArgumentException("no codec for " + unit.getClass());
    }
  }

  /** Throws {@link IndexOutOfBoundsException} for a malformed record. */
  static Unit read(TableReader in) {
    return switch (in.number()) {
      case SCRIPT -> ScriptCodec.read(in);
      case STANDALONE ->
          new StandaloneUnit(in.slice(), in.flag() ? in.slice() : null, readWarnings(in));
      case ASSET -> new AssetUnit(in.slice(), in.string(), in.string(), ScriptCodec.read(in));
      case STYLE -> StyleCodec.read(in);
      case PAGE -> PageCodec.read(in);
      default -> throw new IndexOutOfBoundsException("unknown kind of unit");
    };
  }

  private static void writeStandalone(StandaloneUnit file, TableWriter out) {
    out.slice(file.code());
    out.flag(file.map() != null);
    if (file.map() != null) {
      out.slice(file.map());
    }
    writeWarnings(file.warnings(), out);
  }

  static void writeRequests(List<Request> requests, TableWriter out) {
    out.number(requests.size());
    for (Request request : requests) {
      out.string(request.specifier());
      out.choice(request.kind());
      out.flag(request.optional());
      out.flag(request.guessed());
      writePlace(request.place(), out);
      out.choice(request.query());
    }
  }

  static List<Request> readRequests(TableReader in) {
    int count = in.count();
    List<Request> requests = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      requests.add(
          new Request(
              in.string(),
              REQUEST_KINDS[in.number()],
              in.flag(),
              in.flag(),
              readPlace(in),
              QUERIES[in.number()]));
    }
    return requests;
  }

  static void writeWarnings(List<Diagnostic> warnings, TableWriter out) {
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

  static List<Diagnostic> readWarnings(TableReader in) {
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

  static void writePlace(Place place, TableWriter out) {
    out.number(place.line());
    out.number(place.column());
    out.number(place.length());
  }

  static Place readPlace(TableReader in) {
    return new Place(in.number(), in.number(), in.number());
  }
}
