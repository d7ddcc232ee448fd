package org.cjsify.link.site;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.cjsify.link.reuse.DraftText;
import org.cjsify.link.reuse.Written;
import org.cjsify.link.splice.SplicedScript;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.Rope;
import org.cjsify.task.Workers;

/**
 * Makes the bytes of a site's files, as late as it can.
 *
 * @param extensions those of the hashed drafts, by their numbers
 */
record Joiner(SiteOptions.Maps maps, List<String> extensions) {
  /** Joins the drafts that have no texts yet. They are independent, so threads share them. */
  void joinNew(List<Draft> drafts) {
    List<Runnable> jobs = new ArrayList<>();
    for (Draft draft : drafts) {
      if (draft.written.texts.isEmpty()) {
        jobs.add(
            new Runnable() {
              @Override
              public void run() {
                join(draft.written);
              }
            });
      }
    }
    if (jobs.size() == 1) {
      jobs.get(0).run();
    } else {
      new Workers().runAll(jobs);
    }
  }

  private void join(Written written) {
    SplicedScript script = written.script;
    List<DraftText> texts = new ArrayList<>();
    for (BuiltFile file :
        script == null ? written.files : script.files(written.name, maps.of(written.name))) {
      // A map that is held inline has no name.
      if (texts.isEmpty() || !file.name().isEmpty()) {
        texts.add(new DraftText(file, extensions));
      }
    }
    written.texts = texts;
  }

  /** One of the texts of {@code written}, with a hash for each of its holes. */
  Supplier<Rope> filled(Written written, int index, List<String> hashes) {
    return new Supplier<>() {
      @Override
      public Rope get() {
        if (!written.texts.get(index).hasBytes()) {
          join(written);
        }
        return written.texts.get(index).fill(hashes);
      }
    };
  }
}
