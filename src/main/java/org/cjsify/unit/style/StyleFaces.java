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
  private final UnitOptions options;
  private final ScriptUnit plain;

  public StyleFaces(UnitOptions options) {
    this.options = options;
    plain = ofNames(Map.of());
  }

  ScriptUnit plain() {
    return plain;
  }

  ScriptUnit ofModule(List<StyleUnit.Export> exports) {
    return ofNames(new ClassLists(exports).values());
  }

  /** Exports each name by itself, and all of them as the default. */
  public ScriptUnit ofNames(Map<String, String> values) {
    return NamesFace.of(values, options);
  }

  /** Exports a stylesheet's bundled text as the default. */
  public ScriptUnit ofText(String module, String css) {
    ByteBuilder code = new ByteBuilder(css.length() + 32).add("export default ").addQuoted(css);
    byte[] text = code.add(';').toArray();
    return new UnitCompiler(options.unmapped())
        .compile(new UnitInput(module, text, null, true, false, SourceKind.MODULE, this));
  }

  /** A face has no map of its own to read. */
  @Override
  public byte @Nullable [] read(String name) {
    return null;
  }
}
