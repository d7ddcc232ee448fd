package org.cjsify.unit.style;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cjsify.js.print.Spelling;
import org.cjsify.js.print.StringLiterals;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Slice;
import org.cjsify.unit.Linkage;
import org.cjsify.unit.ScriptUnit;
import org.cjsify.unit.UnitOptions;
import org.cjsify.unit.parts.Holes;
import org.cjsify.unit.parts.ModuleBody;
import org.cjsify.unit.parts.Parts;
import org.cjsify.unit.parts.Symbol;

/**
 * Writes the ES module that exports a CSS module's names. Its parts are made directly, since
 * compiling its text would take longer than compiling the stylesheet.
 *
 * <pre>
 * var _1="box_x";                    exported as box
 * const _default = {"box":"box_x"};  exported as default
 * </pre>
 */
final class NamesFace {
  private static final String DEFAULT = "default";
  private static final int FLAGS = ScriptUnit.ES_MODULE | ScriptUnit.NODE_INTEROP;

  private final boolean minify;
  private final boolean es5;
  private final ByteBuilder code = new ByteBuilder(256);
  private final List<Symbol> symbols;
  private final List<Linkage.Export> exports;

  /** Each symbol has one part, whose holes are its keyword and its name. */
  private final Parts parts;

  private final Holes holes;

  private NamesFace(UnitOptions options, int variables) {
    minify = options.minify();
    es5 = options.es5();
    symbols = new ArrayList<>(variables);
    exports = new ArrayList<>(variables);
    parts = new Parts(variables);
    holes = new Holes(2 * variables);
  }

  /** Exports each name by itself, and all of them as the default. */
  static ScriptUnit of(Map<String, String> values, UnitOptions options) {
    int variables = values.size() + (values.containsKey(DEFAULT) ? 0 : 1);
    return new NamesFace(options, variables).write(values);
  }

  private ScriptUnit write(Map<String, String> values) {
    ByteBuilder object = new ByteBuilder(128).add('{');
    int count = 0;
    for (Map.Entry<String, String> entry : values.entrySet()) {
      String literal = literalOf(entry.getValue());
      addProperty(entry.getKey(), literal, count++ == 0 ? object : object.add(','));
      if (!entry.getKey().equals(DEFAULT)) {
        addString(entry.getKey(), "_" + count, literal);
      }
    }
    addDefault(object.add('}').toString());
    ModuleBody body = new ModuleBody(parts, holes, List.of(), ModuleBody.NONE.localNames());
    Linkage linkage = new Linkage(List.of(), symbols, exports, List.of(), List.of(), body);
    return new ScriptUnit(Slice.of(code.toArray()), 0, null, FLAGS, List.of(), linkage, List.of());
  }

  private String literalOf(String value) {
    ByteBuilder text = new ByteBuilder(value.length() + 2);
    if (minify) {
      StringLiterals.write(value, false, text);
    } else {
      text.addQuoted(value);
    }
    return text.toString();
  }

  private void addProperty(String key, String literal, ByteBuilder object) {
    if (key.equals("__proto__")) {
      // As a plain key it would set the object's prototype, and ES5 has no computed keys.
      object.add(es5 ? "get __proto__(){return" + literal + "}" : "[\"__proto__\"]:" + literal);
    } else {
      boolean bare = (minify || es5) && (Spelling.isPlainName(key) || Spelling.isIndex(key));
      object.add(bare ? key : literalOf(key)).add(':').add(literal);
    }
  }

  private void addString(String export, String name, String literal) {
    String constant = minify ? literal : "";
    int flags = minify ? Symbol.PRIMITIVE : 0;
    Symbol symbol = new Symbol(Symbol.Kind.VAR, name, -1, constant, flags, Symbol.NOWHERE);
    declare(export, symbol, "var ", name, "=", literal);
  }

  private void addDefault(String object) {
    Symbol.Kind kind = es5 ? Symbol.Kind.VAR : Symbol.Kind.LEXICAL;
    Symbol symbol = new Symbol(kind, DEFAULT, -1, "", 0, Symbol.NOWHERE);
    String keyword = es5 ? "var " : "const ";
    declare(DEFAULT, symbol, keyword, "_default", minify ? "=" : " = ", object);
  }

  private void declare(
      String export, Symbol symbol, String keyword, String name, String sign, String value) {
    int index = symbols.size();
    symbols.add(symbol);
    exports.add(new Linkage.Export(export, index));
    if (index > 0 && !minify) {
      code.add('\n');
    }
    parts.head[index] = code.length();
    addHole(2 * index, keyword, Holes.KEYWORD, -1);
    addHole(2 * index + 1, name, Holes.DECLARE, index);
    code.add(sign).add(value).add(';');
    parts.flags[index] = Parts.VARIABLES;
    parts.symbol[index] = -1;
    parts.start[index + 1] = code.length();
    parts.firstHole[index + 1] = 2 * index + 2;
  }

  private void addHole(int hole, String text, int kind, int operand) {
    holes.start[hole] = code.length();
    holes.end[hole] = code.add(text).length();
    holes.flags[hole] = kind;
    holes.operand[hole] = operand;
  }
}
