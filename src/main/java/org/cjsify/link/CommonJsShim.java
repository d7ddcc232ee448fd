package org.cjsify.link;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Slice;
import org.cjsify.unit.Linkage;
import org.cjsify.unit.StandaloneUnit;

/**
 * Makes an ES module of a directory build's CommonJS output, for a place where Node would not read
 * CommonJS. It supplies the names that Node's own wrapper would, and exports what the code gave.
 */
final class CommonJsShim {
  /** It joins the output's first line, which has no mappings, so the map needs no change. */
  private static final String HEAD =
      "import{createRequire as _create}from\"node:module\";"
          + "import{dirname as _dirname}from\"node:path\";"
          + "import{fileURLToPath as _path}from\"node:url\";"
          + "const require=_create(import.meta.url),__filename=_path(import.meta.url),"
          + "__dirname=_dirname(__filename),exports={},module={exports,require,children:[]};";

  private CommonJsShim() {}

  static StandaloneUnit around(StandaloneUnit output, Linkage linkage) {
    Slice code = output.code();
    int end = code.offset + code.length;
    int mapLink = output.map() == null ? end : startOfLastLine(code);
    ByteBuilder out = new ByteBuilder(code.length + 2 * HEAD.length()).add(HEAD);
    out.add(code.array, code.offset, mapLink);
    addExports(linkage, out);
    out.add(code.array, mapLink, end);
    return new StandaloneUnit(out.view(), output.map(), output.warnings());
  }

  private static int startOfLastLine(Slice code) {
    int start = code.offset + code.length - 1;
    while (code.array[start - 1] != '\n') {
      start--;
    }
    return start;
  }

  /** Node gives a {@code require} of an ES module its export named {@code module.exports}. */
  private static void addExports(Linkage linkage, ByteBuilder out) {
    List<String> names = new ArrayList<>();
    for (Linkage.Export export : linkage.exports()) {
      names.add(export.name());
    }
    out.add("const _all=module.exports;export{_all as\"module.exports\"");
    out.add(names.isEmpty() ? ",_all as default};" : "};");
    for (int i = 0; i < names.size(); i++) {
      out.add("const _" + i + "=_all[").addQuoted(names.get(i)).add("];");
      out.add("export{_" + i + " as").addQuoted(names.get(i)).add("};");
    }
    out.add('\n');
  }
}
