package org.cjsify.build;

import org.cjsify.builtin.BuiltIns;
import org.cjsify.js.parse.Goal;
import org.cjsify.js.parse.Parser;
import org.cjsify.js.scope.Binder;
import org.cjsify.source.Resources;
import org.cjsify.source.Source;
import org.cjsify.task.Task;
import org.jspecify.annotations.Nullable;

/**
 * Loads the parser and opens the product's jar on the core that is idle until the first file has
 * been read. A build with no cache is sure to need both.
 */
final class HeadStart extends Task {
  private static boolean taken;

  private HeadStart() {}

  /** Starts it, or gives null if this JVM has had its head start. */
  static synchronized @Nullable HeadStart take() {
    if (taken) {
      return null;
    }
    taken = true;
    HeadStart task = new HeadStart();
    task.start("cjsify-head-start");
    return task;
  }

  @Override
  protected void work() {
    Source source = Source.of("", "var a = b('c', function (d) { return d.e + 1; });");
    Binder.bind(source, Parser.parse(source, Goal.DETECT).program());
    Resources.find(BuiltIns.class, "version.txt");
  }
}
