package org.cjsify.serve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.cjsify.Bundler;
import org.cjsify.Options;

/** A development server on a free loopback port, and ways to ask it. */
final class Served implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofSeconds(60);
  static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  final URI url;
  final String origin;
  private final Bundler bundler;

  Served(Options.Builder options) {
    bundler = new Bundler(options.port(0).disableDiskCache(true).build());
    url = bundler.serve((changed, results) -> {}).url();
    origin = "http://" + url.getAuthority();
  }

  HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(origin + path)).timeout(PATIENCE);
  }

  /** {@code headers} are names and values in turn. */
  HttpResponse<String> get(String path, String... headers) {
    return send(headers.length == 0 ? request(path) : request(path).headers(headers));
  }

  /** Asks as a browser does for a page. */
  HttpResponse<String> page(String path) {
    return get(path, "Accept", "text/html,*/*;q=0.8", "Sec-Fetch-Dest", "document");
  }

  HttpResponse<String> send(HttpRequest.Builder request) {
    return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
  }

  /** The whole answer to a GET whose path and {@code Host} no client has tidied. */
  String raw(String path, String host) {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), url.getPort())) {
      socket.setSoTimeout((int) PATIENCE.toMillis());
      String head = "GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(head.getBytes(ISO_8859_1));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String header(HttpResponse<?> response, String name) {
    return response.headers().firstValue(name).orElse("");
  }

  @Override
  public void close() {
    bundler.close();
  }
}
