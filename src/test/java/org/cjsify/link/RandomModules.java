package org.cjsify.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * A random graph of modules that log what they see of each other, for {@code run-programs.js}. It
 * has cycles, CommonJS, {@code export *}, names that clash, {@code await} and {@code import()}.
 */
public final class RandomModules {
  private static final List<String> EXPORTS = List.of("a", "b", "v", "f", "C", "copy", "default");

  private final Random random;
  private final int count;
  private final boolean[] commonJs;

  /** Modules from this one on import only each other and never await, so they can be required. */
  private final int requirable;

  /** Modules from 1 up to this one are only ever loaded by {@code import()}, so they may throw. */
  private final int lazy;

  private final boolean awaits;
  private final boolean cycles;

  private RandomModules(long seed) {
    random = new Random(seed);
    random.nextInt();
    count = 2 + random.nextInt(8);
    requirable = random.nextBoolean() ? count : 1 + random.nextInt(count);
    lazy = 1 + random.nextInt(Math.min(4, requirable));
    awaits = random.nextInt(3) == 0;
    cycles = random.nextBoolean();
    commonJs = new boolean[count];
    for (int i = 1; i < count; i++) {
      commonJs[i] = random.nextInt(5) == 0;
    }
  }

  /** The text of each file, by its name. The entry is {@code m0.mjs}. */
  public static Map<String, String> of(long seed) {
    RandomModules graph = new RandomModules(seed);
    Map<String, String> files = new LinkedHashMap<>();
    for (int i = 0; i < graph.count; i++) {
      files.put(graph.name(i), graph.commonJs[i] ? graph.commonJsModule(i) : graph.esModule(i));
    }
    return files;
  }

  private String name(int module) {
    return "m" + module + (commonJs[module] ? ".cjs" : ".mjs");
  }

  private String from(int module) {
    return "'./" + name(module) + "'";
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private boolean mayImport(int from, int to) {
    if (from >= requirable) {
      // Node refuses a cycle that passes through a require.
      return to > from || (cycles && to >= requirable && onlyEsFrom(requirable));
    }
    boolean isLazy = from > 0 && from < lazy;
    return (to > from || cycles) && (isLazy || to == 0 || to >= lazy);
  }

  private boolean onlyEsFrom(int first) {
    for (int i = first; i < count; i++) {
      if (commonJs[i]) {
        return false;
      }
    }
    return true;
  }

  private String commonJsModule(int self) {
    StringBuilder text = new StringBuilder("log('m" + self + "', typeof a, typeof f);\n");
    text.append("exports.a = 'a" + self + "'; exports.common" + self + " = 1;\n");
    for (int other = Math.max(requirable, self + 1); other < count; other++) {
      if (chance(2)) {
        text.append("log('required', require(" + from(other) + ").a);\n");
      }
    }
    return text.append(chance(3) ? putOff() : "").toString();
  }

  private String putOff() {
    return "putOff(() => import(" + from(random.nextInt(count)) + "));\n";
  }

  private String esModule(int self) {
    List<String> heads = new ArrayList<>();
    List<String> reads = new ArrayList<>(List.of("a", "b", "v"));
    List<String> statements = new ArrayList<>();
    for (int other = 0; other < count; other++) {
      if (mayImport(self, other) && random.nextInt(count) < 3) {
        heads.add(commonJs[other] ? importCommonJs(other, statements) : importEs(other, reads));
      }
    }
    Collections.shuffle(heads, random);
    boolean quiet = self > 0 && chance(3);
    if (quiet) {
      statements.clear();
    }
    declare(self, reads, statements);
    for (int n = quiet ? 0 : 1 + random.nextInt(4); n > 0; n--) {
      statements.add(effect(self, reads));
    }
    Collections.shuffle(statements, random);
    for (int other = 1; self == 0 && other < lazy; other++) {
      statements.add("putOff(() => import(" + from(other) + "))");
    }
    String end = chance(2) ? ";\n" : "\n";
    return String.join("\n", heads) + "\n" + String.join(end, statements) + "\n";
  }

  private String importCommonJs(int other, List<String> statements) {
    statements.add("log(x" + other + ", whole" + other + ".a)");
    // Node knows such names from the text, but a bundle only once the importer has run.
    String star = !cycles && chance(2) ? "export * from " + from(other) + ";" : "";
    return "import whole" + other + ", {a as x" + other + "} from " + from(other) + ";" + star;
  }

  private String importEs(int other, List<String> reads) {
    String export = pick(EXPORTS);
    String local = "x" + other;
    String use = export.equals("f") ? "(1)" : export.equals("C") ? ".tag" : "";
    switch (random.nextInt(6)) {
      case 0:
        return "import " + from(other) + ";";
      case 1:
        return "export * from " + from(other) + ";";
      case 2:
        return "export {" + export + " as passed" + other + "} from " + from(other) + ";";
      case 3:
        reads.add(chance(4) ? "show(" + local + ")" : local + "." + export + use);
        reads.add(local + ".bump()");
        return "import * as " + local + " from " + from(other) + ";";
      default:
        reads.add(local + use);
        reads.add("bump" + other + "()");
        return "import {"
            + export
            + " as "
            + local
            + ", bump as bump"
            + other
            + "} from "
            + from(other)
            + ";";
    }
  }

  private void declare(int self, List<String> reads, List<String> statements) {
    String own =
        pick(
            List.of("" + self, "'a" + self + "'", "'the text of m" + self + "'", "[" + self + "]"));
    statements.add("export const a = " + own);
    statements.add(pick(List.of("export let b = 10", "export let b", "export let {b = 5} = {}")));
    statements.add(pick(List.of("export var v = 1", "export {v}; for (var v of [1, 2]) {}")));
    statements.add("export function bump() { return b = (b | 0) + 1; }");
    statements.add(
        "const original = " + own + "; export const copy = original, only" + self + " = 1");
    String read = pick(reads).replace("show", "Boolean");
    statements.add(
        "export function f(depth) { const C = 1, f = 2; return depth ? "
            + read.replace("(1)", "(0)")
            + " : C + f; }");
    statements.add("export class C { static tag = 'C" + self + "'; static self = C; }");
    statements.add(
        pick(
            List.of(
                "export default 7", "export default 'of m" + self + "'", "export {b as default}")));
  }

  private String effect(int self, List<String> reads) {
    String label = "'m" + self + "'";
    int kind = random.nextInt(12);
    if (kind == 0) {
      return putOff();
    } else if (kind == 1) {
      return "log('name', attempt(() => Reflect.get(f, 'name') + Reflect.get(C, 'name')))";
    } else if (kind == 2 && self > 0 && self < lazy) {
      return "if (globalThis.log) throw " + label;
    } else if (kind < 6 && awaits && self < requirable) {
      return "log(" + label + ", await " + pick(List.of("1", "tick()", "Promise.resolve(2)")) + ")";
    }
    return "log("
        + label
        + ", attempt(() => "
        + pick(reads)
        + "), attempt(() => "
        + pick(reads)
        + "))";
  }
}
