package org.cjsify;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cjsify.testing.Disk;
import org.cjsify.testing.Project;
import org.cjsify.testing.Watched;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A request that only a second search answers still follows the files of both searches. */
class FallbacksTest {
  private static final String PATHS = "{\"compilerOptions\": {\"paths\": {\"@/*\": [\"./%s/*\"]}}}";

  private Project project;

  /** Each file appears in turn, and then each goes. Every step must change the outcome. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          export * from '../lib/t'                               | lib/t.d.ts lib/t.ts
          export * from '@/t'                                    | lib/t.d.ts lib/t.ts
          f(import.meta.glob('@/*.js'))                          | lib/a.js src/tsconfig.json
          new Worker(new URL('jobs/w', import.meta.url))         | src/jobs/w.js node_modules/jobs/w.js
          f(new URL('./lib/a.png', import.meta.url))             | src/lib/a.png
          f(new URL('/lib/a.png', import.meta.url))              | public/lib/a.png
          import a from '/lib/a.png'; f(a)                       | lib/a.png public/lib/a.png
          import './a.css'                                       | lib/b.css public/lib/b.css
          """)
  void cachedAndWatchedBuildsSeeFilesComeAndGo(String code, String files, @TempDir Path folder) {
    project =
        new Project(folder)
            .file("package.json", "{}")
            .file("tsconfig.json", PATHS.formatted("lib"))
            .file("src/a.css", "@import '/lib/b.css';")
            .file("src/main.ts", code);
    List<String> names = List.of(files.split(" "));
    try (Watched watched = new Watched(options().site(Path.of("watched")).disableDiskCache(true))) {
      String last = compare(watched, "");
      for (String name : names) {
        project.file(name, contentOf(name));
        last = compare(watched, last);
      }
      for (int i = names.size() - 1; i >= 0; i--) {
        Disk.remove(project.path(names.get(i)));
        last = compare(watched, last);
      }
    }
  }

  private static String contentOf(String name) {
    if (name.endsWith(".json")) {
      return PATHS.formatted("other");
    }
    return name.endsWith(".css") ? "a { b: c }" : "f('" + name + "'); export {};";
  }

  private Options.Builder options() {
    return project.options().entry("src/main.ts").set("base", "/shop/");
  }

  private String compare(Watched watched, String last) {
    Disk.settle();
    Disk.remove(project.path("fresh"));
    String fresh = outcome(build(options().site(Path.of("fresh")).disableDiskCache(true)), "fresh");
    assertThat(fresh).isNotEqualTo(last);
    assertThat(outcome(build(options().site(Path.of("cached"))), "cached")).isEqualTo(fresh);
    watched.awaitState(result -> outcome(result, "watched").equals(fresh));
    return fresh;
  }

  private static Result build(Options.Builder options) {
    try (Bundler bundler = new Bundler(options.build())) {
      return bundler.build().get(0);
    }
  }

  /** The entry's files name all the others by their hashes. */
  private String outcome(Result result, String site) {
    List<String> parts = new ArrayList<>(List.of(result.diagnostics().toString()));
    for (String name : result.succeeded() ? List.of("main.js", "main.css") : List.<String>of()) {
      parts.add(
          Files.exists(project.path(site + "/" + name)) ? project.read(site + "/" + name) : "");
    }
    return String.join("", parts);
  }
}
