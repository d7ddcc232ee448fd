package org.cjsify.serve;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cjsify.source.ByteBuilder;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.websocket.core.CloseStatus;
import org.eclipse.jetty.websocket.core.CoreSession;
import org.eclipse.jetty.websocket.core.Frame;
import org.eclipse.jetty.websocket.core.FrameHandler;
import org.eclipse.jetty.websocket.core.OpCode;
import org.jspecify.annotations.Nullable;

/**
 * Tells each open page of the site's state, when it connects and after each build. It is a
 * WebSocket, since event streams would use up the six connections that a browser makes to a host.
 */
final class ReloadChannel {
  static final String PATH = "/@cjsify/channel";

  private static final int MESSAGES_SHOWN = 50;

  private final WebSockets sockets;
  private final Set<CoreSession> pages = new HashSet<>();
  private @Nullable String state;

  ReloadChannel(WebSockets sockets) {
    this.sockets = sockets;
  }

  void open(Answer answer) {
    // The messages quote the sources, and a browser lets any site open a WebSocket.
    if (Hosts.isFromUs(answer.request())) {
      sockets.accept(answer, new Page(), null);
    } else {
      answer.text(HttpStatus.FORBIDDEN_403, "Only this server's own pages may connect.");
    }
  }

  synchronized void announce(Site site) {
    String messages =
        site.failure().stream()
            .sorted((a, b) -> Boolean.compare(b.isError(), a.isError()))
            .limit(MESSAGES_SHOWN)
            .map(message -> json(message.isError(), message.toString()))
            .collect(Collectors.joining(","));
    Version version = site.version();
    String next =
        "{\"code\":\"%s\",\"styles\":\"%s\",\"messages\":[%s],\"total\":%s}"
            .formatted(version.code(), version.styles(), messages, site.failure().size());
    if (!next.equals(state)) {
      state = next;
      List.copyOf(pages).forEach(this::tell);
    }
  }

  private static String json(boolean isError, String text) {
    ByteBuilder quoted = new ByteBuilder(text.length()).addQuoted(text);
    return "{\"isError\":" + isError + ",\"text\":" + quoted + "}";
  }

  private void tell(CoreSession page) {
    if (state != null) {
      page.sendFrame(new Frame(OpCode.TEXT, state), Callback.NOOP, false);
    }
  }

  private synchronized void join(CoreSession page) {
    pages.add(page);
    tell(page);
  }

  private synchronized void leave(@Nullable CoreSession page) {
    pages.remove(page);
  }

  /** A page's end of the channel. What it says is ignored. */
  private final class Page implements FrameHandler {
    private volatile @Nullable CoreSession session;

    @Override
    public void onOpen(CoreSession opened, Callback callback) {
      session = opened;
      callback.succeeded();
      join(opened);
      opened.demand();
    }

    @Override
    public void onFrame(Frame frame, Callback callback) {
      CoreSession open = session;
      callback.succeeded();
      if (open != null && frame.getOpCode() != OpCode.CLOSE) {
        open.demand();
      }
    }

    @Override
    public void onError(Throwable cause, Callback callback) {
      callback.succeeded();
    }

    @Override
    public void onClosed(CloseStatus status, Callback callback) {
      leave(session);
      callback.succeeded();
    }
  }
}
