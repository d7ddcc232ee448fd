package org.cjsify.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cjsify.serve.Served.header;

import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class ProxyTest {
  private static FakeBackEnd main;
  private static FakeBackEnd api;
  private static FakeBackEnd stopping;
  private static Served served;

  @BeforeAll
  static void start(@TempDir Path folder) {
    main = new FakeBackEnd("main");
    api = new FakeBackEnd("api");
    stopping = new FakeBackEnd("stopping");
    Project project = new Project(folder).file("app.js", "console.log('app-code')");
    served =
        new Served(
            project
                .options()
                .entry("app.js")
                .proxy(main.url)
                .proxy("/api", api.url)
                .proxy("/api/old", stopping.url));
  }

  @AfterAll
  static void stop() {
    served.close();
    List.of(main, api, stopping).forEach(FakeBackEnd::close);
  }

  @Test
  void theSitesFilesComeFirstAndThenTheLongestPrefix() {
    assertThat(served.get("/app.js").body()).contains("app-code");
    assertThat(served.send(served.request("/app.js").DELETE()).body())
        .isEqualTo("main DELETE /app.js");
    assertThat(served.get("/api").body()).isEqualTo("api GET /api");
    assertThat(served.get("/api/list?page=2").body()).isEqualTo("api GET /api/list?page=2");
    assertThat(served.get("/apiary").body()).isEqualTo("main GET /apiary");
    assertThat(served.raw("/api/%2e%2e/admin", "localhost")).startsWith("HTTP/1.1 400");
  }

  @Test
  void aRequestArrivesAsItWasSent() {
    for (String target : List.of("/a%2Fb%20c//d;v=1?q=1%262&e=", "//x/y", "/?f=a|b{c}[d]")) {
      assertThat(served.raw(target, "localhost")).endsWith("main GET " + target);
    }
    assertThat(served.raw("/?p=100%", "localhost")).endsWith("main GET /?p=100%25");
    HttpResponse<String> put =
        served.send(
            served.request("/7").header("Cookie", "a=1; b=2").PUT(BodyPublishers.ofString("Zoë")));
    assertThat(put.body()).isEqualTo("main PUT /7 a=1; b=2 Zoë");
    assertThat(header(put, "X-Host")).isEqualTo(served.url.getAuthority());
    String cookie = "large=" + "x".repeat(20_000);
    assertThat(served.get("/7", "Cookie", cookie).body()).endsWith(cookie);
    assertThat(served.get("/private").statusCode()).isEqualTo(401);
  }

  @Test
  void largeBodiesPassBothWays() throws Exception {
    byte[] body = new byte[3_000_000];
    new Random(1).nextBytes(body);
    HttpRequest request =
        served
            .request("/mirror")
            .expectContinue(true)
            .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)))
            .build();
    assertThat(Served.HTTP.send(request, BodyHandlers.ofByteArray()).body()).isEqualTo(body);
  }

  @Test
  void redirectsStayOnOurAddressAndCookiesStayApart() {
    HttpResponse<String> login = served.get("/login?" + main.url + "/home");
    assertThat(header(login, "Location")).isEqualTo(served.origin + "/home");
    assertThat(login.headers().allValues("Set-Cookie"))
        .containsExactly("a=1; Path=/", "b=2; HttpOnly");

    BackEndAddress address = new BackEndAddress(URI.create("http://localhost:80"));
    assertThat(address.relocate("http://127.0.0.1?a", "US")).isEqualTo("US?a");
    assertThat(address.relocate("//LOCALHOST:80/a", "US")).isEqualTo("US/a");
    for (String other :
        List.of("/a", "http://localhost:8080/", "https://localhost/", "http://localhost.test/")) {
      assertThat(address.relocate(other, "US")).isEqualTo(other);
    }
  }

  @Test
  void onlyPagesThatAreShownGetTheTag() {
    for (String path : List.of("/page", "/packed")) {
      assertThat(served.page(path).body())
          .startsWith(FakeBackEnd.PAGE + "<script async src=\"/@cjsify/client.js\"")
          .endsWith(" nonce=\"n0nce\"></script>");
    }
    assertThat(served.get("/page", "Accept", "text/html", "Sec-Fetch-Dest", "empty").body())
        .isEqualTo(FakeBackEnd.PAGE);
    assertThat(served.page("/text").body()).isEqualTo("main GET /text");
  }

  @Test
  void aStreamOpensAtOnceAndPassesEachEventAsItComes() throws Exception {
    Iterator<String> lines =
        Served.HTTP
            .send(served.request("/events").build(), BodyHandlers.ofLines())
            .body()
            .iterator();
    for (String event : List.of("first", "second")) {
      main.events.add(event);
      assertThat(lines.next()).isEqualTo(event);
    }
    main.events.add("");
    assertThat(lines.hasNext()).isFalse();
  }

  @Test
  void webSocketsPassWithTheirProtocolAndTheirClosing() throws Exception {
    Conversation chat = new Conversation(served, "/chat?room=1", served.origin);
    assertThat(chat.socket.getSubprotocol()).isEqualTo("chat.v1");
    assertThat(chat.next()).isEqualTo("main GET /chat?room=1 sid=abc");
    chat.socket.sendText("héllo", true).join();
    chat.socket.sendBinary(ByteBuffer.allocate(500_000), true).join();
    chat.socket.sendText("bye", true).join();
    assertThat(List.of(chat.next(), chat.next(), chat.next()))
        .containsExactly("héllo", "500000 bytes", "closed 4001 as asked");
    assertThat(Conversation.status(served, "/private", served.origin)).isEqualTo(401);
  }

  @Test
  void aBrowserThatLeavesIsMissedByTheBackEnd() throws Exception {
    new Conversation(served, "/api/chat", served.origin).socket.sendClose(4002, "").join();
    assertThat(api.closes.poll(60, TimeUnit.SECONDS)).isEqualTo(4002);
    new Conversation(served, "/api/chat", served.origin).socket.abort();
    assertThat(api.closes.poll(60, TimeUnit.SECONDS)).isEqualTo(1006);
  }

  @Test
  void aBackEndThatIsDownIsNamed() throws Exception {
    Conversation chat = new Conversation(served, "/api/old/chat", served.origin);
    assertThat(chat.next()).startsWith("stopping GET");
    stopping.close();
    assertThat(chat.next()).startsWith("closed");

    HttpResponse<String> answer = served.get("/api/old/list");
    assertThat(answer.statusCode()).isEqualTo(502);
    assertThat(answer.body()).startsWith("The back end at " + stopping.url + " does not answer: ");
    assertThat(header(served.page("/api/old/list"), "Refresh")).isEqualTo("2");
    assertThat(Conversation.status(served, "/api/old/chat", served.origin)).isEqualTo(502);
  }
}
