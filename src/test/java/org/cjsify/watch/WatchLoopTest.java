package org.cjsify.watch;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WatchLoopTest {
  private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();
  private Project project;

  @BeforeEach
  void create(@TempDir Path folder) {
    project = new Project(folder).file("src/a.js", "1").file("node_modules/p/deep/b.js", "1");
  }

  @Test
  void pollsAndSaysSoWhenTheSystemWillWatchNoMore() throws InterruptedException {
    Platform full =
        new Platform() {
          @Override
          WatchKey register(Path folder, WatchService service) throws IOException {
            throw new IOException("User limit of inotify watches reached");
          }
        };
    WatchLoop loop = new WatchLoop(new OneFile(), full);
    loop.start("watch");
    try {
      assertThat(heard.poll(30, SECONDS)).isEqualTo("built 1");
      assertThat(heard.poll(30, SECONDS))
          .contains("user limit of inotify watches reached", "polled");
      project.file("src/a.js", "22");
      assertThat(heard.poll(30, SECONDS)).startsWith("built");
    } finally {
      loop.stop();
    }
  }

  @Test
  void watchesOnlyTheGivenFoldersAndThoseAbove() throws IOException {
    List<Path> registered = new ArrayList<>();
    Platform counting =
        new Platform() {
          @Override
          WatchKey register(Path folder, WatchService service) throws IOException {
            registered.add(folder);
            return super.register(folder, service);
          }
        };
    try (FolderWatcher watcher = new FolderWatcher(counting)) {
      assertThat(watcher.follow(Set.of(project.path("node_modules")))).isTrue();
      assertThat(watcher.follow(Set.of(project.path("node_modules")))).isFalse();
    }

    assertThat(registered)
        .contains(project.folder())
        .allMatch(project.path("node_modules")::startsWith);
  }

  @Test
  void whereAWatchCoversATreeOnlyTheTopsAreRegistered() throws IOException {
    project.file("home/work/app/src/deep/a.js", "").file("home/work/lib/src/b.js", "");
    Path app = project.path("home/work/app");
    List<Path> registered = new ArrayList<>();
    Platform trees =
        new TreePlatform(app, project.path("home")) {
          @Override
          WatchKey register(Path folder, WatchService service) throws IOException {
            registered.add(folder);
            return super.register(folder, service);
          }
        };
    try (FolderWatcher watcher = new FolderWatcher(trees)) {
      Path top = app.getRoot();
      watcher.follow(
          Set.of(
              top,
              project.path("home"),
              app.resolve("src/deep"),
              project.path("home/work/lib/src")));
    }

    assertThat(registered).containsExactly(app, project.path("home/work/lib"));
  }

  @Test
  void thisJavaHasWhatWindowsNeedsToWatchATree() throws IOException {
    assertThat(WindowsPlatform.fileTree().name()).isEqualTo("FILE_TREE");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFolderThatWasReplacedDuringAnOverflowIsWatchedAgain() throws Exception {
    Set<Path> folders = Set.of(project.path("src"));
    try (FolderWatcher watcher = new FolderWatcher(new Platform())) {
      watcher.follow(folders);
      // Java keeps 512 events for a folder, and then reports only that there were more.
      for (int i = 0; i < 600; i++) {
        Files.createFile(project.path("noise" + i));
      }
      Files.move(project.path("src"), project.path("old"));
      project.file("src/a.js", "2");
      Thread.sleep(200);

      for (int tries = 0; !watcher.await(100).contains(project.path("src/a.js")); tries++) {
        assertThat(tries).as("edits that went unheard").isLessThan(300);
        watcher.follow(folders);
        project.file("src/a.js", "edit " + tries);
      }
    }
  }

  @Test
  void theListingForMacOsStaysInTheWantedFolders() throws IOException {
    Set<Path> wanted = Set.of(project.folder(), project.path("src"), project.path("node_modules"));
    List<Path> seen = new ArrayList<>();

    new MacEvents.Settings(wanted).recursiveVisitFiles(project.folder(), seen::add, seen::add);

    assertThat(seen)
        .map(path -> project.folder().relativize(path).toString())
        .containsExactlyInAnyOrder("", "src", "src/a.js", "node_modules", "node_modules/p");
  }

  private final class OneFile implements Subject {
    private final Stamps stamps = new Stamps();

    @Override
    public void build(Set<Path> changed) {
      stamps.clear();
      stamps.take(project.path("src/a.js"));
      heard.add("built " + project.read("src/a.js"));
    }

    @Override
    public Set<Path> folders() {
      Set<Path> folders = new HashSet<>();
      stamps.addFolders(folders);
      return folders;
    }

    @Override
    public Set<Path> select(Set<Path> events) {
      throw new AssertionError("polling has no events");
    }

    @Override
    public Set<Path> scan() {
      return stamps.changes();
    }

    @Override
    public void rest() {}

    @Override
    public void notice(String text) {
      heard.add(text);
    }
  }
}
