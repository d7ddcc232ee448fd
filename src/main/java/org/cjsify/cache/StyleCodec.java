package org.cjsify.cache;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.css.Conditions;
import org.cjsify.sourcemap.MapChunk;
import org.cjsify.unit.StyleUnit;
import org.jspecify.annotations.Nullable;

/** A {@link StyleUnit} in a pack: its text in the bulk, and all else in the table. */
final class StyleCodec {
  private StyleCodec() {}

  static long bulkBytes(StyleUnit unit) {
    MapChunk map = unit.rules().map();
    long mapped = map == null ? 0 : (long) map.mappings().length + map.contents().length;
    return mapped + unit.rules().code().length + ScriptCodec.bulkBytes(unit.script());
  }

  static void write(StyleUnit unit, TableWriter out) {
    writeRules(unit.rules(), out);
    writeHeader(unit.header(), out);
    out.flag(unit.exports() != null);
    if (unit.exports() != null) {
      writeExports(unit.exports(), out);
    }
    out.flag(unit.inline());
    UnitCodec.writeRequests(unit.requests(), out);
    out.strings(unit.holders());
    writeLoads(unit.loads(), out);
    ScriptCodec.write(unit.script(), out);
    UnitCodec.writeWarnings(unit.warnings(), out);
  }

  static StyleUnit read(TableReader in) {
    return new StyleUnit(
        readRules(in),
        readHeader(in),
        in.flag() ? readExports(in) : null,
        in.flag(),
        UnitCodec.readRequests(in),
        in.strings(),
        readLoads(in),
        ScriptCodec.read(in),
        UnitCodec.readWarnings(in));
  }

  private static void writeRules(StyleUnit.Rules rules, TableWriter out) {
    out.slice(rules.code());
    out.number(rules.lineBreaks());
    out.flag(rules.map() != null);
    if (rules.map() != null) {
      ScriptCodec.writeMap(rules.map(), out);
    }
    out.number(rules.holes().size());
    for (StyleUnit.Hole hole : rules.holes()) {
      out.number(hole.offset());
      out.number(hole.line());
      out.number(hole.column());
      out.string(hole.url());
      out.number(hole.request());
    }
    out.flag(rules.blank());
    out.string(rules.layerOutline());
    out.flag(rules.anonymousLayer());
  }

  private static StyleUnit.Rules readRules(TableReader in) {
    return new StyleUnit.Rules(
        in.slice(),
        in.number(),
        in.flag() ? ScriptCodec.readMap(in) : null,
        readHoles(in),
        in.flag(),
        in.string(),
        in.flag());
  }

  private static List<StyleUnit.Hole> readHoles(TableReader in) {
    List<StyleUnit.Hole> holes = new ArrayList<>(0);
    for (int left = in.count(); left > 0; left--) {
      holes.add(
          new StyleUnit.Hole(in.number(), in.number(), in.number(), in.string(), in.number()));
    }
    return holes;
  }

  private static void writeHeader(StyleUnit.Header header, TableWriter out) {
    out.string(header.layers());
    out.number(header.imports().size());
    for (StyleUnit.Import rule : header.imports()) {
      out.string(rule.url());
      out.number(rule.request());
      writeOptional(rule.conditions().layer(), out);
      writeOptional(rule.conditions().supports(), out);
      out.string(rule.conditions().media());
    }
    out.number(header.namespaces().size());
    for (Map.Entry<String, String> namespace : header.namespaces().entrySet()) {
      out.string(namespace.getKey());
      out.string(namespace.getValue());
    }
  }

  private static StyleUnit.Header readHeader(TableReader in) {
    String layers = in.string();
    List<StyleUnit.Import> imports = new ArrayList<>(0);
    for (int left = in.count(); left > 0; left--) {
      imports.add(
          new StyleUnit.Import(
              in.string(),
              in.number(),
              new Conditions(readOptional(in), readOptional(in), in.string())));
    }
    Map<String, String> namespaces = new LinkedHashMap<>();
    for (int left = in.count(); left > 0; left--) {
      namespaces.put(in.string(), in.string());
    }
    return new StyleUnit.Header(layers, imports, namespaces);
  }

  private static void writeOptional(@Nullable String text, TableWriter out) {
    out.flag(text != null);
    if (text != null) {
      out.string(text);
    }
  }

  private static @Nullable String readOptional(TableReader in) {
    return in.flag() ? in.string() : null;
  }

  private static void writeExports(List<StyleUnit.Export> exports, TableWriter out) {
    out.number(exports.size());
    for (StyleUnit.Export export : exports) {
      out.string(export.name());
      out.string(export.value());
      out.number(export.composes().size());
      for (StyleUnit.Composed each : export.composes()) {
        out.string(each.name());
        out.flag(each.global());
        out.number(each.request());
      }
    }
  }

  private static List<StyleUnit.Export> readExports(TableReader in) {
    List<StyleUnit.Export> exports = new ArrayList<>();
    for (int left = in.count(); left > 0; left--) {
      exports.add(new StyleUnit.Export(in.string(), in.string(), readComposes(in)));
    }
    return exports;
  }

  private static List<StyleUnit.Composed> readComposes(TableReader in) {
    List<StyleUnit.Composed> composes = new ArrayList<>(0);
    for (int left = in.count(); left > 0; left--) {
      composes.add(new StyleUnit.Composed(in.string(), in.flag(), in.number()));
    }
    return composes;
  }

  private static void writeLoads(List<StyleUnit.Load> loads, TableWriter out) {
    out.number(loads.size());
    for (StyleUnit.Load load : loads) {
      out.string(load.folder());
      out.string(load.request());
      out.flag(load.fromImport());
      out.string(load.answer());
    }
  }

  private static List<StyleUnit.Load> readLoads(TableReader in) {
    List<StyleUnit.Load> loads = new ArrayList<>(0);
    for (int left = in.count(); left > 0; left--) {
      loads.add(new StyleUnit.Load(in.string(), in.string(), in.flag(), in.string()));
    }
    return loads;
  }
}
