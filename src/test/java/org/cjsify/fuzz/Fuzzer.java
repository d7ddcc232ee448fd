package org.cjsify.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs Jazzer on one target after another, and is the class that Jazzer calls. */
public final class Fuzzer {
  private static final Path WORK = Path.of("target", "fuzz");
  private static Target current;

  private Fuzzer() {}

  /** Takes the seconds for each target, then the targets' names, or {@code all}. */
  public static void main(String[] words) throws IOException, InterruptedException {
    List<Target> targets =
        words[1].equals("all")
            ? List.of(Target.values())
            : Stream.of(words).skip(1).map(Target::named).toList();
    boolean clean = true;
    for (Target target : targets) {
      clean &= fuzz(target, Integer.parseInt(words[0]));
    }
    System.exit(clean ? 0 : 1);
  }

  public static void fuzzerInitialize(String[] words) {
    current = Target.named(words[0]);
  }

  public static void fuzzerTestOneInput(byte[] input) {
    current.check(input);
  }

  private static boolean fuzz(Target target, int seconds) throws IOException, InterruptedException {
    Path folder = WORK.resolve(target.label());
    Path corpus = Files.createDirectories(folder.resolve("corpus"));
    Path findings = Files.createDirectories(folder.resolve("findings"));
    List<byte[]> seeds = Seeds.of(target, folder.resolve("project"));
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(corpus.resolve("seed-" + i), seeds.get(i));
    }
    List<String> command = jazzer(target);
    command.add("--reproducer_path=" + Files.createDirectories(folder.resolve("reproducers")));
    command.add("-artifact_prefix=" + findings + "/");
    command.add("-max_total_time=" + seconds);
    command.add(corpus.toString());
    int status = new ProcessBuilder(command).inheritIO().start().waitFor();
    try (Stream<Path> found = Files.list(findings)) {
      long count = found.count();
      System.out.println(target.label() + ": " + count + " findings in " + findings);
      return status == 0 && count == 0;
    }
  }

  private static List<String> jazzer(Target target) {
    return new ArrayList<>(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xss1g",
            "-Xmx1g",
            "-XX:+UseSerialGC",
            "-XX:-OmitStackTraceInFastThrow",
            "-classpath",
            System.getProperty("java.class.path"),
            "com.code_intelligence.jazzer.Jazzer",
            "--target_class=" + Fuzzer.class.getName(),
            "--target_args=" + target.label(),
            "--instrumentation_includes=org.cjsify.**",
            "--custom_hook_includes=org.cjsify.**",
            "--keep_going=100",
            "-max_len=4096",
            "-timeout=60",
            "-rss_limit_mb=0",
            "-print_final_stats=1"));
  }
}
