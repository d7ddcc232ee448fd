package org.cjsify.unit;

import java.util.List;
import org.cjsify.source.Diagnostic;

/**
 * A module that gives the URL of a site's worker or public file. Nothing is read or cached for it,
 * and the link writes its code.
 *
 * @param query what it gives: {@link Query#URL} for a public file, {@link Query#NONE} for a path
 *     that names no file of the site, or else one for a worker
 * @param publicName the public file's path in the site, or that other path, or empty
 * @param requests for a worker, its script
 */
public record AddressUnit(Query query, String publicName, List<Request> requests) implements Unit {
  @Override
  public List<Diagnostic> warnings() {
    return List.of();
  }

  @Override
  public ScriptUnit script() {
    return ScriptUnit.NO_CODE;
  }
}
