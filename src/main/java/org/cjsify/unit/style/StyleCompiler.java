package org.cjsify.unit.style;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cjsify.css.Conditions;
import org.cjsify.css.Encoding;
import org.cjsify.css.Header;
import org.cjsify.css.Layers;
import org.cjsify.css.Link;
import org.cjsify.css.ModuleExport;
import org.cjsify.css.Output;
import org.cjsify.css.Stylesheet;
import org.cjsify.lang.sass.Compiled;
import org.cjsify.source.Lines;
import org.cjsify.source.Slice;
import org.cjsify.source.Source;
import org.cjsify.sourcemap.MapChunk;
import org.cjsify.unit.StyleUnit;
import org.cjsify.unit.UnitInput;
import org.cjsify.unit.UnitOptions;
import org.jspecify.annotations.Nullable;

/** Makes the {@link StyleUnit} of a file. One instance serves any number of threads. */
public final class StyleCompiler {
  private static final long FNV_OFFSET = 0xcbf29ce484222325L;
  private static final long FNV_PRIME = 0x100000001b3L;

  /** 36 to the 8th: among 10,000 modules, two share a suffix once in 50,000 projects. */
  private static final long SUFFIXES = 2_821_109_907_456L;

  private final UnitOptions options;
  private final StyleFaces faces;

  public StyleCompiler(UnitOptions options) {
    this.options = options;
    faces = new StyleFaces(options);
  }

  /**
   * Compiles a file, or throws a {@code SourceException} for a mistake that no browser could mend.
   *
   * @param source the file's text, under its name with no query
   * @param sass what Sass made of it, or null if it is CSS
   * @param loads the searches that this took
   * @param inline whether a script takes it as text
   */
  public StyleUnit compile(
      UnitInput input,
      Source source,
      @Nullable Compiled sass,
      List<StyleUnit.Load> loads,
      boolean inline) {
    StyleText text = new StyleText(input, source, sass);
    Stylesheet sheet = new Stylesheet(text.css.bytes(), text);
    if (sass != null && sass.origins().size() > 1) {
      sheet.markMixed();
    }
    StyleRequests requests = new StyleRequests(text);
    List<StyleUnit.Export> exports =
        isModule(source.name()) ? exports(scope(sheet, input, text), requests) : null;
    StyleUnit.Header header = header(sheet.header, requests);
    boolean mapped =
        !inline && options.sourceMap() && (options.npmSourceMaps() || !input.inPackage());
    return new StyleUnit(
        rules(sheet, text, requests, mapped),
        header,
        exports,
        inline,
        requests.all,
        requests.holders,
        loads,
        exports == null || inline ? faces.plain() : faces.ofModule(exports),
        text.warnings);
  }

  private static boolean isModule(String name) {
    return name.startsWith(".module.", name.lastIndexOf('.') - ".module".length());
  }

  private static List<ModuleExport> scope(Stylesheet sheet, UnitInput input, StyleText text) {
    ValueFiles files = new ValueFiles(input, text);
    List<ModuleExport> exports = new ArrayList<>();
    for (Map.Entry<String, String> value : sheet.takeValues(files).entrySet()) {
      exports.add(new ModuleExport(value.getKey(), value.getValue(), List.of()));
    }
    for (Link file : files.withRules) {
      sheet.header.imports.add(new Header.Import(file, new Conditions(null, null, "")));
    }
    exports.addAll(sheet.scope(suffixOf(input.name())));
    return exports;
  }

  private static String suffixOf(String name) {
    long hash = FNV_OFFSET;
    for (byte b : name.getBytes(UTF_8)) {
      hash = (hash ^ (b & 0xFF)) * FNV_PRIME;
    }
    return "_" + Long.toString(Long.remainderUnsigned(hash, SUFFIXES), Character.MAX_RADIX);
  }

  private static StyleUnit.Header header(Header header, StyleRequests requests) {
    List<StyleUnit.Import> imports = new ArrayList<>(header.imports.size());
    for (Header.Import each : header.imports) {
      Link link = each.link();
      imports.add(new StyleUnit.Import(link.url(), requests.ofImport(link), each.conditions()));
    }
    return new StyleUnit.Header(header.layers(), imports, header.namespaces);
  }

  private static List<StyleUnit.Export> exports(List<ModuleExport> found, StyleRequests requests) {
    List<StyleUnit.Export> exports = new ArrayList<>(found.size());
    for (ModuleExport export : found) {
      List<StyleUnit.Composed> composes = new ArrayList<>(export.composes().size());
      for (ModuleExport.Composed each : export.composes()) {
        int request = each.from() == null ? StyleUnit.NO_REQUEST : requests.ofComposes(each.from());
        composes.add(new StyleUnit.Composed(each.name(), each.global(), request));
      }
      exports.add(new StyleUnit.Export(export.name(), export.value(), composes));
    }
    return exports;
  }

  private StyleUnit.Rules rules(
      Stylesheet sheet, StyleText text, StyleRequests requests, boolean mapped) {
    Output output = sheet.print(options.minify(), mapped);
    byte[] code = output.code.toArray();
    Lines lines = Encoding.lines(code);
    List<StyleUnit.Hole> holes = new ArrayList<>(output.holes.size());
    for (Output.Hole hole : output.holes) {
      int line = lines.lineOf(hole.offset());
      int column = lines.columnOf(line, hole.offset());
      Link link = hole.link();
      holes.add(new StyleUnit.Hole(hole.offset(), line, column, link.url(), requests.ofUrl(link)));
    }
    MapChunk map =
        output.offsets == null || code.length == 0
            ? null
            : text.map(lines, output.offsets, sheet.mapLink(), options.inlineSources());
    Layers layers = sheet.layers();
    return new StyleUnit.Rules(
        Slice.of(code),
        lines.count() - 1,
        map,
        holes,
        !sheet.hasRules(),
        layers.outline(),
        layers.anyAnonymous());
  }
}
