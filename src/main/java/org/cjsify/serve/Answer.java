package org.cjsify.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.cjsify.fs.Digest;
import org.cjsify.lang.MediaTypes;
import org.eclipse.jetty.http.ByteRange;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.StringUtil;

/** A request, and the ways in which the server itself answers it. One of them is called, once. */
record Answer(Request request, Response response, Callback callback) {
  private static final String HTML = "text/html;charset=utf-8";

  /** Sends a file, and with a page that will be shown, the tag that keeps it at {@code version}. */
  void file(String name, byte[] content, Version version) {
    String type = MediaTypes.of(name);
    if (type.equals(HTML) && ClientScript.isNavigation(request)) {
      page(HttpStatus.OK_200, content, version);
    } else {
      resource(type, content);
    }
  }

  private void page(int status, byte[] html, Version version) {
    byte[] tag = ClientScript.tag(version, "").getBytes(UTF_8);
    byte[] page = Arrays.copyOf(html, html.length + tag.length);
    System.arraycopy(tag, 0, page, html.length, tag.length);
    send(status, HTML, "no-store", ByteBuffer.wrap(page));
  }

  private void resource(String type, byte[] content) {
    HttpFields asked = request.getHeaders();
    String tag = '"' + Digest.of(content).shortHex() + '"';
    response.getHeaders().put(HttpHeader.ETAG, tag).put(HttpHeader.ACCEPT_RANGES, "bytes");
    List<String> ranges = asked.getValuesList(HttpHeader.RANGE);
    String rangeOf = asked.get(HttpHeader.IF_RANGE);
    if (asked.getCSV(HttpHeader.IF_NONE_MATCH, true).contains(tag)) {
      response.getHeaders().put(HttpHeader.CONTENT_LENGTH, content.length);
      response.setStatus(HttpStatus.NOT_MODIFIED_304);
      callback.succeeded();
    } else if (ranges.isEmpty() || (rangeOf != null && !rangeOf.equals(tag))) {
      send(HttpStatus.OK_200, type, "no-cache", ByteBuffer.wrap(content));
    } else {
      part(type, content, ByteRange.parse(ranges, content.length));
    }
  }

  /** A player seeks by asking for one range. For several, the whole file may be sent. */
  private void part(String type, byte[] content, List<ByteRange> ranges) {
    if (ranges.isEmpty()) {
      response.getHeaders().put(HttpHeader.CONTENT_RANGE, "bytes */" + content.length);
      text(HttpStatus.RANGE_NOT_SATISFIABLE_416, "The file has no such range.");
    } else if (ranges.size() > 1) {
      send(HttpStatus.OK_200, type, "no-cache", ByteBuffer.wrap(content));
    } else {
      ByteRange range = ranges.get(0);
      response.getHeaders().put(HttpHeader.CONTENT_RANGE, range.toHeaderValue(content.length));
      ByteBuffer part = ByteBuffer.wrap(content, (int) range.first(), (int) range.getLength());
      send(HttpStatus.PARTIAL_CONTENT_206, type, "no-cache", part);
    }
  }

  /** Says what is wrong: to a browser, on a page that reloads once {@code version} is past. */
  void problem(int status, String text, Version version) {
    if (ClientScript.isNavigation(request)) {
      String html =
          "<!doctype html><title>%s</title><pre style=\"white-space:pre-wrap\">%s</pre>"
              .formatted(HttpStatus.getMessage(status), StringUtil.sanitizeXmlString(text));
      page(status, html.getBytes(UTF_8), version);
    } else {
      text(status, text);
    }
  }

  void text(int status, String text) {
    send(status, "text/plain;charset=utf-8", "no-store", UTF_8.encode(text + "\n"));
  }

  /** Redirects to a path of ours, with the request's query. */
  void redirect(String path) {
    String query = request.getHttpURI().getQuery();
    response.getHeaders().put(HttpHeader.LOCATION, query == null ? path : path + "?" + query);
    text(HttpStatus.FOUND_302, "See " + path);
  }

  private void send(int status, String type, String caching, ByteBuffer body) {
    response.setStatus(status);
    response
        .getHeaders()
        .put(HttpHeader.CONTENT_TYPE, type)
        .put(HttpHeader.CONTENT_LENGTH, body.remaining())
        .put(HttpHeader.CACHE_CONTROL, caching)
        .put("X-Content-Type-Options", "nosniff")
        // Or another site could run a script of ours in its page, and print its functions.
        .put("Cross-Origin-Resource-Policy", "same-site");
    response.write(true, body, callback);
  }
}
