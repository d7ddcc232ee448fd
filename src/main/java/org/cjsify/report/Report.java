package org.cjsify.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.cjsify.graph.Graph;
import org.cjsify.graph.GraphModule;
import org.cjsify.link.Linked;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Resources;
import org.cjsify.source.Rope;
import org.cjsify.source.Source;
import org.jspecify.annotations.Nullable;

/** What fills one bundle. {@code docs/analyzing.md} describes the data. */
public final class Report {
  private static final String MAP_LINK = "//# sourceMappingURL=";

  /** Reads a {@code package.json}. */
  public interface Manifests {
    /** The file of this name from the root, or null if it cannot be read. */
    @Nullable Source read(String name);
  }

  private final String json;

  /** Measures {@code linked}, which was made from {@code graph} and has the file name given. */
  public Report(Graph graph, Linked linked, @Nullable String name, Manifests manifests) {
    Packages packages = new Packages(manifests);
    List<String> modules = modules(graph, linked, packages);
    byte[] code = linked.code().toArray();
    long moduleBytes = linked.modules().stream().mapToLong(m -> m.script().code().length).sum();
    long mapBytes = mapLinkBytes(code);
    List<String> members =
        List.of(
            "\"name\": " + quoted(name),
            "\"bytes\": " + code.length,
            "\"gzipBytes\": " + gzippedBytes(code),
            "\"runtimeBytes\": " + (code.length - moduleBytes - mapBytes),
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
  private static List<String> modules(Graph graph, Linked linked, Packages packages) {
    Chains chains = new Chains(graph);
    long[] bytes = new long[graph.modules().size()];
    boolean[] listed = new boolean[bytes.length];
    for (GraphModule module : linked.modules()) {
      bytes[module.index()] = module.script().code().length;
      for (GraphModule m = module; m != null && !listed[m.index()]; m = chains.requiredBy(m)) {
        listed[m.index()] = true;
      }
    }
    List<String> modules = new ArrayList<>();
    for (GraphModule module : graph.modules()) {
      if (listed[module.index()]) {
        long size = bytes[module.index()];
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
    int start = code.length - 1;
    while (start > 0 && code[start - 1] != '\n') {
      start--;
    }
    String head = new String(code, start, Math.min(MAP_LINK.length(), code.length - start), UTF_8);
    return head.equals(MAP_LINK) ? code.length - start : 0;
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
