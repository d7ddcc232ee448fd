package org.cjsify.builtin;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of Node's core modules. */
final class CoreNames {
  private static final String SCHEME = "node:";

  private static final Set<String> NAMES =
      words(
          "_http_agent _http_client _http_common _http_incoming _http_outgoing _http_server"
              + " _stream_duplex _stream_passthrough _stream_readable _stream_transform"
              + " _stream_wrap _stream_writable _tls_common _tls_wrap assert assert/strict"
              + " async_hooks buffer child_process cluster console constants crypto dgram"
              + " diagnostics_channel dns dns/promises domain events fs fs/promises http http2"
              + " https inspector inspector/promises module net os path path/posix path/win32"
              + " perf_hooks process punycode querystring readline readline/promises repl stream"
              + " stream/consumers stream/promises stream/web string_decoder sys timers"
              + " timers/promises tls trace_events tty url util util/types v8 vm wasi"
              + " worker_threads zlib");

  // Without the scheme, these name packages.
  private static final Set<String> SCHEME_ONLY = words("sea sqlite test test/reporters");

  private CoreNames() {}

  /** The core module's name without {@code node:}, or null if the specifier names none. */
  static @Nullable String bare(String specifier) {
    if (!specifier.startsWith(SCHEME)) {
      return NAMES.contains(specifier) ? specifier : null;
    }
    String name = specifier.substring(SCHEME.length());
    return NAMES.contains(name) || SCHEME_ONLY.contains(name) ? name : null;
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }
}
