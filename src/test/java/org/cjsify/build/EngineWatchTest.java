package org.cjsify.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.cjsify.option.Option;
import org.cjsify.output.BuiltFile;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EngineWatchTest {
  private final BlockingQueue<BuildResult> results = new LinkedBlockingQueue<>();

  @Test
  void aWatchInMemoryHandsOverItsFilesAndWritesNone(@TempDir Path folder) throws Exception {
    Project project = new Project(folder).file("main.js", "console.log('first')");
    BuildOptions options = new BuildOptions();
    options.workingFolder = project.folder();
    options.settings.add(Option.ENTRY_POINTS, "main.js");
    options.settings.set(Option.OUTPUT, "out/app.js");
    options.settings.set(Option.MAP, true);
    options.settings.set(Option.DISABLE_DISK_CACHE, true);
    Engine engine = new Engine(options);
    EngineWatch watch = new EngineWatch(engine, BuildRun.Mode.WATCH_IN_MEMORY, new Collector());
    watch.start();
    try {
      assertThat(next().outputs)
          .extracting(BuiltFile::name)
          .containsExactly("app.js", "app.js.map");
      project.file("main.js", "console.log('second')");
      String code = "";
      while (!code.contains("second")) {
        code = next().outputs.get(0).content().toString();
      }
      assertThat(NodeJs.run(code)).isEqualTo("second");
    } finally {
      watch.close();
      engine.close();
    }
    assertThat(project.path("out")).doesNotExist();
  }

  private BuildResult next() throws InterruptedException {
    return Objects.requireNonNull(results.poll(60, TimeUnit.SECONDS), "no build came");
  }

  private final class Collector implements EngineWatch.Listener {
    @Override
    public void built(List<String> changed, List<BuildResult> built) {
      results.addAll(built);
    }

    @Override
    public void notice(String text) {}
  }
}
