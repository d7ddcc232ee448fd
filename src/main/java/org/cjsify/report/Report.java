package org.cjsify.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.cjsify.graph.Graph;
import org.cjsify.graph.GraphModule;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Resources;
import org.cjsify.source.Rope;
import org.cjsify.source.Source;
import org.jspecify.annotations.Nullable;

/** What fills one bundle. {@code docs/analyzing.md} describes the data. */
public final class Report {
  private static final String MAP_LINK = "# sourceMappingURL=";

  /** Reads a {@code package.json}. */
  public interface Manifests {
    /** The file of this name from the root, or null if it cannot be read. */
    @Nullable Source read(String name);
  }

  /**
   * What a build made.
   *
   * @param files its script, its stylesheet and their maps
   * @param scriptBytes what each module gave to the script, by its name
   * @param styleBytes what each module gave to the stylesheet, by its name
   */
  public record Contents(
      List<BuiltFile> files, Map<String, Integer> scriptBytes, Map<String, Long> styleBytes) {}

  private final String json;

  /** Measures {@code contents}, which was made from {@code graph} and has the file name given. */
  public Report(Graph graph, Contents contents, @Nullable String name, Manifests manifests) {
    Packages packages = new Packages(manifests);
    Map<String, Long> sizes = new HashMap<>(contents.styleBytes());
    for (Map.Entry<String, Integer> script : contents.scriptBytes().entrySet()) {
      sizes.merge(script.getKey(), (long) script.getValue(), Long::sum);
    }
    List<String> modules = modules(graph, sizes, packages);
    List<byte[]> files =
        contents.files().stream()
            .filter(file -> file.role() != BuiltFile.Role.SOURCE_MAP)
            .map(file -> file.content().toArray())
            .toList();
    long bytes = files.stream().mapToLong(file -> file.length).sum();
    long moduleBytes = sizes.values().stream().mapToLong(size -> size).sum();
    long mapBytes = files.stream().mapToLong(Report::mapLinkBytes).sum();
    List<String> members =
        List.of(
            "\"name\": " + quoted(name),
            "\"bytes\": " + bytes,
            "\"gzipBytes\": " + files.stream().mapToLong(Report::gzippedBytes).sum(),
            "\"runtimeBytes\": " + (bytes - moduleBytes - mapBytes),
            "\"sourceMapBytes\": " + mapBytes,
            "\"duplicates\": "
                + list(packages.duplicates().entrySet().stream().map(Report::duplicate).toList()),
            "\"packages\": " + list(packages.all().stream().map(Report::copy).toList()),
            "\"modules\": " + list(modules));
    json = "{\n  " + String.join(",\n  ", members) + "\n}\n";
  }

  /** The data, as JSON. */
  public Rope data() {
    return new Rope().add(json);
  }

  /** A page that shows the data, and needs no other file. */
  public Rope page() {
    String page = resource("page.html");
    String style = "<style>\n" + resource("page.css") + "</style>";
    // No string in the data holds a raw '<', so none can close its element.
    String scripts =
        "<script id=\"data\" type=\"application/json\">\n"
            + json
            + "</script>\n<script>\n"
            + resource("page.js")
            + "</script>";
    return new Rope()
        .add(page.replace("<!-- style -->", style).replace("<!-- scripts -->", scripts));
  }

  private static String resource(String name) {
    return Resources.text(Report.class, name);
  }

  /** The bundled modules, and with no bytes the dropped ones through which a chain passes. */
  private static List<String> modules(Graph graph, Map<String, Long> sizes, Packages packages) {
    Chains chains = new Chains(graph);
    boolean[] listed = new boolean[graph.modules().size()];
    for (GraphModule module : graph.modules()) {
      if (!sizes.containsKey(module.name())) {
        continue;
      }
      for (GraphModule m = module; m != null && !listed[m.index()]; m = chains.requiredBy(m)) {
        listed[m.index()] = true;
      }
    }
    List<String> modules = new ArrayList<>();
    for (GraphModule module : graph.modules()) {
      if (listed[module.index()]) {
        long size = sizes.getOrDefault(module.name(), 0L);
        Packages.Copy owner = packages.add(module.name(), size);
        modules.add(module(module.name(), size, owner, chains.requiredBy(module)));
      }
    }
    return modules;
  }

  private static String module(
      String name, long bytes, Packages.@Nullable Copy owner, @Nullable GraphModule requiredBy) {
    return object(
        "\"name\": " + quoted(name),
        "\"bytes\": " + bytes,
        "\"package\": " + quoted(owner == null ? null : owner.folder),
        "\"requiredBy\": " + quoted(requiredBy == null ? null : requiredBy.name()));
  }

  private static String copy(Packages.Copy copy) {
    return object(
        "\"name\": " + quoted(copy.name),
        "\"version\": " + quoted(copy.version),
        "\"folder\": " + quoted(copy.folder),
        "\"bytes\": " + copy.bytes);
  }

  private static String duplicate(Map.Entry<String, List<Packages.Copy>> copies) {
    return object(
        "\"name\": " + quoted(copies.getKey()),
        "\"copies\": " + copies.getValue().stream().map(Report::copy).toList());
  }

  private static String object(String... members) {
    return "{" + String.join(", ", members) + "}";
  }

  private static String list(Collection<String> items) {
    return items.isEmpty() ? "[]" : "[\n    " + String.join(",\n    ", items) + "\n  ]";
  }

  private static String quoted(@Nullable String text) {
    return text == null ? "null" : new ByteBuilder(text.length() + 2).addQuoted(text).toString();
  }

  /** The size of the last line, if that links to a source map or holds one. */
  private static int mapLinkBytes(byte[] code) {
    int start = Math.max(code.length - 1, 0);
    while (start > 0 && code[start - 1] != '\n') {
      start--;
    }
    String head =
        new String(code, start, Math.min(MAP_LINK.length() + 2, code.length - start), UTF_8);
    return head.equals("//" + MAP_LINK) || head.equals("/*" + MAP_LINK) ? code.length - start : 0;
  }

  private static int gzippedBytes(byte[] code) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(packed, 1 << 16)) {
      gzip.write(code);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.size();
  }
}
