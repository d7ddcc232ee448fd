package org.cjsify.bridge;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.estree.EstreeWriter;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Lines;
import org.cjsify.sourcemap.SourceMap;
import org.cjsify.sourcemap.SourceMap.Position;
import org.cjsify.sourcemap.Urls;
import org.jspecify.annotations.Nullable;

/** Places the nodes of a bundle in the original files, through the bundle's map. */
final class Origins implements EstreeWriter.Locator {
  private final Lines bundle;
  private final SourceMap map;
  private final List<String> quotedSources = new ArrayList<>();

  Origins(Lines bundle, SourceMap map) {
    this.bundle = bundle;
    this.map = map;
    for (SourceMap.Origin origin : map.origins()) {
      String url = origin.url();
      String name = url == null ? "" : Urls.toPath(url);
      quotedSources.add(new ByteBuilder(64).addQuoted(name).toString());
    }
  }

  @Override
  public @Nullable String locate(int start, int end) {
    int line = bundle.lineOf(start);
    Position first = map.find(line, bundle.columnOf(line, start));
    if (first == null) {
      return null;
    }
    String source = "{\"source\":" + quotedSources.get(first.source());
    return source + ",\"start\":" + json(first) + ",\"end\":" + json(endOf(first, end)) + "}";
  }

  /** A map holds only the starts of tokens, so the last is taken to have kept its length. */
  private Position endOf(Position first, int end) {
    int line = bundle.lineOf(end);
    int column = bundle.columnOf(line, end) - 1;
    Position last = map.find(line, column);
    if (last == null
        || last.source() != first.source()
        || last.line() < first.line()
        || (last.line() == first.line() && last.column() < first.column())) {
      return first;
    }
    String name = last.name();
    int length = name == null ? map.distanceInto(line, column) + 1 : name.length();
    return new Position(last.source(), last.line(), last.column() + length, null);
  }

  private static String json(Position position) {
    return "{\"line\":" + (position.line() + 1) + ",\"column\":" + position.column() + "}";
  }
}
