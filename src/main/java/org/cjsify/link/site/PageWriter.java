package org.cjsify.link.site;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.cjsify.graph.GraphModule;
import org.cjsify.html.Mention;
import org.cjsify.link.chunk.Chunk;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.Rope;
import org.cjsify.source.Slice;
import org.cjsify.sourcemap.Urls;
import org.cjsify.unit.AssetUnit;
import org.cjsify.unit.PageUnit;
import org.jspecify.annotations.Nullable;

/** Copies one page, with new addresses and with links to what its scripts need. */
final class PageWriter {
  private final Site site;
  private final ChunkFiles chunks;
  private final StyleFiles styles;
  private final GraphModule module;
  private final PageUnit page;
  private final Charset charset;

  /** For each mention, the draft that it leads to if any. */
  private final @Nullable String[] drafts;

  private final Set<String> preloads = new LinkedHashSet<>();
  private final Set<String> sheets = new LinkedHashSet<>();

  /** The elements whose files have other bytes than the page's author knew. */
  private final Set<Integer> bundledTags = new HashSet<>();

  private final Rope out = new Rope();
  private int copied;

  /** Has every file written that the page will name. */
  PageWriter(Site site, ChunkFiles chunks, StyleFiles styles, GraphModule module) {
    this.site = site;
    this.chunks = chunks;
    this.styles = styles;
    this.module = module;
    page = (PageUnit) module.unit();
    charset = Charset.forName(page.charset());
    drafts = new String[page.mentions().size()];
    for (int i = 0; i < drafts.length; i++) {
      GraphModule target = site.entries.target(module, i);
      drafts[i] = target == null ? null : draftOf(target, page.mentions().get(i).kind());
      if (drafts[i] != null) {
        bundledTags.add(page.mentions().get(i).tag());
      }
    }
  }

  private @Nullable String draftOf(GraphModule target, Mention.Kind kind) {
    if (kind != Mention.Kind.SCRIPT && kind != Mention.Kind.INLINE_SCRIPT) {
      return kind.isStylesheet() ? styles.of(target) : null;
    }
    Chunk entry = chunks.of(target);
    for (Chunk chunk : chunks.reachedFrom(entry)) {
      preloads.add(chunks.nameOf(chunk));
    }
    sheets.addAll(styles.of(entry));
    return chunks.nameOf(entry);
  }

  /** The page, which names other files as their drafts are named. */
  BuiltFile write() {
    int next = 0;
    while (next < drafts.length && page.mentions().get(next).start() <= page.headEnd()) {
      rewrite(next++);
    }
    replace(
        page.headEnd(),
        page.headEnd(),
        links("modulepreload", preloads) + links("stylesheet", sheets));
    while (next < drafts.length) {
      rewrite(next++);
    }
    replace(page.content().length, page.content().length, "");
    return new BuiltFile(module.fileName(), out, BuiltFile.Role.PAGE);
  }

  private String links(String relation, Set<String> names) {
    StringBuilder links = new StringBuilder();
    for (String name : names) {
      String url = urlOf(name);
      links.append("<link rel=\"").append(relation).append("\" href=\"").append(url).append("\">");
    }
    return links.toString();
  }

  // <script type="module">code</script>  →  <script type="module" src="URL"></script>
  private void rewrite(int index) {
    Mention mention = page.mentions().get(index);
    String name = fileOf(index, mention);
    if (mention.kind() == Mention.Kind.VALUE) {
      // One in an address or a script that is replaced has gone with that.
      if (mention.start() >= copied) {
        replace(mention.start(), mention.end(), encodable(mention.text()));
      }
    } else if (mention.kind() == Mention.Kind.INTEGRITY && bundledTags.contains(mention.tag())) {
      replace(mention.start(), mention.end(), "");
    } else if (name != null && mention.kind() == Mention.Kind.INLINE_SCRIPT) {
      int tagEnd = mention.start() - ">".getBytes(charset).length;
      replace(tagEnd, mention.end(), " src=\"" + urlOf(name) + "\">");
    } else if (name != null) {
      replace(mention.start(), mention.end(), urlOf(name));
    }
  }

  /** The file of the site that a mention names, or null if its address stays. */
  private @Nullable String fileOf(int index, Mention mention) {
    String draft = drafts[index];
    if (draft != null) {
      return draft;
    }
    GraphModule target = site.entries.target(module, index);
    if (target != null) {
      return ((AssetUnit) target.unit()).siteName();
    }
    boolean follows =
        mention.kind().isAddress()
            && mention.kind() != Mention.Kind.UNBUNDLED
            && mention.text().startsWith("/");
    String name = follows ? Urls.nameFromTop(mention.text()) : "";
    return site.options.publicFiles().contains(name) ? name : null;
  }

  // In a page of some legacy encoding:  é  →  &#233;
  private String encodable(String value) {
    if (!charset.equals(ISO_8859_1)) {
      return value;
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < value.length(); i = value.offsetByCodePoints(i, 1)) {
      int c = value.codePointAt(i);
      text.append(c < 0x80 ? Character.toString(c) : "&#" + c + ";");
    }
    return text.toString();
  }

  private String urlOf(String name) {
    return site.url(module.fileName(), name).replace("&", "&amp;");
  }

  private void replace(int start, int end, String text) {
    Slice content = page.content();
    out.add(new Slice(content.array, content.offset + copied, Math.max(0, start - copied)));
    out.add(Slice.of(text.getBytes(charset)));
    copied = Math.max(copied, end);
  }
}
