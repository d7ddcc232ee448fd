package org.cjsify.bench;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs {@link CompilerBenchmark}, with any JMH options, and prints its ratios as a table. */
public final class CompilerRatios {
  private record Run(String language, int size, boolean compiles) {}

  private CompilerRatios() {}

  public static void main(String[] arguments) throws CommandLineOptionException, RunnerException {
    Options options =
        new OptionsBuilder()
            .parent(new CommandLineOptions(arguments))
            .include(CompilerBenchmark.class.getName())
            .shouldFailOnError(true)
            .build();
    Map<Run, Double> times = new HashMap<>();
    for (RunResult result : new Runner(options).run()) {
      BenchmarkParams params = result.getParams();
      int size = Integer.parseInt(params.getParam("size"));
      Run run =
          new Run(params.getParam("language"), size, params.getBenchmark().endsWith(".compile"));
      times.put(run, result.getPrimaryResult().getScore());
    }
    System.out.println();
    System.out.println("| language | size | compiler, ms | JavaScript, ms | ratio | growth |");
    System.out.println("| --- | --- | --- | --- | --- | --- |");
    times.keySet().stream()
        .filter(Run::compiles)
        .sorted(Comparator.comparing(Run::language).thenComparing(Run::size))
        .forEach(run -> System.out.println(row(run, times)));
  }

  private static String row(Run run, Map<Run, Double> times) {
    double compiler = times.get(run);
    double javaScript = times.get(new Run(run.language(), run.size(), false));
    double smallest = times.getOrDefault(new Run(run.language(), 1, true), Double.NaN);
    return String.format(
        Locale.ROOT,
        "| %s | %d | %.2f | %.2f | %.2f | %.1f |",
        run.language(),
        run.size(),
        compiler,
        javaScript,
        compiler / javaScript,
        compiler / smallest);
  }
}
