package org.cjsify.unit.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.cjsify.source.SourceKind;
import org.cjsify.unit.ScriptUnit;
import org.cjsify.unit.UnitCompiler;
import org.cjsify.unit.UnitInput;
import org.cjsify.unit.UnitOptions;
import org.jspecify.annotations.Nullable;

/** Makes the ES modules that a site's scripts get when they import something else. */
public final class Faces implements UnitInput.Neighbours {
  private final UnitCompiler compiler;

  public Faces(UnitOptions options) {
    compiler = new UnitCompiler(options.unmapped());
  }

  /**
   * A module whose default export is the value of {@code expression}.
   *
   * @param required whether that is what {@code require} gives too
   */
  public ScriptUnit exporting(String name, String expression, boolean required) {
    String code =
        required
            ? "const value = "
                + expression
                + ";\nexport {value as default, value as \"module.exports\"};\n"
            : "export default (" + expression + ");\n";
    return compiler.compile(
        new UnitInput(name, code.getBytes(UTF_8), null, true, false, SourceKind.MODULE, this));
  }

  /** The URLs in a face lead to built files, and so must not be taken for requests. */
  @Override
  public byte @Nullable [] read(String name) {
    return null;
  }
}
