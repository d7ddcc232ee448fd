package org.cjsify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.cjsify.handler.Handler;
import org.cjsify.handler.Input;
import org.cjsify.handler.Output;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundlerTest {
  private Project project;

  @BeforeEach
  void create(@TempDir Path folder) {
    project =
        new Project(folder)
            .file("main.js", "console.log(require('./a'))")
            .file("a.js", "module.exports = 1");
  }

  private Options.Builder options() {
    return project.options().entry("main.js").disableDiskCache(true);
  }

  private static Result once(Options.Builder options) {
    try (Bundler bundler = new Bundler(options.build())) {
      return bundler.bundle();
    }
  }

  @Test
  void bundlesInMemoryAndThenIncrementally() {
    try (Bundler bundler = new Bundler(options().output(Path.of("out.js")).map(true).build())) {
      Result first = bundler.bundle();
      project.file("a.js", "module.exports = 2");
      Result second = bundler.bundle();

      assertThat(NodeJs.inPage(first.code(), second.code())).isEqualTo("1\n2");
      assertThat(first.files()).containsExactly("main.js", "a.js");
      assertThat(first.compiled()).containsExactly("main.js", "a.js");
      assertThat(second.compiled()).containsExactly("a.js");
      assertThat(second.map()).contains("module.exports = 2");
      assertThat(second.written()).isEmpty();
      assertThat(project.list(".")).containsExactly("a.js", "main.js");
    }
  }

  @Test
  void aFailedBuildIsAResult() {
    project.file("a.js", "\nlet x = ;");

    Result result = once(options());

    assertThat(result.succeeded()).isFalse();
    assertThat(result.code()).isEmpty();
    assertThat(result.diagnostics())
        .singleElement()
        .extracting(
            Message::isError, Message::file, Message::line, Message::column, Message::excerpt)
        .containsExactly(true, "a.js", 2, 9, "let x = ;\n        ^");
  }

  @Test
  void takesACustomHandler() {
    project.file("main.js", "console.log(require('./b'))").file("b.shout", "hey");
    Handler shout =
        new Handler() {
          @Override
          public String name() {
            return "shout";
          }

          @Override
          public Output compile(Input input) {
            return Output.of("module.exports = '" + input.text().toUpperCase(Locale.ROOT) + "'");
          }
        };

    assertThat(NodeJs.inPage(once(options().handler("shout", shout)).code())).isEqualTo("HEY");
  }

  @Test
  void keysAndTypedMethodsAreOneModel() {
    project.file("main.js", "module.exports = [N, require('b'), require('$')]");
    Options.Builder typed =
        options()
            .define("N", "3")
            .alias("b", "/a.js")
            .external("$", "jQuery")
            .amdId("m")
            .minify(true);
    Options.Builder keyed =
        options()
            .set("define", Map.of("N", 3.0))
            .set("aliases", "b:/a.js")
            .set("external", List.of("$=jQuery"))
            .set("moduleId", "m")
            .set("minify", true)
            .set("export", "Gone")
            .set("export", null);

    assertThat(once(keyed).code()).isEqualTo(once(typed).code()).contains("jQuery");
  }

  @Test
  void optionsDoNotChangeWithTheirBuilder() {
    Options.Builder builder = options();
    Options options = builder.build();
    builder.entry("gone.js").minify(true);
    options.toBuilder().entry("gone.js");

    assertThat(options.isOn("minify")).isFalse();
    assertThat(once(options.toBuilder()).succeeded()).isTrue();
  }

  @Test
  void wrongCallsThrow() {
    assertThatThrownBy(() -> options().set("minfy", true))
        .isInstanceOf(OptionException.class)
        .hasMessageContaining("\"minify\"");
    assertThatThrownBy(() -> options().set("minify", 1)).hasMessage("minify must be true or false");
    assertThatThrownBy(() -> once(options().outDir(Path.of("o"))))
        .hasMessageContaining("use build()");
    assertThatThrownBy(() -> once(options().entry("-"))).hasMessageContaining("standard input");
    Bundler bundler = new Bundler(options().build());
    assertThatThrownBy(bundler::build).hasMessageContaining("give an output");
    bundler.close();
    assertThatThrownBy(bundler::bundle).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void bundlersRunSideBySide() {
    project.file("a.js", "module.exports = N");

    String[] bundles =
        IntStream.range(0, 6)
            .parallel()
            .mapToObj(n -> once(options().disableDiskCache(false).define("N", "" + n)).code())
            .toArray(String[]::new);

    assertThat(NodeJs.inPage(bundles)).isEqualTo("0\n1\n2\n3\n4\n5");
  }

  @Test
  void aCallerWithASmallStackCanBuildADeepTree() throws Exception {
    project.file("a.js", "[".repeat(4000) + "]".repeat(4000));
    FutureTask<Result> task = new FutureTask<>(() -> once(options().minify(true)));

    new Thread(null, task, "small", 200_000).start();

    assertThat(task.get().diagnostics()).isEmpty();
  }
}
