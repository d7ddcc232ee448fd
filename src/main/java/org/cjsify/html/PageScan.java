package org.cjsify.html;

import java.util.List;
import org.cjsify.builtin.Libraries;

/** What a browser's parser finds in a page. */
public interface PageScan {
  static PageScan of(PageText page) {
    return Libraries.adapter(PageScan.class, "org.cjsify.html.jsoup.PageScanner", page);
  }

  /** In the order of the text. */
  List<Mention> mentions();

  /** The offset of the first element that is nested too deeply, or -1. */
  int tooDeep();

  /** The offset at which links are added. */
  int headEnd();
}
