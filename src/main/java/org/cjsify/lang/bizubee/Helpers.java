package org.cjsify.lang.bizubee;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.build.FreshNames;
import org.cjsify.js.build.Js;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Source;
import org.cjsify.sourcemap.OffsetMap;

/** The run-time functions that a file needs. Each is a resource, copied in under a fresh name. */
final class Helpers {
  static final String SHARE = "share";
  static final String REFERENCE = "reference";

  private final FreshNames fresh;
  private final Map<String, String> used = new LinkedHashMap<>();

  Helpers(FreshNames fresh) {
    this.fresh = fresh;
  }

  Expr use(String helper) {
    String name = used.get(helper);
    if (name == null) {
      name = fresh.next(helper);
      used.put(helper, name);
    }
    return Js.id(name);
  }

  /** They are function declarations, and so can stand after the code that calls them. */
  void appendTo(ByteBuilder out, OffsetMap map) {
    for (Map.Entry<String, String> helper : used.entrySet()) {
      String text = read(helper.getKey() + ".js");
      String header = "\nfunction " + helper.getKey();
      map.add(out.length(), OffsetMap.UNMAPPED);
      out.add("\nfunction ").add(helper.getValue());
      out.add(text.substring(text.indexOf(header) + header.length()));
    }
  }

  private static String read(String resource) {
    try (InputStream stream = Helpers.class.getResourceAsStream(resource)) {
      byte[] saved = Objects.requireNonNull(stream, resource).readAllBytes();
      return Source.decode(resource, saved).text();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
