package org.cjsify.link.reuse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.cjsify.cache.ScriptRecords;
import org.cjsify.cache.TableReader;
import org.cjsify.cache.TableWriter;
import org.cjsify.graph.Graph;
import org.cjsify.graph.GraphModule;
import org.cjsify.link.splice.Run;
import org.cjsify.link.splice.SplicedScript;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.Rope;
import org.cjsify.source.Slice;
import org.cjsify.sourcemap.SplicedMap;
import org.cjsify.unit.ScriptUnit;

/** What a link wrote, in a pack. It holds nothing that the graph's units do. */
final class WrittenCodec {
  private static final BuiltFile.Role[] ROLES = BuiltFile.Role.values();

  private WrittenCodec() {}

  static void write(List<Written> all, Graph graph, TableWriter out) {
    Map<String, GraphModule> modules = new HashMap<>(2 * graph.modules().size());
    for (GraphModule module : graph.modules()) {
      modules.put(module.name(), module);
    }
    out.number(all.size());
    for (Written written : all) {
      out.string(written.name);
      SplicedScript script = written.script;
      out.flag(script != null);
      if (script != null) {
        out.number(script.runs().size());
        for (Run run : script.runs()) {
          writeRun(run, requireNonNull(modules.get(run.module.name())), out);
        }
        out.slice(script.tail());
      }
      out.number(written.files.size());
      for (BuiltFile file : written.files) {
        out.string(file.name());
        out.slice(Slice.of(file.content().toArray()));
        out.choice(file.role());
      }
      List<DraftText> texts = written.texts;
      out.number(texts.size());
      for (DraftText text : texts) {
        text.write(out);
      }
    }
  }

  static List<Written> read(TableReader in, Graph graph) {
    List<Written> all = new ArrayList<>();
    for (int left = in.count(); left > 0; left--) {
      String name = in.string();
      SplicedScript script = in.flag() ? readScript(in, graph) : null;
      List<BuiltFile> files = new ArrayList<>();
      for (int count = in.count(); count > 0; count--) {
        files.add(new BuiltFile(in.string(), new Rope().add(in.slice()), readRole(in)));
      }
      List<DraftText> texts = new ArrayList<>();
      for (int count = in.count(); count > 0; count--) {
        texts.add(new DraftText(in));
      }
      Written written = new Written(name, script, files);
      written.texts = texts;
      all.add(written);
    }
    return all;
  }

  static BuiltFile.Role readRole(TableReader in) {
    return ROLES[in.number()];
  }

  private static SplicedScript readScript(TableReader in, Graph graph) {
    int count = in.count();
    List<Run> runs = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      runs.add(readRun(in, graph));
    }
    return new SplicedScript(runs, in.slice());
  }

  @SuppressWarnings("ReferenceEquality")
  private static void writeRun(Run run, GraphModule module, TableWriter out) {
    out.slice(run.before);
    out.number(module.index());
    // The link itself makes the code of a module that holds a URL.
    boolean madeByLink = run.module.script() != module.script();
    out.flag(madeByLink);
    if (madeByLink) {
      ScriptRecords.write(run.module.script(), out);
    }
    out.flag(run.copies != null);
    if (run.copies == null) {
      return;
    }
    out.slice(run.text);
    int start = out.beginSkippable();
    writeCopies(run.copies.get(), out);
    out.endSkippable(start);
    SplicedMap map = run.map;
    out.flag(map != null);
    if (map != null) {
      out.slice(map.mappings);
      for (int number : map.numbers) {
        out.number(number);
      }
    }
  }

  private static Run readRun(TableReader in, Graph graph) {
    Slice before = in.slice();
    GraphModule module = graph.modules().get(in.number());
    if (in.flag()) {
      ScriptUnit made = ScriptRecords.read(in);
      module = new GraphModule(-1, module.name(), made, List.of(), module.inPackage(), false);
    }
    if (!in.flag()) {
      return Run.whole(before, module);
    }
    Run run = new Run(before, module, in.slice(), new SavedCopies(in.skippable()));
    if (in.flag()) {
      run.map = new SplicedMap(in.slice(), new int[SplicedMap.NUMBER_COUNT]);
      for (int i = 0; i < SplicedMap.NUMBER_COUNT; i++) {
        run.map.numbers[i] = in.number();
      }
    }
    return run;
  }

  /** Each number is kept as its difference from the same one of the copy before. */
  private static void writeCopies(int[] copies, TableWriter out) {
    out.number(copies.length);
    for (int i = 0; i < copies.length; i++) {
      out.number(copies[i] - (i < 3 ? 0 : copies[i - 3]));
    }
  }

  /** Read only for a module that has been edited. */
  private record SavedCopies(TableReader saved) implements Supplier<int[]> {
    @Override
    public int[] get() {
      TableReader in = new TableReader(saved);
      int[] copies = new int[in.count()];
      for (int i = 0; i < copies.length; i++) {
        copies[i] = in.number() + (i < 3 ? 0 : copies[i - 3]);
      }
      return copies;
    }
  }
}
