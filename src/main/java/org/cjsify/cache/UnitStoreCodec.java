package org.cjsify.cache;

import java.util.List;
import org.cjsify.unit.Unit;

/**
 * A layer of a {@link UnitStore} in a pack: whole units, then new stamps for old ones, then usages.
 */
final class UnitStoreCodec {
  private UnitStoreCodec() {}

  static TableWriter write(List<CachedUnit> whole, List<CachedUnit> restamped, List<Usage> usages) {
    TableWriter out = new TableWriter();
    for (CachedUnit cached : whole) {
      Unit unit = cached.unit();
      if (unit != null) {
        out.flag(true);
        out.string(cached.key);
        cached.inputs().write(out);
        out.wide(cached.serial);
        out.number(cached.weight);
        int start = out.beginSkippable();
        UnitCodec.write(unit, out);
        out.endSkippable(start);
      }
    }
    out.flag(false);
    out.number(restamped.size());
    for (CachedUnit cached : restamped) {
      out.string(cached.key);
      cached.inputs().write(out);
    }
    out.number(usages.size());
    for (Usage usage : usages) {
      out.string(usage.program);
      out.strings(usage.entries);
      out.strings(usage.keys);
    }
    return out;
  }

  static void read(TableReader in, Layer layer, UnitStore store) {
    while (in.flag()) {
      CachedUnit unit =
          new CachedUnit(
              in.string(), Inputs.read(in), in.wide(), in.number(), in.skippable(), layer);
      store.units.put(unit.key, unit);
      layer.weight += unit.weight;
    }
    for (int left = in.count(); left > 0; left--) {
      CachedUnit unit = store.units.get(in.string());
      Inputs inputs = Inputs.read(in);
      // Another build may have put a different unit under this key in between.
      if (unit != null && unit.inputs().sameContent(inputs)) {
        unit.restamp(inputs, layer);
      }
    }
    for (int left = in.count(); left > 0; left--) {
      Usage usage = new Usage(in.string(), in.strings(), in.strings());
      usage.layer = layer;
      store.usages.remove(usage.program);
      store.usages.put(usage.program, usage);
    }
  }
}
