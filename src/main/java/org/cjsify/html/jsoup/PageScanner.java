package org.cjsify.html.jsoup;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.cjsify.html.Mention;
import org.cjsify.html.PageScan;
import org.cjsify.html.PageText;
import org.cjsify.source.Limits;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.DocumentType;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.Range;
import org.jsoup.parser.Parser;
import org.jsoup.select.NodeVisitor;

/** Parses a page as a browser does, and finds the files that it names and the end of its head. */
public final class PageScanner implements PageScan, NodeVisitor {
  private static final String HEAD_END = "</head";
  private static final List<String> TEMPLATE_SIGNS =
      List.of("{", "<%", "<?", "<#", "<@", "<!", "th:", "xmlns:", "layout:");
  private static final List<String> ICONS =
      List.of(
          "icon",
          "apple-touch-icon",
          "apple-touch-icon-precomposed",
          "apple-touch-startup-image",
          "mask-icon");

  private final PageText page;
  private final AddressReader addresses;
  private final Document document;

  /** The comments, start tags and raw text, in which what looks like an end tag is none. */
  private final BitSet opaque = new BitSet();

  private int firstModule = -1;
  private int tooDeep = -1;

  public PageScanner(PageText page) {
    this.page = page;
    addresses = new AddressReader(page);
    // With room for <html> and <body>, and for the one level that is too many.
    Parser parser = Parser.htmlParser().setMaxDepth(Limits.MAX_NESTING + 3);
    document = parser.setTrackPosition(true).parseInput(page.text, "");
    page.declare(declaredCharset());
    document.traverse(this);
    page.variables.find(page.text, addresses.found);
    // The parser moves what is misplaced, as in a table.
    addresses.found.sort(new ByStart());
  }

  @Override
  public List<Mention> mentions() {
    return addresses.found;
  }

  @Override
  public int tooDeep() {
    return tooDeep;
  }

  /**
   * The end tag is searched for, since the parser passes over it in a template that starts with
   * text, such as {@code <%@ page %>}.
   */
  @Override
  public int headEnd() {
    String text = page.text;
    for (int at = text.indexOf("</"); at >= 0; at = text.indexOf("</", at + 1)) {
      int after = at + HEAD_END.length();
      if (!opaque.get(at)
          && text.regionMatches(true, at, HEAD_END, 0, HEAD_END.length())
          && (text.startsWith(">", after)
              || (after < text.length() && text.charAt(after) <= ' '))) {
        return at;
      }
    }
    Element last = document.head().lastElementChild();
    return last == null
        ? impliedHead()
        : Math.max(last.sourceRange().endPos(), last.endSourceRange().endPos());
  }

  /**
   * Links in the body would override the styles that chunks later add to the head. But a piece of a
   * server's template is shown only in part, so there they go beside the script.
   */
  private int impliedHead() {
    for (Element tag : List.of(document.head(), document.child(0))) {
      if (tag.sourceRange().endPos() > tag.sourceRange().startPos()) {
        return tag.sourceRange().endPos();
      }
    }
    DocumentType doctype = document.documentType();
    if (doctype != null) {
      return doctype.sourceRange().endPos();
    }
    String before = page.text.substring(0, Math.max(firstModule, 0));
    for (String sign : TEMPLATE_SIGNS) {
      if (before.contains(sign)) {
        return before.length();
      }
    }
    return 0;
  }

  private String declaredCharset() {
    for (Element meta : document.getElementsByTag("meta")) {
      String content = lowerCase(meta, "content");
      if (meta.hasAttr("charset")) {
        return lowerCase(meta, "charset");
      }
      if (lowerCase(meta, "http-equiv").equals("content-type") && content.contains("charset=")) {
        return content.substring(content.indexOf("charset=") + "charset=".length());
      }
    }
    return "";
  }

  @Override
  public void head(Node node, int depth) {
    Range range = node.sourceRange();
    boolean raw =
        node instanceof DataNode || node.parentNameIs("title") || node.parentNameIs("textarea");
    if (range.isTracked() && (raw || node instanceof Element || node instanceof Comment)) {
      opaque.set(range.startPos(), Math.max(range.startPos(), range.endPos()));
    }
    if (node instanceof Element element) {
      if (depth > Limits.MAX_NESTING + 2 && tooDeep < 0) {
        tooDeep = Math.max(range.startPos(), 0);
      }
      if (!element.hasAttr("vite-ignore")) {
        scan(element);
      }
    }
  }

  private void scan(Element element) {
    addresses.tag = element.sourceRange().startPos();
    Attribute style = element.attribute("style");
    if (style != null) {
      addStyles(style.sourceRange().valueRange());
    }
    switch (element.normalName()) {
      case "style" -> {
        for (Node css : element.childNodes()) {
          addStyles(css.sourceRange());
        }
      }
      case "script" -> scanScript(element);
      case "link" -> scanLink(element);
      case "img", "source", "video", "audio", "track", "input" -> {
        add(Mention.Kind.MEDIA, element, "src");
        add(Mention.Kind.MEDIA, element, "srcset");
        add(Mention.Kind.MEDIA, element, "poster");
      }
      case "object" -> add(Mention.Kind.UNBUNDLED, element, "data");
      case "embed" -> add(Mention.Kind.UNBUNDLED, element, "src");
      case "meta" -> {
        if (lowerCase(element, "property").equals("og:image")
            || lowerCase(element, "name").equals("twitter:image")) {
          add(Mention.Kind.UNBUNDLED, element, "content");
        }
      }
      case "image", "use" -> {
        Mention.Kind kind = element.nameIs("use") ? Mention.Kind.PUBLIC : Mention.Kind.MEDIA;
        add(kind, element, "href");
        add(kind, element, "xlink:href");
      }
      default -> {}
    }
  }

  private void addStyles(Range css) {
    if (css.isTracked()) {
      addresses.addStyles(css.startPos(), css.endPos());
    }
  }

  private void addIntegrity(Element element) {
    Attribute attribute = element.attribute("integrity");
    if (attribute == null || attribute.getValue().isEmpty()) {
      return;
    }
    int start = attribute.sourceRange().nameRange().startPos();
    Range value = attribute.sourceRange().valueRange();
    char before = page.text.charAt(value.startPos() - 1);
    int end = value.endPos() + (before == '"' || before == '\'' ? 1 : 0);
    boolean apart = page.text.charAt(end) <= ' ' || page.text.charAt(end) == '>';
    while (apart && page.text.charAt(start - 1) <= ' ') {
      start--;
    }
    addresses.found.add(new Mention(Mention.Kind.INTEGRITY, addresses.tag, start, end, ""));
  }

  private void scanScript(Element script) {
    if (!lowerCase(script, "type").equals("module")
        || !script.tag().namespace().equals(Parser.NamespaceHtml)) {
      add(Mention.Kind.UNBUNDLED, script, "src");
      return;
    }
    addIntegrity(script);
    int start = script.sourceRange().endPos();
    int end = script.childNodeSize() == 0 ? start : script.childNode(0).sourceRange().endPos();
    firstModule = firstModule < 0 ? script.sourceRange().startPos() : firstModule;
    if (script.hasAttr("src")) {
      add(Mention.Kind.SCRIPT, script, "src");
    } else if (!script.data().isBlank()
        && !script.hasAttr("th:inline")
        && !script.hasAttr("th:src")) {
      String code = page.variables.fill(page.read(start, end));
      addresses.found.add(new Mention(Mention.Kind.INLINE_SCRIPT, addresses.tag, start, end, code));
    }
  }

  private void scanLink(Element link) {
    List<String> relations =
        List.of(
            lowerCase(link, "rel")
                .replace('\t', ' ')
                .replace('\r', ' ')
                .replace('\n', ' ')
                .split(" ", -1));
    String use = lowerCase(link, "as");
    if (relations.contains("stylesheet")) {
      add(Mention.Kind.STYLESHEET, link, "href");
      addIntegrity(link);
    } else if (!Collections.disjoint(relations, ICONS)) {
      add(Mention.Kind.MEDIA, link, "href");
    } else if (relations.contains("preload") && (use.equals("image") || use.equals("font"))) {
      add(Mention.Kind.OPTIONAL_ASSET, link, "href");
      add(Mention.Kind.OPTIONAL_ASSET, link, "imagesrcset");
    } else if (relations.contains("manifest")) {
      add(Mention.Kind.PUBLIC, link, "href");
    } else if (relations.contains("preload") || relations.contains("modulepreload")) {
      add(Mention.Kind.UNBUNDLED, link, "href");
    }
  }

  private static String lowerCase(Element element, String attribute) {
    return element.attr(attribute).trim().toLowerCase(Locale.ROOT);
  }

  private void add(Mention.Kind kind, Element element, String name) {
    Attribute attribute = element.attribute(name);
    if (attribute == null || attribute.getValue().isEmpty()) {
      return;
    }
    Range value = attribute.sourceRange().valueRange();
    if (name.endsWith("srcset")) {
      addresses.addSet(kind, value.startPos(), value.endPos());
    } else if (value.isTracked()) {
      addresses.addOne(kind, value.startPos(), value.endPos());
    }
  }

  private static final class ByStart implements Comparator<Mention> {
    @Override
    public int compare(Mention one, Mention other) {
      return Integer.compare(one.start(), other.start());
    }
  }
}
