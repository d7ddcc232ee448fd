package org.cjsify.unit;

import java.util.List;
import org.cjsify.html.Mention;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Slice;

/**
 * A page of a site. Offsets count its bytes.
 *
 * @param content its bytes, exactly as saved
 * @param charset the name of the encoding in which text is added to it
 * @param headEnd where links to styles and chunks are added
 * @param mentions in rising order; the text of an address is the path that it names
 * @param requests one for each mention
 */
public record PageUnit(
    Slice content, String charset, int headEnd, List<Mention> mentions, List<Request> requests)
    implements Unit {
  @Override
  public List<Diagnostic> warnings() {
    return List.of();
  }

  @Override
  public ScriptUnit script() {
    return ScriptUnit.NO_CODE;
  }

  @Override
  public PageUnit page() {
    return this;
  }
}
