package org.cjsify.link.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.BitSet;
import org.cjsify.graph.Graph;
import org.cjsify.graph.GraphModule;
import org.cjsify.html.Mention;
import org.cjsify.link.reuse.DraftText;
import org.cjsify.source.Slice;
import org.cjsify.unit.PageUnit;
import org.cjsify.unit.StyleUnit;

/** Finds the placeholders that a project's own text happens to hold. No draft may have those. */
final class Lookalikes {
  private final BitSet numbers = new BitSet();

  private Lookalikes() {}

  static BitSet in(Graph graph, SiteOptions options) {
    Lookalikes found = new Lookalikes();
    found.add(options.unit().base());
    for (String name : options.publicFiles()) {
      found.add(name);
    }
    for (GraphModule module : graph.modules()) {
      found.add(module.name());
      DraftText.addPlaceholders(module.script().code(), found.numbers);
      StyleUnit style = module.unit().style();
      if (style != null) {
        found.add(style);
      } else if (module.unit() instanceof PageUnit page) {
        found.add(page);
      }
    }
    return found.numbers;
  }

  private void add(StyleUnit style) {
    DraftText.addPlaceholders(style.rules().code(), numbers);
    for (StyleUnit.Hole hole : style.rules().holes()) {
      add(hole.url());
    }
    for (StyleUnit.Import each : style.header().imports()) {
      add(each.url());
    }
  }

  private void add(PageUnit page) {
    Slice saved = page.content();
    add(new String(saved.array, saved.offset, saved.length, Charset.forName(page.charset())));
    for (Mention mention : page.mentions()) {
      add(mention.text());
    }
  }

  private void add(String text) {
    if (text.indexOf('~') >= 0) {
      DraftText.addPlaceholders(Slice.of(text.getBytes(UTF_8)), numbers);
    }
  }
}
