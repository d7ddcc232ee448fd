package org.cjsify.cache;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.html.Mention;
import org.cjsify.unit.PageUnit;
import org.cjsify.unit.Unit;

/** A {@link PageUnit} in a pack: its bytes in the bulk, and all else in the table. */
final class PageCodec {
  private PageCodec() {}

  static void write(PageUnit page, TableWriter out) {
    out.slice(page.content());
    out.string(page.charset());
    out.number(page.headEnd());
    out.number(page.mentions().size());
    for (Mention mention : page.mentions()) {
      out.choice(mention.kind());
      out.number(mention.tag());
      out.number(mention.start());
      out.number(mention.end());
      out.string(mention.text());
    }
    UnitCodec.writeRequests(page.requests(), out);
  }

  static Unit read(TableReader in) {
    return new PageUnit(
        in.slice(), in.string(), in.number(), readMentions(in), UnitCodec.readRequests(in));
  }

  private static List<Mention> readMentions(TableReader in) {
    Mention.Kind[] kinds = Mention.Kind.values();
    List<Mention> mentions = new ArrayList<>();
    for (int left = in.count(); left > 0; left--) {
      mentions.add(
          new Mention(kinds[in.number()], in.number(), in.number(), in.number(), in.string()));
    }
    return mentions;
  }
}
