package org.cjsify.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPOutputStream;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.websocket.core.CloseStatus;
import org.eclipse.jetty.websocket.core.CoreSession;
import org.eclipse.jetty.websocket.core.Frame;
import org.eclipse.jetty.websocket.core.FrameHandler;
import org.eclipse.jetty.websocket.core.OpCode;

/** A back end on a free loopback port. The last segment of a path says what it does. */
final class FakeBackEnd extends Handler.Abstract implements AutoCloseable {
  static final String PAGE =
      "<!doctype html><h1>Größe</h1><script type=module src=/app.js nonce=n0nce></script>";

  /** What the stream at {@code events} sends next. The empty text ends it. */
  final BlockingQueue<String> events = new LinkedBlockingQueue<>();

  /** How each WebSocket has ended. */
  final BlockingQueue<Integer> closes = new LinkedBlockingQueue<>();

  final String url;
  private final String name;
  private final Server server = new Server();
  private final WebSockets sockets = new WebSockets();

  FakeBackEnd(String name) {
    this.name = name;
    ServerConnector connector = Connectors.open(server, "localhost", "0");
    url = "http://127.0.0.1:" + connector.getLocalPort();
    server.addConnector(connector);
    server.addBean(sockets.components);
    server.setHandler(this);
    LifeCycle.start(server);
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws Exception {
    String path = request.getHttpURI().getPath();
    String action = path.substring(path.lastIndexOf('/') + 1);
    if (action.equals("chat")) {
      String greeting = describe(request, "");
      sockets.accept(new Answer(request, response, callback), new Echo(greeting), "chat.v1");
    } else if (action.equals("events")) {
      stream(response, callback);
    } else {
      byte[] sent = BufferUtil.toArray(Content.Source.asByteBuffer(request));
      byte[] body = answer(action, request, sent, response);
      response.write(true, ByteBuffer.wrap(body), callback);
    }
    return true;
  }

  private byte[] answer(String action, Request request, byte[] sent, Response response)
      throws IOException {
    HttpFields.Mutable headers = response.getHeaders();
    switch (action) {
      case "mirror" -> {
        return sent;
      }
      case "page", "packed" -> {
        headers.put("Content-Type", "text/html;charset=UTF-8");
        headers.put("Content-Security-Policy", "default-src 'self'; script-src 'nonce-n0nce'");
        if (action.equals("page")) {
          return PAGE.getBytes(UTF_8);
        }
        headers.put("Content-Encoding", "gzip");
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
          out.write(PAGE.getBytes(UTF_8));
        }
        return packed.toByteArray();
      }
      case "login" -> {
        response.setStatus(303);
        headers.put("Location", request.getHttpURI().getQuery());
        headers.add("Set-Cookie", "a=1; Path=/").add("Set-Cookie", "b=2; HttpOnly");
      }
      case "private" -> response.setStatus(401);
      default -> headers.put("X-Host", request.getHeaders().get("Host"));
    }
    return describe(request, new String(sent, UTF_8)).getBytes(UTF_8);
  }

  private String describe(Request request, String body) {
    String cookies = String.join(";", request.getHeaders().getValuesList("Cookie"));
    String target = request.getHttpURI().getPathQuery();
    return String.join(" ", name, request.getMethod(), target, cookies, body).strip();
  }

  private void stream(Response response, Callback callback) throws Exception {
    response.getHeaders().put("Content-Type", "text/event-stream");
    Content.Sink.write(response, false, BufferUtil.EMPTY_BUFFER);
    for (String event = nextEvent(); event != null && !event.isEmpty(); event = nextEvent()) {
      Content.Sink.write(response, false, UTF_8.encode(event + "\n"));
    }
    callback.succeeded();
  }

  private String nextEvent() throws InterruptedException {
    return events.poll(Served.PATIENCE.toSeconds(), TimeUnit.SECONDS);
  }

  @Override
  public void close() {
    LifeCycle.stop(server);
  }

  /** Greets, then sends each message back, until it hears {@code bye}. */
  private final class Echo implements FrameHandler {
    private final String greeting;
    private CoreSession session;

    Echo(String greeting) {
      this.greeting = greeting;
    }

    @Override
    public void onOpen(CoreSession opened, Callback callback) {
      session = opened;
      callback.succeeded();
      opened.sendFrame(new Frame(OpCode.TEXT, greeting), Callback.from(opened::demand), false);
    }

    @Override
    public void onFrame(Frame frame, Callback callback) {
      Frame copy = Frame.copy(frame).setMask(null);
      callback.succeeded();
      if (copy.getOpCode() == OpCode.TEXT && copy.getPayloadAsUTF8().equals("bye")) {
        session.close(4001, "as asked", Callback.NOOP);
      } else if (copy.isDataFrame()) {
        session.sendFrame(copy, Callback.from(session::demand), false);
      }
    }

    @Override
    public void onError(Throwable cause, Callback callback) {
      callback.succeeded();
    }

    @Override
    public void onClosed(CloseStatus status, Callback callback) {
      closes.add(status.getCode());
      callback.succeeded();
    }
  }
}
