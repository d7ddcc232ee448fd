package org.cjsify.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cjsify.handler.Handler;
import org.cjsify.handler.Input;
import org.cjsify.handler.Output;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HandlersTest {
  @TempDir Path folder;

  /** A handler as a user would put one on the class path. */
  public static final class Shout implements Handler {
    @Override
    public String name() {
      return "shout";
    }

    @Override
    public List<String> extensions() {
      return List.of(".shout", ".loud");
    }

    @Override
    public Output compile(Input input) {
      return Output.of("");
    }
  }

  private Handlers handlers(String... pairs) {
    Map<String, String> named = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      named.put(pairs[i], pairs[i + 1]);
    }
    return new Handlers(named, Map.of(), false, folder, folder);
  }

  private Handlers withService(String className, String... pairs) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(Handler.class.getName()), className);
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, before)) {
      Thread.currentThread().setContextClassLoader(loader);
      return handlers(pairs);
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  private static String nameFor(Handlers handlers, String file) {
    Handler handler = handlers.forFile(file);
    return handler == null ? "js" : handler.name();
  }

  @Test
  void addsExtensionsAfterTheBuiltInOnes() {
    assertThat(String.join(" ", handlers("html", "text", ".json", "js").extensions()))
        .isEqualTo(
            ".js .json .cjs .mjs .coffee .litcoffee .bz .spider .djs .html .ts .tsx .jsx .mts .cts");
  }

  @Test
  void takesTheLongestKnownExtensionOfTheFileName() {
    Handlers handlers = handlers("raw.json", "text", "bz", "js", "up", "./upper.js");
    assertThat(List.of("a.json", "a.raw.json", "a.b.coffee", "x.json/a", "a.bz", "a.odd", "a.up"))
        .map(file -> nameFor(handlers, file))
        .containsExactly("json", "text", "coffeescript", "js", "js", "js", "./upper.js");
  }

  @Test
  void trueDogeChangesOnlyTheVersionOfDogescript() {
    Handlers doge = new Handlers(Map.of(), Map.of(), true, folder, folder);
    assertThat(version(doge, "a.djs")).isNotEqualTo(version(handlers(), "a.djs"));
    assertThat(version(doge, "a.bz")).isNotEmpty().isEqualTo(version(handlers(), "a.bz"));
  }

  private static String version(Handlers handlers, String file) {
    return Objects.requireNonNull(handlers.forFile(file)).version();
  }

  @Test
  void findsHandlersOnTheClassPathByExtensionAndByName() throws IOException {
    Handlers handlers = withService(Shout.class.getName(), "yell", "shout", "loud", "text");
    assertThat(handlers.forFile("a.shout")).isInstanceOf(Shout.class);
    assertThat(handlers.forFile("a.yell")).isInstanceOf(Shout.class);
    assertThat(nameFor(handlers, "a.loud")).isEqualTo("text");
  }

  @Test
  void namesAServiceThatCannotBeLoaded() {
    assertThatThrownBy(() -> withService("no.Such"))
        .hasMessageContainingAll("cannot load a handler", "no.Such");
  }

  @Test
  void eachBuildSeesTheNodeHandlerAsItIsNow() throws Exception {
    Path file = folder.resolve("h.js");
    try (Handlers handlers = handlers("up", "./h.js")) {
      Handler handler = Objects.requireNonNull(handlers.forFile("a.up"));
      String before = "";
      for (String code : List.of("one", "two")) {
        Files.writeString(file, "module.exports = () => '" + code + "';");
        handlers.beginBuild();
        assertThat(handler.version()).isNotEqualTo(before);
        before = handler.version();
        assertThat(handler.compile(Input.of("a.up", "")).code()).isEqualTo(code);
        handlers.endBuild();
      }
      assertThat(handlers.watchedFiles()).containsExactly(file.toRealPath());
    }
  }
}
