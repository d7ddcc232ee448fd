package org.cjsify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.cjsify.testing.Disk;
import org.cjsify.testing.Project;
import org.cjsify.testing.Watched;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * After changes to any kind of file, a site that reuses earlier work has the bytes of one that does
 * not. {@code -Dcjsify.seeds} tries more.
 */
class IncrementalSiteTest {
  private static final int STEPS = 25;
  private static final String ABSENT = "(absent)";

  /** Each line has a file's name, and then the texts that it may have. */
  private static final String VERSIONS =
      """
      index.html | <head></head>%VITE_A%<script type=module src=/src/main.ts></script> \
      | <link rel=stylesheet href=src/b.css><style>a{b:url(src/a.png)}</style><script type=module>import './src/main'</script> \
      | <head></head><img src=/logo.png><script type=module src=src/lazy.tsx></script>
      src/main.ts | import './a.css'; import {E} from '@/kind'; f(E.A, import.meta.env, import('./lazy')) \
      | import './a.css'; import {E} from '@/kind'; g(E.A, import.meta.env, import('./lazy')) \
      | import m from './m.module.css'; export {E} from './kind'; f(m, import.meta.glob('./pages/*')) \
      | import t from './b.css?inline'; f(t, new Worker(new URL('./work.js', import.meta.url)))
      src/kind.ts | export enum E { A = 1 } | export enum E { A = 2 } | f(); export type E = 1
      other/kind.ts | export enum E { A = 'other' }
      src/kind.js | (absent) | export const E = {A: 'js'}
      src/lazy.tsx | import './b.css'; import m from './m.module.css'; class A { x } f(new A, m.a) \
      | import u from './a.png'; import r from './a.css?raw'; f(u, r, new URL('./b.png', import.meta.url))
      src/work.js | import 'p'; f(1) | import 'p'; f(2) | import('./lazy')
      src/pages/one.js | f(1) | import '../a.css' | (absent)
      src/pages/two.ts | (absent) | import 'p'
      src/a.css | a { b: c } | a { b: d } | @import 'b.css' layer(x); a { b: url(a.png) } | @import 'p'; |
      src/b.css | b { c: url(/logo.png) } | b { c: url(a.png) } | @layer y { b { c: d } } | b { c: d
      src/m.module.css | .a { b: c } | .a { b: d } .e {} | .a { composes: n from './n.module.css' } \
      | @value v from './n.module.css'; .a { b: v }
      src/n.module.css | @value v: 1; .n { o: p } | @value v: 2; .n { composes: g from global }
      src/a.png | one | two
      src/b.png | (absent) | one
      public/logo.png | one | two | (absent)
      .env | VITE_A=1 | VITE_A=2 | (absent)
      tsconfig.json | {"extends": "./base", "compilerOptions": {"paths": {"@/*": ["./src/*"]}}} \
      | {"compilerOptions": {"paths": {"@/*": ["./other/*"]}}}
      base.json | {} | {"compilerOptions": {"target": "es2020", "verbatimModuleSyntax": true}}
      node_modules/p/package.json | {} | {"sideEffects": false, "style": "s.css"} | {"module": "m.js"}
      node_modules/p/index.js | f('main') | module.exports = 1
      node_modules/p/m.js | import './s.css'; f('module')
      node_modules/p/index.css | p { q: r }
      node_modules/p/s.css | s { t: u } | s { t: v }
      """;

  private final Map<String, List<String>> versions = new LinkedHashMap<>();
  private Project project;

  static LongStream seeds() {
    return LongStream.range(0, Integer.getInteger("cjsify.seeds", 2));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void cachedAndWatchedSitesEqualUncachedOnes(long seed, @TempDir Path folder) {
    project = new Project(folder).file("package.json", "{}");
    for (String line : VERSIONS.lines().toList()) {
      List<String> cells = List.of(line.split(" \\| ?", -1));
      versions.put(cells.get(0), cells.subList(1, cells.size()));
      write(cells.get(0), cells.get(1));
    }
    Options.Builder options = project.options().minify(seed % 2 == 0).set("map", seed % 3 == 0);
    Options base = options.set("base", seed % 4 < 2 ? "/" : "./").build();
    Random random = new Random(seed);
    List<String> history = new ArrayList<>();
    int good = 0;
    try (Watched watched = new Watched(into("watched", base).cachePath(Path.of("watch~")))) {
      for (int step = 0; step < STEPS; step++) {
        history.add(change(random));
        Disk.remove(project.path("fresh"));
        Result fresh = build(into("fresh", base).disableDiskCache(true));
        String wanted = outcome(fresh, "fresh");
        assertThat(outcome(build(into("cached", base)), "cached"))
            .as("after %s", history)
            .isEqualTo(wanted);
        assertThatCode(() -> watched.awaitState(now -> outcome(now, "watched").equals(wanted)))
            .as("the watch after %s", history)
            .doesNotThrowAnyException();
        good += fresh.succeeded() ? 1 : 0;
      }
    }
    assertThat(good).as("good builds").isPositive();
  }

  private String change(Random random) {
    List<String> names = new ArrayList<>(versions.keySet());
    String name = names.get(random.nextInt(random.nextInt(4) == 0 ? 2 : names.size()));
    int version = random.nextInt(versions.get(name).size());
    write(name, versions.get(name).get(version));
    if (random.nextInt(6) == 0) {
      // So that the next builds record stamps that later ones trust.
      Disk.settle();
    }
    return name + " " + version;
  }

  private void write(String name, String text) {
    if (text.equals(ABSENT)) {
      Disk.remove(project.path(name));
    } else {
      project.file(name, text);
    }
  }

  private static Options.Builder into(String site, Options options) {
    return options.toBuilder().site(Path.of(site));
  }

  private static Result build(Options.Builder options) {
    try (Bundler bundler = new Bundler(options.build())) {
      return bundler.build().get(0);
    }
  }

  private String outcome(Result result, String site) {
    Map<String, String> files = new TreeMap<>();
    try {
      for (String name : result.succeeded() ? project.list(site) : List.<String>of()) {
        files.put(name, project.read(site + "/" + name));
      }
    } catch (UncheckedIOException replacedByALaterBuild) {
      return "";
    }
    return result.diagnostics() + "\n" + files;
  }
}
