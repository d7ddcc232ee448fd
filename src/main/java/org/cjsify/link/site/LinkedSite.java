package org.cjsify.link.site;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.graph.Graph;
import org.cjsify.graph.GraphModule;
import org.cjsify.link.reuse.Written;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.Rope;
import org.cjsify.task.DeepCall;
import org.cjsify.unit.AssetUnit;
import org.jspecify.annotations.Nullable;

/**
 * A finished site, but for its public files.
 *
 * @param files each after those that it names
 * @param manifest null unless one was asked for
 */
public record LinkedSite(List<BuiltFile> files, @Nullable BuiltFile manifest) {
  /** Joins and names what a link of this graph wrote, or would have. */
  public static LinkedSite of(Graph graph, List<Written> written, SiteOptions options) {
    List<BuiltFile> files = assets(graph);
    // The search for cycles among the files is recursive.
    files.addAll(
        new DeepCall<List<BuiltFile>>() {
          @Override
          protected List<BuiltFile> compute() {
            return Drafts.restore(written).finish(options.maps());
          }
        }.get("hash"));
    return new LinkedSite(files, options.hashedEntries() ? files.remove(files.size() - 1) : null);
  }

  private static List<BuiltFile> assets(Graph graph) {
    List<BuiltFile> files = new ArrayList<>();
    for (GraphModule module : assetModules(graph)) {
      AssetUnit asset = (AssetUnit) module.unit();
      Rope content = new Rope().add(asset.content());
      String fingerprint = Long.toHexString(module.serial());
      files.add(new BuiltFile(asset.siteName(), content, BuiltFile.Role.ASSET, fingerprint));
    }
    return files;
  }

  /** The first module of each asset that has a file of its own. */
  static List<GraphModule> assetModules(Graph graph) {
    List<GraphModule> modules = new ArrayList<>();
    Set<String> names = new HashSet<>(Set.of(""));
    for (GraphModule module : graph.modules()) {
      if (module.unit() instanceof AssetUnit asset && names.add(asset.siteName())) {
        modules.add(module);
      }
    }
    return modules;
  }
}
