package org.cjsify.lang.bizubee;

import java.util.LinkedHashMap;
import java.util.Map;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.build.FreshNames;
import org.cjsify.js.build.Js;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Resources;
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
      String text = Resources.text(Helpers.class, helper.getKey() + ".js");
      String header = "\nfunction " + helper.getKey();
      map.add(out.length(), OffsetMap.UNMAPPED);
      out.add("\nfunction ").add(helper.getValue());
      out.add(text.substring(text.indexOf(header) + header.length()));
    }
  }
}
