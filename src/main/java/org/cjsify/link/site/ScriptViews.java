package org.cjsify.link.site;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.graph.Graph;
import org.cjsify.graph.GraphModule;
import org.cjsify.link.style.Addresses;
import org.cjsify.link.style.StyleLinker;
import org.cjsify.source.ByteBuilder;
import org.cjsify.sourcemap.Urls;
import org.cjsify.unit.AddressUnit;
import org.cjsify.unit.AssetUnit;
import org.cjsify.unit.Query;
import org.cjsify.unit.Request;
import org.cjsify.unit.ScriptUnit;
import org.cjsify.unit.SiteFaces;
import org.cjsify.unit.SiteNames;
import org.cjsify.unit.StyleUnit;
import org.cjsify.unit.Unit;
import org.jspecify.annotations.Nullable;

/** A site's graph as the script linker must see it: with code for each module that holds a URL. */
final class ScriptViews {
  /** Stands for a URL in the text of a stylesheet. No part of it is ever escaped. */
  private static final String HOLE = "~@!~url~";

  private final SiteEntries entries;
  private final SiteOptions options;
  private final StyleLinker styles;
  private final WorkerFiles workers;
  private final BitSet required = new BitSet();
  private final Map<Integer, ScriptUnit> faces = new HashMap<>();
  private @Nullable SiteFaces maker;

  ScriptViews(SiteEntries entries, SiteOptions options, StyleLinker styles, WorkerFiles workers) {
    this.entries = entries;
    this.options = options;
    this.styles = styles;
    this.workers = workers;
    List<GraphModule> holders = new ArrayList<>();
    for (GraphModule module : entries.graph.modules()) {
      if (mayHoldUrl(module.unit())) {
        holders.add(module);
      }
    }
    if (!holders.isEmpty()) {
      findRequired();
    }
    for (GraphModule module : holders) {
      // An asset's own script serves for an import from a file in assets.
      if (!(module.unit() instanceof AssetUnit) || required.get(module.index())) {
        place(module, SiteNames.ASSETS);
      }
    }
  }

  private static boolean mayHoldUrl(Unit unit) {
    return unit instanceof AssetUnit
        || unit instanceof AddressUnit
        || (unit instanceof StyleUnit style && style.inline());
  }

  private void findRequired() {
    for (GraphModule module : entries.graph.modules()) {
      List<Request> requests = module.script().requests();
      for (int i = 0; i < requests.size(); i++) {
        GraphModule target =
            requests.get(i).kind() == Request.Kind.REQUIRE ? entries.target(module, i) : null;
        if (target != null) {
          required.set(target.index());
        }
      }
    }
  }

  /** Writes a module's code for the file that will hold it, and tells whether it has any URL. */
  boolean place(GraphModule module, String holder) {
    String expression = expression(module, holder);
    if (expression != null) {
      maker = maker != null ? maker : new SiteFaces(options.unit());
      faces.put(
          module.index(), maker.exporting(module.name(), expression, required.get(module.index())));
    }
    return expression != null;
  }

  /** The scripts that these reach, with the included scripts if they run in a page. */
  Graph from(Collection<GraphModule> starts, boolean inPage) {
    Graph whole = entries.graph;
    List<GraphModule> includes = inPage ? whole.includes() : List.of();
    return styles
        .scripts(
            new Graph(
                whole.modules(), includes, new ArrayList<>(starts), whole.additional(), List.of()),
            faces)
        .graph();
  }

  private @Nullable String expression(GraphModule module, String holder) {
    StyleUnit style = module.unit().style();
    if (style != null && style.inline()) {
      return styleText(module, holder);
    }
    if (module.unit() instanceof AssetUnit asset && !asset.siteName().isEmpty()) {
      return url(holder, asset.siteName());
    }
    if (!(module.unit() instanceof AddressUnit address)) {
      return null;
    }
    if (address.query() == Query.URL) {
      return url(holder, address.publicName());
    }
    if (address.query() == Query.NONE) {
      return new ByteBuilder(64).addQuoted(Urls.escape(address.publicName())).toString();
    }
    String url =
        url(holder, workers.nameOf(requireNonNull(entries.workerOf(module)), address.query()));
    if (address.query() != Query.WORKER && address.query() != Query.SHARED_WORKER) {
      return url;
    }
    String type = address.query() == Query.WORKER ? "Worker" : "SharedWorker";
    return "function (options) { return new "
        + type
        + "("
        + url
        + ", {...options, type: \"module\"}); }";
  }

  private String url(String holder, String name) {
    return SiteNames.expression(options.unit().base(), holder, name);
  }

  /** The page that will show the text is unknown, so a relative URL is worked out at run time. */
  private String styleText(GraphModule sheet, String holder) {
    return styleText(sheet, holder, HOLE);
  }

  private String styleText(GraphModule sheet, String holder, String hole) {
    List<String> names = new ArrayList<>();
    Addresses holes =
        new SiteAddresses(options) {
          @Override
          String urlOf(String name) {
            names.add(name);
            return hole;
          }
        };
    String[] pieces = styles.textOf(sheet, holes).split(hole, -1);
    if (pieces.length > names.size() + 1) {
      // The stylesheet's own text holds the mark.
      return styleText(sheet, holder, hole + "x");
    }
    ByteBuilder code = new ByteBuilder(256).addQuoted(pieces[0]);
    for (int i = 1; i < pieces.length; i++) {
      code.add(" + ").add(url(holder, names.get(i - 1))).add(" + ").addQuoted(pieces[i]);
    }
    return code.toString();
  }
}
