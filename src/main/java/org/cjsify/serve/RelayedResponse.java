package org.cjsify.serve;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/** A back end's answer on its way: a redirect is kept on our address, and a page gets our tag. */
final class RelayedResponse extends Response.Wrapper {
  private static final String RETRY_SECONDS = "2";

  private final BackEndAddress address;
  private final Version version;

  /** What follows the last byte, if this is a page. */
  private byte @Nullable [] tag;

  /** A page that came compressed although we asked otherwise, until all of it is here. */
  private @Nullable ByteArrayOutputStream compressed;

  /** The early sending of a stream's headers, for which the first write has to wait. */
  private Callback.@Nullable Completable headersSent;

  RelayedResponse(Request request, Response response, BackEndAddress address, Version version) {
    super(request, response);
    this.address = address;
    this.version = version;
  }

  /** Called once the back end's status and headers have been copied. */
  void begin() {
    String location = getHeaders().get(HttpHeader.LOCATION);
    if (location != null) {
      getHeaders().put(HttpHeader.LOCATION, address.relocate(location, Hosts.origin(getRequest())));
    }
    if (isPage()) {
      beginPage();
    } else if (!getHeaders().contains(HttpHeader.CONTENT_LENGTH) && hasBody()) {
      // A stream is open once its headers arrive, and its first event may be long in coming.
      headersSent = new Callback.Completable();
      super.write(false, BufferUtil.EMPTY_BUFFER, headersSent);
    }
  }

  private boolean hasBody() {
    return !HttpStatus.hasNoBody(getStatus()) && !getRequest().getMethod().equals("HEAD");
  }

  private boolean isPage() {
    String type = header(HttpHeader.CONTENT_TYPE);
    String encoding = header(HttpHeader.CONTENT_ENCODING);
    return type.startsWith("text/html")
        && !type.contains("utf-16")
        && (encoding.isEmpty() || encoding.equals("identity") || encoding.equals("gzip"))
        && !header(HttpHeader.CONTENT_DISPOSITION).startsWith("attachment")
        && hasBody()
        && !HttpStatus.isRedirection(getStatus())
        && ClientScript.isNavigation(getRequest());
  }

  private String header(HttpHeader name) {
    return Objects.requireNonNullElse(getHeaders().get(name), "").toLowerCase(Locale.ROOT);
  }

  private void beginPage() {
    HttpFields.Mutable headers = getHeaders();
    String policy = String.join(",", headers.getValuesList("Content-Security-Policy"));
    tag = ClientScript.tag(version, policy).getBytes(US_ASCII);
    if (header(HttpHeader.CONTENT_ENCODING).equals("gzip")) {
      compressed = new ByteArrayOutputStream();
    }
    headers.remove(HttpHeader.CONTENT_ENCODING);
    headers.remove(HttpHeader.CONTENT_LENGTH);
    headers.remove(HttpHeader.ETAG);
    headers.put(HttpHeader.CACHE_CONTROL, "no-store");
  }

  @Override
  public void write(boolean last, @Nullable ByteBuffer content, Callback callback) {
    Callback.Completable early = headersSent;
    if (early != null) {
      headersSent = null;
      Callback.from(() -> super.write(last, content, callback), callback::failed)
          .completeWith(early);
    } else if (tag == null || (compressed == null && !last)) {
      super.write(last, content, callback);
    } else {
      writePage(last, content == null ? new byte[0] : BufferUtil.toArray(content), tag, callback);
    }
  }

  private void writePage(boolean last, byte[] content, byte[] ending, Callback callback) {
    ByteArrayOutputStream rest = new ByteArrayOutputStream();
    (compressed == null ? rest : compressed).writeBytes(content);
    if (!last) {
      callback.succeeded();
      return;
    }
    if (compressed != null) {
      try (InputStream in =
          new GZIPInputStream(new ByteArrayInputStream(compressed.toByteArray()))) {
        in.transferTo(rest);
      } catch (IOException e) {
        callback.failed(e);
        return;
      }
    }
    rest.writeBytes(ending);
    super.write(true, ByteBuffer.wrap(rest.toByteArray()), callback);
  }

  /**
   * Answers 502, or breaks off an answer that has begun, so that it cannot pass for a whole one.
   */
  void fail(Throwable failure, Callback callback) {
    if (isCommitted()) {
      callback.failed(failure);
      return;
    }
    reset();
    // A back end is mostly down because it is starting again.
    if (getRequest().getMethod().equals("GET") && ClientScript.isNavigation(getRequest())) {
      getHeaders().put("Refresh", RETRY_SECONDS);
    }
    new Answer(getRequest(), getWrapped(), callback)
        .problem(HttpStatus.BAD_GATEWAY_502, address.unreachable(failure), version);
  }
}
