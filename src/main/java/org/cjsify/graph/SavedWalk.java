package org.cjsify.graph;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.cache.Cache;
import org.cjsify.cache.TableReader;
import org.cjsify.cache.TableWriter;
import org.cjsify.fs.Digest;
import org.cjsify.fs.Folder;
import org.cjsify.handler.Handler;
import org.cjsify.lang.Handlers;
import org.cjsify.resolve.Findings;
import org.cjsify.unit.Query;
import org.jspecify.annotations.Nullable;

/**
 * A walk in a pack: the facts that it rests on, a file of each handler, and its graph without the
 * units. Only a walk that has no message of its own is saved.
 */
final class SavedWalk {
  /** Takes the place of a record that no longer holds, for a walk that cannot be saved. */
  static final Cache.Table NOTHING =
      new Cache.Table() {
        @Override
        public void write(TableWriter out) {
          out.flag(false);
        }
      };

  final SavedFacts facts;
  final List<Integer> includes;
  final List<Integer> entries;
  final List<Integer> additional;
  final Digest form;

  private final List<HandlerUse> handlers = new ArrayList<>();

  /** The project's own come first: they are the ones that may have to be compiled. */
  private final TableReader[] modules;

  /** A file, and the version that its handler had. */
  private record HandlerUse(String file, boolean coffeeScript1, String version) {}

  /**
   * The record of a finished walk, which is written only when the cache is saved.
   *
   * @param reached every node, whether or not the graph has it
   */
  record Fresh(Graph graph, List<WalkNode> reached, Findings findings) implements Cache.Table {
    @Override
    public void write(TableWriter out) {
      out.flag(true);
      Map<Folder, Integer> folders = SavedFacts.write(findings, reached, out);
      for (List<GraphModule> starts :
          List.of(graph.includes(), graph.entries(), graph.additional())) {
        List<Integer> indexes = new ArrayList<>();
        for (GraphModule start : starts) {
          indexes.add(start.index());
        }
        out.numbers(indexes);
      }
      out.digest(graph.form());
      writeHandlers(out);
      out.number(graph.modules().size());
      writeModules(false, folders, out);
      writeModules(true, folders, out);
    }

    private void writeHandlers(TableWriter out) {
      IdentityHashMap<Handler, WalkNode> users = new IdentityHashMap<>();
      for (WalkNode node : reached) {
        boolean byExtension = node.query != Query.RAW && node.query != Query.JSON;
        if (node.handler != null && node.folder != null && byExtension) {
          users.putIfAbsent(node.handler, node);
        }
      }
      out.number(users.size());
      for (WalkNode node : users.values()) {
        out.string(node.module.name());
        out.flag(node.module.coffeeScript1());
        out.string(node.handlerVersion);
      }
    }

    private void writeModules(boolean inPackage, Map<Folder, Integer> folders, TableWriter out) {
      for (WalkNode node : reached) {
        if (node.ordered && node.inPackage() == inPackage) {
          int start = out.beginSkippable();
          SavedModule.write(node, graph.modules().get(node.index), folders, out);
          out.endSkippable(start);
        }
      }
    }
  }

  /** The walk in a table, or null if that holds none. */
  static @Nullable SavedWalk read(@Nullable TableReader in) {
    return in != null && in.flag() ? new SavedWalk(in) : null;
  }

  private SavedWalk(TableReader in) {
    facts = new SavedFacts(in);
    includes = in.numbers();
    entries = in.numbers();
    additional = in.numbers();
    form = in.digest();
    for (int left = in.count(); left > 0; left--) {
      handlers.add(new HandlerUse(in.string(), in.flag(), in.string()));
    }
    modules = new TableReader[in.count()];
    for (int i = 0; i < modules.length; i++) {
      modules[i] = in.skippable();
    }
  }

  int size() {
    return modules.length;
  }

  /** The module at this place in the record, which is not its place in the graph. */
  SavedModule module(int place) {
    return new SavedModule(new TableReader(modules[place]), facts.folders);
  }

  /** Whether each handler that it used still has its version. */
  boolean fits(Handlers current) {
    try {
      for (HandlerUse use : handlers) {
        Handler handler = current.forFile(use.file, use.coffeeScript1);
        if (handler == null || !use.version.equals(handler.version())) {
          return false;
        }
      }
      return true;
    } catch (RuntimeException e) {
      // A walk reports it, for the file that it concerns.
      return false;
    }
  }
}
