package org.cjsify.resolve;

import java.util.List;
import org.cjsify.fs.Fact;
import org.cjsify.fs.Folder;
import org.cjsify.source.Diagnostic;

/** The answer to a request, shared by the files of a folder, with the facts that it rests on. */
public final class Resolution {
  public final Folder from;
  public final String specifier;
  public final boolean imported;
  public final Outcome outcome;
  public final List<Fact> facts;

  /** What is wrong with the {@code package.json} files that it read. */
  public final List<Diagnostic> notes;

  /** Whether it took a package's {@code module}, where a {@code require} takes its {@code main}. */
  public boolean byModuleField;

  /** The number of the last build that used it. */
  int lastBuild;

  public Resolution(
      Folder from,
      String specifier,
      boolean imported,
      Outcome outcome,
      List<Fact> facts,
      List<Diagnostic> notes) {
    this.from = from;
    this.specifier = specifier;
    this.imported = imported;
    this.outcome = outcome;
    this.facts = facts;
    this.notes = notes;
  }

  /** Whether a later build may use it. One with notes is redone, so that they are given again. */
  public boolean isReusable() {
    return notes.isEmpty();
  }

  boolean restsOnStaleFact() {
    for (Fact fact : facts) {
      if (fact.isStale()) {
        return true;
      }
    }
    return false;
  }
}
