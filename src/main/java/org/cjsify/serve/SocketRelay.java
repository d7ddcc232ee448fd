package org.cjsify.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.regex.Pattern;
import org.eclipse.jetty.client.Response;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.websocket.core.CloseStatus;
import org.eclipse.jetty.websocket.core.CoreSession;
import org.eclipse.jetty.websocket.core.Frame;
import org.eclipse.jetty.websocket.core.FrameHandler;
import org.eclipse.jetty.websocket.core.OpCode;
import org.eclipse.jetty.websocket.core.client.CoreClientUpgradeRequest;
import org.eclipse.jetty.websocket.core.client.UpgradeListener;
import org.eclipse.jetty.websocket.core.client.WebSocketCoreClient;
import org.eclipse.jetty.websocket.core.exception.UpgradeException;

/**
 * Joins a browser's WebSocket to one to a back end. The back end is asked first, so that its
 * refusal, or its choice of a protocol, is what the browser hears.
 */
final class SocketRelay {
  /** With those that start with {@code sec-websocket-}, they belong to one handshake alone. */
  private static final Set<String> OWN_HEADERS =
      Set.of("connection", "upgrade", "keep-alive", "content-length", "transfer-encoding");

  private static final Pattern NOT_IN_URI = Pattern.compile("[^\\w!$&-;=?@~%]|%(?!\\p{XDigit}{2})");

  private SocketRelay() {}

  /** Throws, with nothing answered, if the back end cannot be reached. */
  static void open(
      Answer answer, BackEndAddress address, WebSocketCoreClient client, WebSockets sockets)
      throws IOException, InterruptedException, ExecutionException {
    CompletableFuture<CoreSession> toBrowser = new CompletableFuture<>();
    CompletableFuture<CoreSession> toBackEnd = new CompletableFuture<>();
    End browser = new End(toBrowser, toBackEnd);
    End backEnd = new End(toBackEnd, toBrowser);
    CoreSession opened;
    try {
      opened = client.connect(handshake(answer, address, client, backEnd)).get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof UpgradeException refusal
          && refusal.getResponseStatusCode() >= HttpStatus.OK_200) {
        answer.text(refusal.getResponseStatusCode(), "The back end refused the WebSocket.");
        return;
      }
      throw e;
    }
    boolean accepted = false;
    try {
      answer.request().addFailureListener(failure -> opened.abort());
      accepted = sockets.accept(answer, browser, opened.getNegotiatedSubProtocol());
    } finally {
      if (!accepted) {
        opened.abort();
      }
    }
  }

  private static CoreClientUpgradeRequest handshake(
      Answer answer, BackEndAddress address, WebSocketCoreClient client, End backEnd) {
    Request from = answer.request();
    String origin = (address.isSecure() ? "wss://" : "ws://") + address.url().getRawAuthority();
    URI uri = URI.create(origin + escaped(from.getHttpURI().getPathQuery()));
    CoreClientUpgradeRequest handshake = CoreClientUpgradeRequest.from(client, uri, backEnd);
    handshake.setConfiguration(WebSockets.withoutTimeout());
    handshake.headers(
        headers -> {
          copy(from.getHeaders(), headers);
          address.address(headers, from);
        });
    handshake.setSubProtocols(from.getHeaders().getCSV(HttpHeader.SEC_WEBSOCKET_SUBPROTOCOL, true));
    handshake.addListener(
        new UpgradeListener() {
          @Override
          public void onHandshakeResponse(org.eclipse.jetty.client.Request sent, Response reply) {
            copy(reply.getHeaders(), answer.response().getHeaders());
          }
        });
    return handshake;
  }

  // /chat?room=a|b  →  /chat?room=a%7Cb
  private static String escaped(String pathAndQuery) {
    HexFormat escapes = HexFormat.of().withPrefix("%").withUpperCase();
    return NOT_IN_URI
        .matcher(pathAndQuery)
        .replaceAll(match -> escapes.formatHex(match.group().getBytes(UTF_8)));
  }

  private static void copy(HttpFields from, HttpFields.Mutable to) {
    for (HttpField field : from) {
      String name = field.getLowerCaseName();
      if (!OWN_HEADERS.contains(name) && !name.startsWith("sec-websocket-")) {
        to.add(field);
      }
    }
  }

  /** One of the two sockets. It reads a frame only when the other has taken the one before. */
  @SuppressWarnings("FutureReturnValueIgnored") // A session reports its own failures, by closing.
  private record End(CompletableFuture<CoreSession> own, CompletableFuture<CoreSession> peer)
      implements FrameHandler {
    @Override
    public void onOpen(CoreSession session, Callback callback) {
      callback.succeeded();
      own.complete(session);
      peer.thenRun(session::demand);
    }

    @Override
    public void onFrame(Frame frame, Callback callback) {
      byte[] payload = frame.hasPayload() ? BufferUtil.toArray(frame.getPayload()) : new byte[0];
      Frame copy = new Frame(frame.getOpCode(), frame.isFin(), ByteBuffer.wrap(payload));
      Runnable next =
          () -> {
            callback.succeeded();
            if (copy.getOpCode() != OpCode.CLOSE) {
              own.join().demand();
            }
          };
      // If the other socket is gone, this one is being closed too.
      peer.join().sendFrame(copy, Callback.from(next), false);
    }

    @Override
    public void onError(Throwable cause, Callback callback) {
      callback.succeeded();
    }

    @Override
    public void onClosed(CloseStatus status, Callback callback) {
      peer.thenAccept(
          other -> {
            if (other.isOutputOpen()) {
              other.abort();
            }
          });
      callback.succeeded();
    }
  }
}
