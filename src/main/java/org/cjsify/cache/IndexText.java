package org.cjsify.cache;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.cache.Index.Kind;
import org.cjsify.cache.Index.Section;

/**
 * The index as JSON. Only the form that is written here is read back, white space aside; anything
 * else counts as a foreign cache. That spares a cached build the loading of a JSON library.
 */
final class IndexText {
  private static final String HEAD = "{\"format\":\"cjsify-cache\",\"version\":1,\"product\":\"";

  private static final int MAX_PACKS = 256;

  private final String text;
  private int at;

  private IndexText(String text) {
    this.text = text;
  }

  static String write(Index index, String product) {
    StringBuilder out = new StringBuilder(HEAD).append(product).append("\",\"sections\":[");
    String separator = "\n";
    for (Section section : index.sections) {
      out.append(separator).append("{\"kind\":\"").append(section.kind().label);
      out.append("\",\"key\":\"").append(section.key()).append("\",\"packs\":[");
      String comma = "\n  ";
      for (Pack pack : section.packs()) {
        out.append(comma).append("{\"id\":\"").append(pack.id());
        out.append("\",\"tableBytes\":").append(pack.tableBytes());
        out.append(",\"bulkBytes\":").append(pack.bulkBytes());
        out.append(",\"tableSum\":").append(pack.tableSum());
        out.append(",\"bulkSum\":").append(pack.bulkSum()).append('}');
        comma = ",\n  ";
      }
      out.append("]}");
      separator = ",\n";
    }
    return out.append("\n]}\n").toString();
  }

  /** The index in {@code json}; an empty one if that is damaged, or another product's. */
  static Index read(String json, String product) {
    String compact = json.replace("\n", "").replace("\r", "").replace(" ", "");
    try {
      return new IndexText(compact).index(product);
    } catch (IllegalArgumentException e) {
      return new Index();
    }
  }

  private Index index(String product) {
    expect(HEAD + product + "\",\"sections\":[");
    Index index = new Index();
    while (!accept("]}")) {
      accept(",");
      index.sections.add(section());
    }
    require(at == text.length());
    return index;
  }

  private Section section() {
    expect("{\"kind\":\"");
    Kind kind = kind();
    expect("\",\"key\":\"");
    String key = digits(kind == Kind.RESOLUTIONS ? 32 : 16);
    expect("\",\"packs\":[");
    List<Pack> packs = new ArrayList<>();
    while (!accept("]}")) {
      accept(",");
      packs.add(pack());
      require(packs.size() <= MAX_PACKS);
    }
    return new Section(kind, key, packs);
  }

  private Kind kind() {
    for (Kind kind : Kind.values()) {
      if (accept(kind.label)) {
        return kind;
      }
    }
    throw new IllegalArgumentException("unknown kind of section");
  }

  private Pack pack() {
    expect("{\"id\":\"");
    Pack pack =
        new Pack(
            digits(16),
            (int) number("\",\"tableBytes\":", Pack.MAX_BYTES),
            (int) number(",\"bulkBytes\":", Pack.MAX_BYTES),
            number(",\"tableSum\":", 0xFFFFFFFFL),
            number(",\"bulkSum\":", 0xFFFFFFFFL));
    expect("}");
    return pack;
  }

  /** Ids become file names, so nothing but hexadecimal digits may pass. */
  private String digits(int count) {
    require(isHex(text, at, count));
    at += count;
    return text.substring(at - count, at);
  }

  static boolean isHex(String text, int start, int count) {
    for (int i = start; i < start + count; i++) {
      if (i >= text.length() || "0123456789abcdef".indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  private long number(String before, long max) {
    expect(before);
    int start = at;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    long value = Long.parseLong(text.substring(start, at));
    require(value <= max);
    return value;
  }

  private boolean accept(String literal) {
    boolean here = text.startsWith(literal, at);
    at += here ? literal.length() : 0;
    return here;
  }

  private void expect(String literal) {
    require(accept(literal));
  }

  private void require(boolean condition) {
    if (!condition) {
      throw new IllegalArgumentException("not a cache index at " + at);
    }
  }
}
