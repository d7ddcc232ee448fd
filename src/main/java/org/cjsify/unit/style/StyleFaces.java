package org.cjsify.unit.style;

import java.util.List;
import java.util.Map;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.SourceKind;
import org.cjsify.unit.ScriptUnit;
import org.cjsify.unit.StyleUnit;
import org.cjsify.unit.UnitCompiler;
import org.cjsify.unit.UnitInput;
import org.cjsify.unit.UnitOptions;
import org.jspecify.annotations.Nullable;

/** Makes the ES modules that scripts get when they import stylesheets. Any thread may ask. */
public final class StyleFaces implements UnitInput.Neighbours {
  private final UnitCompiler compiler;
  private @Nullable ScriptUnit plain;

  public StyleFaces(UnitOptions options) {
    compiler = new UnitCompiler(options.unmapped());
  }

  synchronized ScriptUnit plain() {
    if (plain == null) {
      plain = ofNames("stylesheet", Map.of());
    }
    return plain;
  }

  ScriptUnit ofModule(String name, List<StyleUnit.Export> exports) {
    return ofNames(name, new ClassLists(exports).values());
  }

  /** Exports each name by itself, and all of them as the default. */
  public ScriptUnit ofNames(String module, Map<String, String> values) {
    ByteBuilder named = new ByteBuilder(64);
    ByteBuilder all = new ByteBuilder(64).add("export default {");
    int count = 0;
    for (Map.Entry<String, String> entry : values.entrySet()) {
      String name = entry.getKey();
      // As a plain key, __proto__ would set the object's prototype.
      boolean computed = name.equals("__proto__");
      all.add(count++ == 0 ? "" : ",").add(computed ? "[" : "").addQuoted(name);
      all.add(computed ? "]:" : ":").addQuoted(entry.getValue());
      if (!name.equals("default")) {
        named.add("var _").addDecimal(count).add('=').addQuoted(entry.getValue());
        named.add(";export{_").addDecimal(count).add(" as ").addQuoted(name).add("};\n");
      }
    }
    return compile(module, named.add(all.add("};").view()).toArray());
  }

  /** Exports a stylesheet's bundled text as the default. */
  public ScriptUnit ofText(String module, String css) {
    ByteBuilder code = new ByteBuilder(css.length() + 32).add("export default ").addQuoted(css);
    return compile(module, code.add(';').toArray());
  }

  private ScriptUnit compile(String name, byte[] code) {
    return compiler.compile(new UnitInput(name, code, null, true, false, SourceKind.MODULE, this));
  }

  /** A face has no map of its own to read. */
  @Override
  public byte @Nullable [] read(String name) {
    return null;
  }
}
