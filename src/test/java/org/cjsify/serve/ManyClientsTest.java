package org.cjsify.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Clients fetch while a script and a stylesheet are saved again and again. */
class ManyClientsTest {
  private static final int CLIENTS = 16;
  private static final int EDITS = 200;
  private static final String FILLER = "x".repeat(100_000);
  private static final Pattern SCRIPT = Pattern.compile("\"(\\d+) x++ end\"");
  private static final Pattern STYLES = Pattern.compile("order: (\\d+)");

  private final AtomicInteger savedScript = new AtomicInteger();
  private final AtomicInteger savedStyles = new AtomicInteger();
  private Project project;

  @Test
  @Timeout(600)
  void noAnswerIsFailedPartialOrStaleAndMemoryStaysLevel(@TempDir Path folder) throws Exception {
    project = new Project(folder).file("app.js", "import './word.js'; import './look.css';");
    save(0);
    save(1);
    ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
    try (Served served = new Served(project.options().entry("app.js"))) {
      long early = 0;
      for (int edit = 1; edit <= EDITS; edit++) {
        List<Future<?>> fetching = new ArrayList<>();
        for (int client = 0; client < CLIENTS; client++) {
          // Half are under way during the save, and half ask at once after it.
          if (client == CLIENTS / 2) {
            save(edit + 1);
          }
          boolean script = client % 2 == 0;
          fetching.add(clients.submit(() -> fetch(served, script)));
        }
        for (Future<?> client : fetching) {
          client.get();
        }
        early = edit == 10 ? liveBytes() : early;
      }
      long late = liveBytes();
      System.out.printf(
          "live: %d KB after 10 edits, %d KB after %d%n", early >> 10, late >> 10, EDITS);
      // Keeping each edit's script would take twice as much.
      assertThat(late - early).isLessThan(EDITS / 4L * FILLER.length());
    } finally {
      clients.shutdownNow();
    }
  }

  /** Replaces a file in one step, as editors do, so that half of it is never a fair answer. */
  private void save(int edit) throws IOException {
    boolean script = edit % 2 == 0;
    project.file(
        "next",
        script ? "console.log(\"" + edit + " " + FILLER + " end\");" : "a { order: " + edit + " }");
    Path file = project.path(script ? "word.js" : "look.css");
    Files.move(project.path("next"), file, StandardCopyOption.ATOMIC_MOVE);
    (script ? savedScript : savedStyles).set(edit);
  }

  private void fetch(Served served, boolean script) {
    if (script) {
      check(savedScript.get(), served.get("/app.js"), SCRIPT);
    } else {
      check(savedStyles.get(), served.get("/app.css"), STYLES);
    }
  }

  private static void check(int savedBefore, HttpResponse<String> answer, Pattern whole) {
    assertThat(answer.statusCode()).isEqualTo(200);
    Matcher edit = whole.matcher(answer.body());
    assertThat(edit.find()).as("%s is whole", answer.uri()).isTrue();
    assertThat(Integer.parseInt(edit.group(1))).isGreaterThanOrEqualTo(savedBefore);
  }

  private static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
