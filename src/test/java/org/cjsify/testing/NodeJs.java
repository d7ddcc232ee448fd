package org.cjsify.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs JavaScript under Node, and gives what it printed. A non-zero exit fails the test. */
public final class NodeJs {
  private static final String AS_SCRIPT_TAGS =
      """
      const fs = require('fs'), vm = require('vm');
      const scripts = JSON.parse(fs.readFileSync(process.argv[1], 'utf8'));
      for (const name of ['console', 'crypto', 'fetch', 'TextDecoder', 'TextEncoder']) globalThis[name];
      for (const name of ['process', 'Buffer', 'global', 'setImmediate', 'clearImmediate',
        'MessageChannel', 'require', 'module', 'exports', '__filename', '__dirname']) delete globalThis[name];
      globalThis.window = globalThis.self = globalThis;
      globalThis.location = new URL('http://localhost/');
      for (const script of scripts) vm.runInThisContext(script);
      """;

  private NodeJs() {}

  /** Runs {@code code} as a CommonJS file. */
  public static String run(String code) {
    return withFile(".cjs", code);
  }

  /** Runs {@code code} as an ES module. */
  public static String runModule(String code) {
    return withFile(".mjs", code);
  }

  /** Runs scripts in order as a page would, with none of Node's globals. */
  public static String inPage(String... scripts) {
    List<String> quoted = new ArrayList<>();
    for (String script : scripts) {
      quoted.add(new org.cjsify.source.ByteBuilder(64).addQuoted(script).toString());
    }
    return withFile(".json", quoted.toString(), "-e", "{" + AS_SCRIPT_TAGS + "}");
  }

  /** Runs {@code node} with these arguments in {@code folder}. */
  public static String node(Path folder, String... arguments) {
    List<String> command = new ArrayList<>(List.of("node"));
    command.addAll(List.of(arguments));
    try {
      Path log = Files.createTempFile("node", ".log");
      try {
        Process process =
            new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        process.getOutputStream().close();
        boolean ended = process.waitFor(3, TimeUnit.MINUTES);
        process.destroyForcibly();
        String printed = new String(Files.readAllBytes(log), UTF_8).stripTrailing();
        if (!ended || process.exitValue() != 0) {
          throw new AssertionError("node failed:\n" + printed);
        }
        return printed;
      } finally {
        Files.delete(log);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
  }

  private static String withFile(String extension, String text, String... before) {
    try {
      Path file = Files.writeString(Files.createTempFile("script", extension), text);
      try {
        List<String> arguments = new ArrayList<>(List.of(before));
        arguments.add(file.toString());
        return node(file.getParent(), arguments.toArray(String[]::new));
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
