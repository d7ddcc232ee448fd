package org.cjsify.link.style;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cjsify.css.Conditions;
import org.cjsify.css.Escapes;
import org.cjsify.css.Link;
import org.cjsify.graph.Graph;
import org.cjsify.graph.GraphModule;
import org.cjsify.source.Slice;
import org.cjsify.sourcemap.ColumnShift;
import org.cjsify.sourcemap.MapChunk;
import org.cjsify.sourcemap.Urls;
import org.cjsify.unit.StyleUnit;

/** Writes pieces as one stylesheet: first what must be imported, and then the last run of rules. */
final class StyleWriter {
  private static final int EMPTY_STRING_BYTES = 2;

  private final Graph graph;
  private final Addresses addresses;
  private final boolean minify;
  private final StyleFile file;

  StyleWriter(Graph graph, Addresses addresses, boolean minify, StyleFile file) {
    this.graph = graph;
    this.addresses = addresses;
    this.minify = minify;
    this.file = file;
  }

  void write(List<Piece> pieces) {
    List<Runs.Run> runs = Runs.of(pieces);
    for (int i = 0; i < runs.size(); i++) {
      Runs.Run run = runs.get(i);
      if (run.namespaces() == null) {
        writeImport(run.pieces().get(0));
      } else if (i == runs.size() - 1) {
        writeNamespaces(run.namespaces());
        writeAll(run.pieces());
      } else if (mayPrecedeImports(run.pieces(), i == 0)) {
        writeAll(run.pieces());
      } else {
        writeImport(urlOf(run.pieces()), Conditions.NONE);
      }
    }
  }

  /** Comments may stand anywhere, and layer statements before the first import. */
  private static boolean mayPrecedeImports(List<Piece> pieces, boolean first) {
    for (Piece piece : pieces) {
      boolean blank = piece instanceof Piece.Rules rules && rulesOf(rules.module()).blank();
      if (!blank && !(first && piece instanceof Piece.Layers layers && layers.statements())) {
        return false;
      }
    }
    return true;
  }

  private static StyleUnit.Rules rulesOf(GraphModule module) {
    return Objects.requireNonNull(module.unit().style()).rules();
  }

  private void writeImport(Piece piece) {
    if (piece instanceof Piece.Group group) {
      writeImport(urlOf(group.pieces()), group.conditions());
    } else if (piece instanceof Piece.Import rule) {
      writeImport(unbundled(rule.url()), rule.conditions());
    }
  }

  private void writeImport(String url, Conditions conditions) {
    file.addLine("@import " + Escapes.quote(url) + conditions.text() + ";");
  }

  private String urlOf(List<Piece> pieces) {
    StyleFile imported = file.part();
    new StyleWriter(graph, addresses, minify, imported).write(pieces);
    return addresses.ofStyles(imported.code().toArray());
  }

  private String unbundled(String url) {
    return url.startsWith("/") && !Link.isAbsolute(url) ? addresses.ofPath(url) : url;
  }

  private void writeNamespaces(Map<String, String> namespaces) {
    for (Map.Entry<String, String> entry : namespaces.entrySet()) {
      String url = entry.getValue();
      if (!url.equals(Runs.NO_NAMESPACE)) {
        String prefix = entry.getKey().isEmpty() ? "" : entry.getKey() + " ";
        file.addLine("@namespace " + prefix + Escapes.quote(url) + ";");
      }
    }
  }

  private void writeAll(List<Piece> pieces) {
    for (Piece piece : pieces) {
      if (piece instanceof Piece.Rules rules) {
        writeRules(rules.module());
      } else if (piece instanceof Piece.Layers layers) {
        file.addLine(layers.css());
      } else if (piece instanceof Piece.Group group) {
        writeGroup(group);
      }
    }
  }

  // layer(a) supports(b: c) print  →  @media print { @supports (b: c) { @layer a { ... } } }
  private void writeGroup(Piece.Group group) {
    Conditions conditions = group.conditions();
    int depth = conditions.media().isEmpty() ? 0 : open("@media " + conditions.media());
    if (conditions.supports() != null) {
      depth += open("@supports (" + conditions.supports() + ")");
    }
    if (conditions.layer() != null) {
      depth += open(conditions.hasNamedLayer() ? "@layer " + conditions.layer() : "@layer");
    }
    writeAll(group.pieces());
    file.addLine("}".repeat(depth));
  }

  private int open(String prelude) {
    file.addLine(prelude + (minify ? "{" : " {"));
    return 1;
  }

  private void writeRules(GraphModule module) {
    StyleUnit.Rules rules = rulesOf(module);
    Slice code = rules.code();
    ColumnShift shift = new ColumnShift();
    int done = 0;
    for (StyleUnit.Hole hole : rules.holes()) {
      String url = Escapes.quote(urlOf(module, hole));
      GraphModule asset = StyleOrder.target(graph, module, hole.request());
      file.add(new Slice(code.array, code.offset + done, hole.offset() - done), module);
      file.add(Slice.of(url), asset != null ? asset : module);
      shift.add(hole.line(), hole.column(), url.length() - EMPTY_STRING_BYTES);
      done = hole.offset() + EMPTY_STRING_BYTES;
    }
    file.add(new Slice(code.array, code.offset + done, code.length - done), module);
    MapChunk map = rules.map();
    if (map != null && !rules.holes().isEmpty()) {
      map = shift.applyTo(map);
    }
    file.endRules(map, rules.lineBreaks(), module.inPackage());
  }

  private String urlOf(GraphModule module, StyleUnit.Hole hole) {
    GraphModule asset = StyleOrder.target(graph, module, hole.request());
    return asset == null
        ? unbundled(hole.url())
        : addresses.ofAsset(asset, hole.url().substring(Urls.withoutSuffix(hole.url()).length()));
  }
}
