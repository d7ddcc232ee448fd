package org.cjsify.unit;

import java.util.List;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Slice;

/**
 * A file that is used by its URL, such as an image.
 *
 * @param content its bytes, exactly as saved
 * @param mediaType such as {@code image/png}
 * @param siteName its path in a site, or empty if its URL is a {@code data:} one
 * @param script a module that exports the URL
 */
public record AssetUnit(Slice content, String mediaType, String siteName, ScriptUnit script)
    implements Unit {
  @Override
  public List<Request> requests() {
    return List.of();
  }

  @Override
  public List<Diagnostic> warnings() {
    return List.of();
  }

  /** The file as a {@code data:} URL, which is safe inside double quotes. */
  public String dataUrl() {
    return DataUrls.of(mediaType, content).toString();
  }
}
