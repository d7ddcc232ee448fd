package org.cjsify.unit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.html.Mention;
import org.cjsify.html.PageScan;
import org.cjsify.html.PageText;
import org.cjsify.html.Variables;
import org.cjsify.js.module.Defines;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Limits;
import org.cjsify.source.Place;
import org.cjsify.source.Slice;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.cjsify.sourcemap.Urls;

/** Makes the {@link PageUnit} of a file. */
public final class PageCompiler {
  private PageCompiler() {}

  public static Unit compile(UnitInput input, UnitOptions options) {
    PageText text = new PageText(input.bytes(), variables(options));
    PageScan scan = PageScan.of(text);
    if (scan.tooDeep() >= 0) {
      Source source = Source.decode(input.name(), input.bytes());
      Place place = text.place(scan.tooDeep(), scan.tooDeep() + 1);
      throw new SourceException(Diagnostic.error(source, place, Limits.TOO_DEEP));
    }
    List<Mention> mentions = new ArrayList<>();
    List<Request> requests = new ArrayList<>();
    for (Mention found : scan.mentions()) {
      boolean address = found.kind().isAddress();
      String path = address ? Urls.toPath(found.text()) : "";
      requests.add(request(found.kind(), path, text.place(found.start(), found.end())));
      int start = text.byteOffset(found.start());
      int end = text.byteOffset(found.end());
      mentions.add(
          new Mention(found.kind(), found.tag(), start, end, address ? path : found.text()));
    }
    int headEnd = text.byteOffset(scan.headEnd());
    return new PageUnit(Slice.of(input.bytes()), text.charset.name(), headEnd, mentions, requests);
  }

  private static Variables variables(UnitOptions options) {
    String prefix = Defines.META_ENV + ".";
    Map<String, String> values = new HashMap<>();
    for (Map.Entry<String, String> define : options.defines().entrySet()) {
      if (define.getKey().startsWith(prefix)) {
        String js = define.getValue();
        values.put(
            define.getKey().substring(prefix.length()),
            Defines.constant(js) instanceof String text ? text : js);
      }
    }
    return new Variables(values);
  }

  private static Request request(Mention.Kind kind, String path, Place place) {
    return switch (kind) {
      case SCRIPT, INLINE_SCRIPT ->
          new Request(path, Request.Kind.IMPORT, false, place, Query.NONE);
      case STYLESHEET -> new Request(path, Request.Kind.STYLE_IMPORT, false, place, Query.NONE);
      case IMPORTED_STYLESHEET ->
          new Request(path, Request.Kind.STYLE_IMPORT, true, place, Query.NONE);
      case MEDIA -> new Request(path, Request.Kind.STYLE_URL, false, place, Query.URL);
      case OPTIONAL_ASSET, PUBLIC, UNBUNDLED, VARIABLE, VALUE, INTEGRITY ->
          new Request(path, Request.Kind.STYLE_URL, true, place, Query.URL);
    };
  }
}
