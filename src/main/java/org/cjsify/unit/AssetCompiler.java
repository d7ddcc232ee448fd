package org.cjsify.unit;

import org.cjsify.lang.MediaTypes;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Rope;
import org.cjsify.source.Slice;
import org.cjsify.source.SourceKind;

/** Makes the {@link AssetUnit} of a file. */
public final class AssetCompiler {
  private AssetCompiler() {}

  public static AssetUnit compile(UnitInput input, UnitOptions options) {
    Slice content = Slice.of(input.bytes());
    String mediaType = MediaTypes.of(input.name());
    if (options.site() && input.query() != Query.INLINE) {
      String name = SiteNames.ofAsset(input.name(), input.bytes());
      String address = SiteNames.expression(options.base(), SiteNames.ASSETS, name);
      return new AssetUnit(
          content, mediaType, name, new SiteFaces(options).exporting(input.name(), address, false));
    }
    Slice url = DataUrls.of(mediaType, content);
    ByteBuilder literal = new ByteBuilder(url.length + 2).add('"').add(url).add('"');
    return new AssetUnit(content, mediaType, "", exporting(literal.view(), input, options));
  }

  /** A module that exports the value of {@code expression}, which stands for the given file. */
  public static ScriptUnit exporting(Slice expression, UnitInput file, UnitOptions options) {
    byte[] code = new Rope().add("module.exports = ").add(expression).add(";\n").toArray();
    UnitInput input =
        new UnitInput(
            file.name(), code, null, file.inPackage(), false, SourceKind.JSON, file.neighbours());
    return new UnitCompiler(options.unmapped()).compile(input);
  }
}
