package org.cjsify.unit.style;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.css.Encoding;
import org.cjsify.css.Link;
import org.cjsify.css.ModuleValues;
import org.cjsify.css.Stylesheet;
import org.cjsify.sourcemap.Urls;
import org.cjsify.unit.UnitInput;
import org.jspecify.annotations.Nullable;

/** Reads the files that one stylesheet takes values from, as neighbours of the unit. */
final class ValueFiles implements ModuleValues.Files {
  /** Those that have rules too, which must then apply. */
  final List<Link> withRules = new ArrayList<>(0);

  /** A file that is still being read has no values yet. */
  private record Read(@Nullable Map<String, String> values, boolean hasRules) {}

  private final UnitInput input;
  private final StyleText text;
  private final Map<String, Read> read;

  ValueFiles(UnitInput input, StyleText text) {
    this(input, text, new HashMap<>());
  }

  private ValueFiles(UnitInput input, StyleText text, Map<String, Read> read) {
    this.input = input;
    this.text = text;
    this.read = read;
  }

  @Override
  public Map<String, String> valuesOf(Link file) {
    String holder = text.originOf(file.start(), file.end()).source().name();
    String name = Urls.join(Urls.folderOf(holder), file.url());
    Read found = read.putIfAbsent(name, new Read(null, false));
    if (found == null) {
      found = read(name, file);
      read.put(name, found);
    }
    if (found.values == null) {
      throw text.error(file.start(), file.end(), "these files take values from each other");
    }
    if (found.hasRules) {
      withRules.add(file);
    }
    return found.values;
  }

  private Read read(String name, Link file) {
    byte[] bytes = input.neighbours().read(name);
    if (bytes == null) {
      String problem = "cannot find the stylesheet '" + file.url() + "'";
      throw text.error(file.start(), file.end(), problem + ": @value needs a relative path");
    }
    StyleText theirs = new StyleText(input, Encoding.decode(name, bytes), null);
    Stylesheet sheet = new Stylesheet(theirs.css.bytes(), theirs);
    Map<String, String> values = sheet.takeValues(new ValueFiles(input, theirs, read));
    return new Read(values, sheet.hasRules());
  }
}
