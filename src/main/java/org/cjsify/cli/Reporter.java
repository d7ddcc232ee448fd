package org.cjsify.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.cjsify.Message;
import org.cjsify.Result;
import org.cjsify.Watch;
import org.cjsify.source.Diagnostic;

/** Says on standard error what happened, in UTF-8 whatever the locale. It also shows progress. */
final class Reporter implements Watch.Listener, Consumer<String> {
  private static final int CHANGES_NAMED = 5;

  private final Host host;
  private final boolean colour;

  Reporter(Host host) {
    this.host = host;
    this.colour =
        host.terminal()
            && host.environment().getOrDefault("NO_COLOR", "").isEmpty()
            && !"dumb".equals(host.environment().get("TERM"));
  }

  void error(String text) {
    print((colour ? "\033[1;31merror:\033[0m " : "error: ") + text + "\n");
  }

  void diagnostic(Diagnostic diagnostic) {
    print(diagnostic.format(colour) + "\n");
  }

  void message(Message message) {
    print(message.format(colour) + "\n");
  }

  /** Reports the results, and tells whether all are good. */
  boolean results(List<Result> results) {
    StringBuilder text = new StringBuilder();
    boolean good = true;
    for (Result result : results) {
      describe(result, text);
      good &= result.succeeded();
    }
    print(text.toString());
    return good;
  }

  @Override
  public void built(List<String> changed, List<Result> results) {
    StringBuilder text = new StringBuilder();
    if (!changed.isEmpty()) {
      int named = Math.min(changed.size(), CHANGES_NAMED);
      text.append("changed ").append(String.join(", ", changed.subList(0, named)));
      text.append(named < changed.size() ? " and " + (changed.size() - named) + " more\n" : "\n");
    }
    for (Result result : results) {
      describe(result, text);
      if (result.succeeded()) {
        text.append("BUNDLE COMPLETE").append(subject(result));
        text.append(" in ").append(result.time().toMillis()).append(" ms\n");
      } else {
        text.append("build failed").append(subject(result)).append("; waiting for a change\n");
      }
    }
    print(text.toString());
  }

  @Override
  public void notice(String text) {
    print("note: " + text + "\n");
  }

  /** Shows progress on one line, which the next call overwrites. */
  @Override
  public void accept(String progress) {
    print("\r\033[K" + progress);
  }

  private void describe(Result result, StringBuilder text) {
    boolean verbose = result.options().isOn("verbose");
    if (verbose) {
      for (String name : result.compiled()) {
        text.append("built ").append(name).append('\n');
      }
    }
    for (Message message : result.diagnostics()) {
      text.append(message.format(colour)).append('\n');
    }
    if (verbose) {
      summarise(result, text);
    }
  }

  private void summarise(Result result, StringBuilder text) {
    int files = result.files().size();
    text.append(result.succeeded() ? "done" : "failed").append(subject(result)).append(": ");
    text.append(files).append(files == 1 ? " file, " : " files, ");
    text.append(result.compiled().size()).append(" compiled, ");
    text.append(result.time().toMillis()).append(" ms\n");
  }

  /** A space and the target's name or its bundle, if it has either. */
  private String subject(Result result) {
    if (!result.options().name().isEmpty()) {
      return " " + result.options().name();
    }
    Path output = result.output();
    return output == null ? "" : " " + output;
  }

  void print(String text) {
    try {
      host.err().write(text.getBytes(UTF_8));
      host.err().flush();
    } catch (IOException expected) {
      // There is nowhere left to say so, and the exit status still tells how the build went.
    }
  }
}
