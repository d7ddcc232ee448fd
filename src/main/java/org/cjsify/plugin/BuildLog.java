package org.cjsify.plugin;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.cjsify.Message;
import org.cjsify.Result;
import org.cjsify.Watch;
import org.jspecify.annotations.Nullable;

/** Tells a build tool's log, at its three levels, what builds did. */
public record BuildLog(Consumer<String> info, Consumer<String> warning, Consumer<String> error)
    implements Watch.Listener {
  private static final int FILES_NAMED = 10;

  /** Reports the results, and gives the first line of the first error, if there is one. */
  public @Nullable String report(List<Result> results) {
    String firstError = null;
    for (Result result : results) {
      for (Message message : result.diagnostics()) {
        (message.isError() ? error : warning).accept(message.toString());
        if (message.isError() && firstError == null) {
          firstError = message.toString().lines().findFirst().orElse("");
        }
      }
      if (result.options().isOn("verbose")) {
        result.compiled().forEach(name -> info.accept("built " + name));
      }
      reportWritten(result);
    }
    return firstError;
  }

  private void reportWritten(Result result) {
    List<Path> written = result.written();
    int named = result.options().isOn("verbose") ? written.size() : FILES_NAMED;
    written.stream().limit(named).forEach(file -> info.accept("Wrote " + file));
    if (written.size() > named) {
      info.accept("Wrote " + (written.size() - named) + " more files");
    }
  }

  @Override
  public void built(List<String> changed, List<Result> results) {
    if (!changed.isEmpty()) {
      List<String> named = changed.subList(0, Math.min(changed.size(), FILES_NAMED));
      info.accept(
          "Changed " + String.join(", ", named) + (changed.size() > FILES_NAMED ? ", ..." : ""));
    }
    long milliseconds = results.stream().mapToLong(result -> result.time().toMillis()).sum();
    String outcome = report(results) == null ? "Built in " + milliseconds + " ms" : "Failed";
    info.accept(outcome + "; waiting for a change");
  }

  @Override
  public void notice(String text) {
    info.accept(text);
  }
}
