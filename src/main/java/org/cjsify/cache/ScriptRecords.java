package org.cjsify.cache;

import java.util.Arrays;
import java.util.List;
import org.cjsify.unit.Request;
import org.cjsify.unit.ScriptUnit;

/** Scripts in a table that is not a store's. */
public final class ScriptRecords {
  private ScriptRecords() {}

  public static void write(ScriptUnit unit, TableWriter out) {
    ScriptCodec.write(unit, out);
  }

  public static ScriptUnit read(TableReader in) {
    return ScriptCodec.read(in);
  }

  public static void writeRequests(List<Request> requests, TableWriter out) {
    UnitCodec.writeRequests(requests, out);
  }

  public static List<Request> readRequests(TableReader in) {
    return UnitCodec.readRequests(in);
  }

  /** Compares their records, so that nothing which a unit holds can be overlooked. */
  public static boolean areEqual(ScriptUnit a, ScriptUnit b) {
    return Arrays.equals(bytesOf(a), bytesOf(b));
  }

  private static byte[] bytesOf(ScriptUnit unit) {
    TableWriter out = new TableWriter();
    write(unit, out);
    return out.table().add(out.bulk()).toArray();
  }
}
