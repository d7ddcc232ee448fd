package org.cjsify.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.cjsify.fs.Digest;
import org.cjsify.fs.Snapshot;
import org.cjsify.fs.Stamp;
import org.cjsify.js.ast.Operator;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Place;
import org.cjsify.source.Slice;
import org.cjsify.sourcemap.MapChunk;
import org.cjsify.unit.Linkage;
import org.cjsify.unit.Request;
import org.cjsify.unit.ScriptUnit;
import org.cjsify.unit.parts.Condition;
import org.cjsify.unit.parts.Holes;
import org.cjsify.unit.parts.ModuleBody;
import org.cjsify.unit.parts.Parts;
import org.cjsify.unit.parts.Symbol;
import org.junit.jupiter.api.Test;

class CodecTest {
  private static final ScriptUnit UNIT =
      new ScriptUnit(
          Slice.of("code"),
          Integer.MAX_VALUE,
          new MapChunk(
              Slice.of("AAAA"),
              1,
              -1,
              3,
              4,
              5,
              600_000,
              7,
              List.of("café.js", "日本.js"),
              List.of(1),
              Slice.of("null,null"),
              Slice.of("\"name\""),
              8),
          ScriptUnit.ES_MODULE | ScriptUnit.SCRIPT,
          List.of(new Request("./\ud800", Request.Kind.DYNAMIC_IMPORT, true, new Place(1, 2, 3))),
          new Linkage(
              List.of("a", ""),
              List.of(new Symbol(Symbol.Kind.IMPORT, "b", 9, "c", 1, new Place(4, 5, 6))),
              List.of(new Linkage.Export("d", 0)),
              List.of(0),
              List.of("*"),
              body()),
          List.of(
              new Diagnostic(Diagnostic.Severity.WARNING, "a.js", 7, 8, "odd", "x\n^"),
              Diagnostic.warning(null, "nowhere")));

  private static ModuleBody body() {
    Parts parts = new Parts(1);
    parts.head[0] = 1;
    parts.start[1] = 4;
    parts.firstHole[1] = 1;
    parts.flags[0] = Parts.CLASS;
    parts.symbol[0] = -1;
    parts.locals[0] = 3;
    Holes holes = new Holes(1);
    holes.start[0] = 2;
    holes.end[0] = 3;
    holes.flags[0] = Holes.MUST_BE_KEY;
    holes.operand[0] = -1;
    Condition leaf = new Condition(null, List.of(), -1, "!0");
    Condition not = new Condition(Operator.NOT, List.of(leaf), -1, "");
    return new ModuleBody(parts, holes, List.of(not), new int[] {Integer.MIN_VALUE, -2, 7});
  }

  @Test
  void aUnitComesBackTheSame() {
    TableWriter out = new TableWriter();
    UnitCodec.write(UNIT, out);
    assertThat(UnitCodec.read(new TableReader(out.table().toArray(), out.bulk().toArray())))
        .usingRecursiveComparison()
        .withComparatorForType(Comparator.comparing(Slice::toString), Slice.class)
        .isEqualTo(UNIT);
  }

  @Test
  void aMangledTableThatPassedItsChecksumFailsOnlyInTheExpectedWay() {
    Inputs inputs = new Inputs(new Snapshot(Stamp.NONE, new Digest(1, 2)), List.of());
    List<CachedUnit> units = List.of(new CachedUnit("a.js", inputs, UNIT, null));
    TableWriter out =
        UnitStoreCodec.write(
            units, units, List.of(new Usage("p", List.of("a.js"), List.of("a.js"))));
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < 5000; i++) {
      byte[] table = out.table().toArray();
      for (int n = random.nextInt(3); n >= 0; n--) {
        table[random.nextInt(table.length)] = (byte) random.nextInt();
      }
      UnitStore store = new UnitStore("");
      try {
        Layer layer = new Layer(new Pack("", 0, 0, 0, 0));
        UnitStoreCodec.read(new TableReader(table, out.bulk().toArray()), layer, store);
        refused += store.units.values().stream().anyMatch(unit -> unit.unit() == null) ? 1 : 0;
      } catch (IndexOutOfBoundsException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 4999);
  }

  @Test
  void anIndexIsReadOnlyIfItIsWholeAndThisProducts() {
    Index index = new Index();
    Pack pack = new Pack("0123456789abcdef", 1, 2, 0xFFFFFFFFL, 4);
    index.put(Index.Kind.UNITS, "fedcba9876543210", List.of(pack, pack));
    String json = IndexText.write(index, "mine");

    assertThat(IndexText.read(json, "mine").sections).isEqualTo(index.sections);
    assertThat(IndexText.read(json, "other").sections).isEmpty();
    assertThat(IndexText.read(json.replace(pack.id(), "../../../../../x"), "mine").sections)
        .isEmpty();
    for (int length = 0; length < json.length() - 1; length++) {
      assertThat(IndexText.read(json.substring(0, length), "mine").sections).isEmpty();
    }
  }
}
