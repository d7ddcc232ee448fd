package org.cjsify.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cjsify.css.Conditions;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Slice;
import org.cjsify.sourcemap.MapChunk;
import org.jspecify.annotations.Nullable;

/**
 * A stylesheet.
 *
 * @param rules all that it has but its header
 * @param header what must stand at the top of a file
 * @param exports the names that it gives to scripts, or null if it is no CSS module
 * @param inline whether a script takes it as text, so that it does not apply to the page
 * @param requests the files that it imports, composes from, and names in URLs
 * @param holders for each request the file that holds it, which in Sass may be a partial
 * @param loads what Sass asked for, whether or not it was found
 * @param script its face, which for {@code inline} and {@code composes ... from} the link replaces
 * @param warnings with the file named from the root
 */
public record StyleUnit(
    Rules rules,
    Header header,
    @Nullable List<Export> exports,
    boolean inline,
    List<Request> requests,
    List<String> holders,
    List<Load> loads,
    ScriptUnit script,
    List<Diagnostic> warnings)
    implements Unit {

  /** The index of the request of something that asks for no file. */
  public static final int NO_REQUEST = -1;

  /**
   * Printed rules, which mean the same at the top of a file and inside {@code @media}.
   *
   * @param code empty, or whole lines
   * @param lineBreaks how many lines those are
   * @param map its mappings, or null if it is unmapped
   * @param holes in rising order
   * @param blank whether it has nothing but comments
   * @param layerOutline CSS that declares its layers, and holds nothing else
   * @param anonymousLayer whether one of those has no name
   */
  public record Rules(
      Slice code,
      int lineBreaks,
      @Nullable MapChunk map,
      List<Hole> holes,
      boolean blank,
      String layerOutline,
      boolean anonymousLayer) {}

  /**
   * An empty string in the code, {@code ""}, where a URL goes.
   *
   * @param offset that of its first quote
   * @param line the line of that, from 0
   * @param column its column, from 0
   * @param url as it was written
   * @param request the file that it names, or {@link #NO_REQUEST} for a path from the site's top
   */
  public record Hole(int offset, int line, int column, String url, int request) {}

  /**
   * The rules that only the top of a file can hold.
   *
   * @param layers the {@code @layer} statements before the imports
   * @param imports in order
   * @param namespaces each URL by its prefix, which is empty for the default namespace
   */
  public record Header(String layers, List<Import> imports, Map<String, String> namespaces) {}

  /** An {@code @import}, whose request is {@link #NO_REQUEST} if its URL is absolute. */
  public record Import(String url, int request, Conditions conditions) {}

  /** A name that a CSS module exports, with its own value and the classes that it composes. */
  public record Export(String name, String value, List<Composed> composes) {}

  /** A class that is global, or that of a request's file, or with neither this file's. */
  public record Composed(String name, boolean global, int request) {}

  /**
   * A search that Sass had made. The unit is good for as long as each has the same answer.
   *
   * @param folder where it started, from the root
   * @param request what it was for
   * @param fromImport whether {@code @import} asked
   * @param answer the file's path from the root, or empty if there was none
   */
  public record Load(String folder, String request, boolean fromImport, String answer) {}

  /** The other files that Sass read for it. */
  public List<String> partials() {
    List<String> names = new ArrayList<>();
    for (Load load : loads) {
      if (!load.answer.isEmpty()) {
        names.add(load.answer);
      }
    }
    return names;
  }

  @Override
  public StyleUnit style() {
    return this;
  }
}
