package org.cjsify.unit;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.cjsify.source.SourceKind;
import org.jspecify.annotations.Nullable;

/** Makes the ES modules that a site's scripts get when they import something else. */
public final class SiteFaces implements UnitInput.Neighbours {
  private final UnitCompiler compiler;

  public SiteFaces(UnitOptions options) {
    compiler = new UnitCompiler(options.unmapped());
  }

  /**
   * A module whose default export is the value of {@code expression}.
   *
   * @param required whether CommonJS modules ask for it, and so get the bare value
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
