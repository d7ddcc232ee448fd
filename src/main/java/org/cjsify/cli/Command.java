package org.cjsify.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.cjsify.Bundler;
import org.cjsify.OptionException;
import org.cjsify.Options;
import org.cjsify.option.Option;
import org.cjsify.source.Limits;
import org.cjsify.source.SourceException;

/** One run of the command line. It does not exit, so it can run inside another program. */
public final class Command {
  private static final int SUCCESS = 0;
  private static final int FAILED_BUILD = 1;
  private static final int WRONG_CALL = 2;

  private final Host host;
  private final Reporter reporter;

  public Command(Host host) {
    this.host = host;
    this.reporter = new Reporter(host);
  }

  /** Gives the exit status. A watch goes on until the thread is interrupted or the JVM ends. */
  public int run(String... words) {
    try {
      return perform(CallReader.read(words));
    } catch (WrongCall e) {
      reporter.error(String.valueOf(e.getMessage()));
      return adviseHelp();
    } catch (OptionException e) {
      reporter.message(e.diagnostic());
      return e.diagnostic().file() == null ? adviseHelp() : WRONG_CALL;
    } catch (SourceException e) {
      reporter.diagnostic(e.diagnostic());
      return FAILED_BUILD;
    } catch (IOException e) {
      reporter.error("cannot use standard input or output: " + e.getMessage());
      return FAILED_BUILD;
    } catch (OutOfMemoryError e) {
      reporter.error(Limits.outOfMemory());
      return FAILED_BUILD;
    } catch (RuntimeException | LinkageError e) {
      reporter.error("cannot go on: " + rootCause(e));
      return FAILED_BUILD;
    }
  }

  private static Throwable rootCause(Throwable failure) {
    Throwable cause = failure.getCause();
    return cause == null ? failure : rootCause(cause);
  }

  private int adviseHelp() {
    reporter.print("See '" + host.command() + " --help'.\n");
    return WRONG_CALL;
  }

  private int perform(Call call) throws IOException, WrongCall {
    if (!call.questions.isEmpty()) {
      host.out().write(answer(call.questions).getBytes(UTF_8));
      host.out().flush();
      return SUCCESS;
    }
    Options options = options(call);
    try (Bundler bundler = new Bundler(options)) {
      if (host.terminal()) {
        bundler.onProgress(reporter);
      }
      List<Options> targets = options.isOn("watch") ? watchedTargets(options) : options.targets();
      boolean serves = isOn("serve", options, targets);
      checkServerFlags(call, serves);
      if (serves || isOn("watch", options, targets)) {
        watch(bundler, serves);
        return SUCCESS;
      }
      return reporter.results(bundler.build(host.out())) ? SUCCESS : FAILED_BUILD;
    }
  }

  private String answer(List<String> questions) {
    if (questions.contains("--help")) {
      return new Help(host.command()).usage();
    }
    return questions.contains("--version")
        ? Bundler.version() + "\n"
        : new Help(host.command()).completionScript();
  }

  private Options options(Call call) throws IOException, WrongCall {
    Options.Builder builder =
        Options.builder().workingFolder(host.folder()).environment(host.environment());
    if (host.command().equals("powerbuild")) {
      builder.powerbuildDefaults();
    }
    for (Map.Entry<Option, Object> given : call.values.entrySet()) {
      String key = given.getKey().keys().get(0);
      try {
        builder.set(key, given.getValue());
      } catch (OptionException e) {
        String problem = e.diagnostic().text().substring(key.length());
        throw new WrongCall(spelling(given.getKey()) + problem);
      }
    }
    if (call.readsStandardInput()) {
      builder.standardInput(StandardInput.read(host.in()));
    }
    return builder.build();
  }

  private static String spelling(Option option) {
    return option.flags().isEmpty() ? "an entry" : option.longFlag();
  }

  /** A watch reports its configuration's mistakes itself, and waits for them to be mended. */
  private static List<Options> watchedTargets(Options options) {
    try {
      return options.targets();
    } catch (OptionException e) {
      return List.of();
    }
  }

  private static boolean isOn(String key, Options options, List<Options> targets) {
    boolean on = options.isOn(key);
    for (Options target : targets) {
      on |= target.isOn(key);
    }
    return on;
  }

  /** A configuration may hold these for the times when it is served, but a flag is meant now. */
  private static void checkServerFlags(Call call, boolean serves) throws WrongCall {
    for (Option option : List.of(Option.PORT, Option.HOST, Option.PROXY)) {
      if (!serves && call.values.containsKey(option)) {
        throw new WrongCall(option.longFlag() + " needs --serve");
      }
    }
  }

  private void watch(Bundler bundler, boolean serves) {
    if (serves) {
      reporter.print("Serving " + bundler.serve(reporter).url() + "\n");
    } else {
      bundler.watch(reporter);
    }
    Thread onSignal = new Closer(bundler);
    Runtime.getRuntime().addShutdownHook(onSignal);
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Runtime.getRuntime().removeShutdownHook(onSignal);
      Thread.currentThread().interrupt();
    }
  }

  /** Saves the cache on Ctrl-C or SIGTERM. */
  private static final class Closer extends Thread {
    private final Bundler bundler;

    Closer(Bundler bundler) {
      super("cjsify-close");
      this.bundler = bundler;
    }

    @Override
    public void run() {
      bundler.close();
    }
  }
}
