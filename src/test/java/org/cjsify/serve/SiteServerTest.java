package org.cjsify.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cjsify.serve.Served.header;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cjsify.Bundler;
import org.cjsify.DevServer;
import org.cjsify.OptionException;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class SiteServerTest {
  private static final String HOME =
      "<title>home</title><script type=module src=/main.js></script>";

  private Project project;

  @BeforeEach
  void makeProject(@TempDir Path folder) {
    project = new Project(folder).file("index.html", HOME).file("main.js", "console.log('one')");
  }

  private static String find(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void servesPagesFoldersAndRoutesFromMemory() {
    project.file("admin/index.html", "<title>admin</title>").file("public/a b+c.txt", "0123456789");
    List<String> before = project.list(".");
    try (Served served =
        new Served(project.options().entry("index.html").entry("admin/index.html"))) {
      for (String route : List.of("/", "/users/jo.doe?tab=1")) {
        assertThat(served.page(route).body()).contains("<title>home", ClientScript.PATH);
      }
      for (String folder : List.of("/admin", "/admin/", "/admin/index.html")) {
        assertThat(served.get(folder).body()).isEqualTo("<title>admin</title>");
      }
      assertThat(served.get("/users/7", "Accept", "*/*").statusCode()).isEqualTo(404);
      assertThat(served.send(served.request("/index.html").DELETE()).statusCode()).isEqualTo(405);

      HttpResponse<String> script = served.get(find("/assets/[^\"]+\\.js", served.get("/").body()));
      assertThat(script.body()).contains("one");
      assertThat(header(script, "Content-Type")).isEqualTo("text/javascript;charset=utf-8");

      String file = "/a%20b+c.txt";
      String tag = header(served.get(file), "ETag");
      assertThat(served.get(file, "If-None-Match", tag).statusCode()).isEqualTo(304);
      assertThat(served.get(file, "Range", "bytes=2-4").body()).isEqualTo("234");
      assertThat(served.get(file, "Range", "bytes=20-").statusCode()).isEqualTo(416);
      project.file("public/a b+c.txt", "new");
      assertThat(served.get(file, "If-None-Match", tag).body()).isEqualTo("new");
    }
    assertThat(project.list(".")).isEqualTo(before);
  }

  @Test
  void servesAtItsBaseAndWritesWhenGivenAFolder() {
    try (Served served = new Served(project.options().base("/shop").site(Path.of("dist")))) {
      assertThat(served.url.getPath()).isEqualTo("/shop/");
      assertThat(header(served.page("/"), "Location")).isEqualTo("/shop/");
      assertThat(served.get("/shop/").body()).isEqualTo(project.read("dist/index.html"));
      assertThat(served.page("/shop/cart").body()).contains("<title>home");
      assertThat(served.page("/shopping").statusCode()).isEqualTo(404);
    }
  }

  @Test
  void aBaseOnAnotherHostIsServedHereUnlessTheSiteIsWritten() {
    try (Served served = new Served(project.options().base("https://cdn.test/shop/"))) {
      assertThat(served.get("/shop/").body())
          .contains("src=/shop/assets/")
          .doesNotContain("cdn.test");
    }
  }

  @Test
  void aRequestJustAfterASaveGetsTheNewCodeEvenWithNoEvent(@TempDir Path elsewhere)
      throws IOException {
    Path link = Files.createLink(elsewhere.resolve("link.js"), project.path("main.js"));
    try (Served served = new Served(project.options().entry("main.js"))) {
      for (int i = 0; i < 10; i++) {
        Files.writeString(i % 2 == 0 ? link : project.path("main.js"), "console.log('v" + i + "')");
        assertThat(served.get("/main.js").body()).contains("v" + i);
      }
    }
  }

  @Test
  void aFailingBuildGivesItsMessagesAndNoOldCode() throws Exception {
    project.file("public/robots.txt", "open");
    try (Served served = new Served(project.options().entry("main.js"))) {
      Conversation page = new Conversation(served, ReloadChannel.PATH, served.origin);
      String good = page.next();
      project.file("main.js", "let = = 1");
      HttpResponse<String> script = served.get("/main.js");
      assertThat(script.statusCode()).isEqualTo(500);
      assertThat(script.body()).contains("main.js:1:").doesNotContain("one");
      assertThat(served.get("/robots.txt").body()).isEqualTo("open");

      Conversation later = new Conversation(served, ReloadChannel.PATH, served.origin);
      assertThat(later.next()).contains("main.js:1:", "let = = 1");
      project.file("main.js", "console.log('one')");
      assertThat(served.get("/main.js").body()).contains("one");
      assertThat(new Conversation(served, ReloadChannel.PATH, served.origin).next())
          .isEqualTo(good);
    }
  }

  @Test
  void servesNoOtherFileHoweverThePathIsSpelled() throws IOException {
    project.file("secret.txt", "not-for-the-web").file("public-not/near.txt", "not-for-the-web");
    project.file("public/open.txt", "open");
    Files.createSymbolicLink(project.path("public/out.txt"), Path.of("../secret.txt"));
    Files.createSymbolicLink(project.path("public/near"), Path.of("../public-not"));
    Files.createSymbolicLink(project.path("public/in.txt"), Path.of("open.txt"));
    String whole = project.path("secret.txt").toString();
    try (Served served = new Served(project.options().manifest(Path.of("manifest.json")))) {
      assertThat(served.get("/in.txt").body()).isEqualTo("open");
      for (String path :
          List.of(
              "/secret.txt",
              "/../secret.txt",
              "/%2e%2e/secret.txt",
              "/..%2fsecret.txt",
              "/%252e%252e/secret.txt",
              "/..\\secret.txt",
              "/..%5csecret.txt",
              "/..;/secret.txt",
              "/open.txt/../../secret.txt",
              "/open.txt%00",
              "/%zz",
              "/out.txt",
              "/near/near.txt",
              "/main.js",
              "/manifest.json",
              whole,
              "/" + whole,
              "/%2f" + whole.substring(1))) {
        assertThat(served.raw(path, "localhost"))
            .as(path)
            .startsWith("HTTP/1.1 40")
            .doesNotContain("not-for-the-web");
      }
    }
  }

  @Test
  void otherSitesCanNeitherReadNorListen() {
    try (Served served = new Served(project.options())) {
      for (String host : List.of("localhost:1", "LOCALHOST", "127.0.0.1:1", "[::1]:1")) {
        assertThat(served.raw("/", host)).as(host).contains("<title>home");
      }
      for (String host : List.of("other.test", "localhost.other.test", "127.0.0.1.other.test:1")) {
        assertThat(served.raw("/", host)).as(host).startsWith("HTTP/1.1 403");
      }
      assertThat(served.get("/", "Origin", "http://other.test").headers().map().keySet())
          .contains("cross-origin-resource-policy")
          .noneMatch(name -> name.startsWith("access-control-"));
      for (String origin : List.of("http://other.test", "http://localhost:1", "null")) {
        assertThat(Conversation.status(served, ReloadChannel.PATH, origin)).isEqualTo(403);
      }
    }
  }

  @Test
  void aTakenPortIsRefusedAndAClosedServerFreesItsOwn() throws IOException {
    int port;
    try (Bundler bundler = new Bundler(project.options().port(0).build());
        DevServer server = bundler.serve((changed, results) -> {})) {
      port = server.url().getPort();
      Project.Outcome second = project.cjsify("--serve", "--port", "" + port);
      assertThat(second.status()).isEqualTo(2);
      assertThat(second.err()).startsWith("error: port " + port + " is taken");
      assertThatThrownBy(() -> bundler.serve((changed, results) -> {}))
          .isInstanceOf(IllegalStateException.class);
    }
    try (ServerSocket free = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
      assertThat(free.isBound()).isTrue();
    }
  }

  @Test
  void aConfigurationServesItsSiteAndWritesItsBundles() {
    String targets =
        "\"app\": {\"main\": \"main.js\", \"site\": \"dist\"}, \"lib\": {\"main\": \"main.js\", %s}";
    String configuration = "{\"options\": {\"port\": 0}, \"targets\": {" + targets + "}}";
    project.file("c.json", configuration.formatted("\"output\": \"lib.js\""));
    try (Served served = new Served(project.options().config(Path.of("c.json")))) {
      assertThat(served.get("/main.js").body()).contains("one");
      assertThat(project.read("lib.js")).contains("one");
      project.file("c.json", "{");
      assertThat(served.get("/main.js").body()).contains("c.json:1:");
    }
    project.file("c.json", configuration.formatted("\"site\": \"other\""));
    assertThatThrownBy(() -> new Served(project.options().config(Path.of("c.json"))))
        .isInstanceOf(OptionException.class)
        .hasMessageContaining("pick its target with --only");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --serve --port 65536                          | --port must be a number from 0 to 65535
          --serve --port 0 --proxy localhost:1          | --proxy needs a URL such as
          --serve --port 0 --proxy /api                 | --proxy must have the form
          --serve --port 0 --proxy http://localhost:1/x | its URL must end at the port
          --serve --port 0 -o out.js main.js            | cannot be used with --output
          --serve --port 0 --deps                       | --serve cannot be used with --deps
          --port 0 main.js                              | --port needs --serve
          """)
  void wrongCallsAreExplained(String words, String message) {
    Project.Outcome outcome = project.cjsify(words.split(" "));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains(message);
  }
}
