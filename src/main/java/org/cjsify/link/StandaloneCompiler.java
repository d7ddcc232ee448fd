package org.cjsify.link;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.builtin.BuiltIns;
import org.cjsify.fs.PathText;
import org.cjsify.graph.Dependency;
import org.cjsify.graph.Graph;
import org.cjsify.graph.GraphModule;
import org.cjsify.handler.Handler;
import org.cjsify.lang.Handlers;
import org.cjsify.lang.json.JsonHandler;
import org.cjsify.link.format.LinkOptions;
import org.cjsify.link.splice.MapOptions;
import org.cjsify.link.splice.Run;
import org.cjsify.link.splice.SplicedScript;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Rope;
import org.cjsify.source.Slice;
import org.cjsify.source.Source;
import org.cjsify.source.SourceKind;
import org.cjsify.source.TypeScriptFiles;
import org.cjsify.unit.LoneFile;
import org.cjsify.unit.OutputSpecifiers;
import org.cjsify.unit.Request;
import org.cjsify.unit.ScriptUnit;
import org.cjsify.unit.StandaloneUnit;
import org.cjsify.unit.UnitCompiler;
import org.cjsify.unit.UnitInput;
import org.cjsify.unit.UnitOptions;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the files of a directory build, each alone, to files that Node can load. A handler's ES
 * module, or a file that needs a language's built-in module, becomes a bundle of that file and
 * those modules, and leaves all else to Node. One instance serves any number of threads.
 */
public final class StandaloneCompiler {
  private final UnitOptions options;
  private final List<String> extensions;

  /** Takes all the extensions that resolution tries, so that specifiers can follow their files. */
  public StandaloneCompiler(UnitOptions options, List<String> extensions) {
    this.options = options;
    this.extensions = extensions;
  }

  /** Where a file's output goes: JavaScript and JSON keep their names. */
  public static String outputName(String name, @Nullable Handler handler) {
    if (handler == null || isJson(name, handler)) {
      return name;
    }
    int dot = name.lastIndexOf('.');
    String stem = dot > name.lastIndexOf('/') + 1 ? name.substring(0, dot) : name;
    return stem + (Handlers.isDialect(handler) ? TypeScriptFiles.writtenExtension(name) : ".js");
  }

  private static boolean isJson(String name, @Nullable Handler handler) {
    return handler != null && handler.name().equals("json") && PathText.hasExtension(name, ".json");
  }

  /**
   * Compiles a file, or throws a {@code SourceException} for its first mistake.
   *
   * @param typeModule whether its output lies below {@code "type": "module"}
   */
  public StandaloneUnit compile(UnitInput input, boolean typeModule, @Nullable MapOptions map) {
    if (isJson(input.name(), input.handler())) {
      return json(input);
    }
    OutputSpecifiers specifiers = new OutputSpecifiers(input, extensions);
    boolean asModule = isReadAsModule(input, typeModule);
    LoneFile file = new LoneFile(input, options, specifiers, asModule);
    if (file.needsWrapping()) {
      ScriptUnit unit = file.wrapped();
      LinkOptions how =
          new LinkOptions(
              "", List.of(), null, false, options.es5(), false, options.minify(), List.of(), map);
      StandaloneUnit linked =
          finished(
              new Linker(graphOf(input, unit, specifiers), false).linkInPlace(how).files(), unit);
      return asModule ? CommonJsShim.around(linked, unit.linkage()) : linked;
    }
    ScriptUnit unit = file.unwrapped();
    if (input.handler() == null && !options.minify() && map == null && !file.isChanged()) {
      Source text = Source.decode(input.name(), input.bytes());
      return new StandaloneUnit(copyOf(input, text), null, unit.warnings());
    }
    Slice code = unit.code();
    boolean ended = code.length == 0 || code.array[code.offset + code.length - 1] == '\n';
    Run whole = Run.whole(Slice.EMPTY, new GraphModule(0, "", unit, List.of(), false, true));
    return finished(
        new SplicedScript(List.of(whole), Slice.of(ended ? "" : "\n")).files("", map), unit);
  }

  /** Whether a handler's output is for Node to read as an ES module. */
  private boolean isReadAsModule(UnitInput input, boolean typeModule) {
    if (Handlers.isDialect(input.handler()) && input.kind() != SourceKind.JAVASCRIPT) {
      return input.kind() == SourceKind.MODULE;
    }
    return input.handler() != null && (typeModule || options.esm());
  }

  private static StandaloneUnit finished(List<BuiltFile> files, ScriptUnit unit) {
    Slice code = Slice.of(files.get(0).content().toArray());
    Rope map = BuiltFile.first(files, BuiltFile.Role.SOURCE_MAP);
    return new StandaloneUnit(code, map == null ? null : Slice.of(map.toArray()), unit.warnings());
  }

  private StandaloneUnit json(UnitInput input) {
    Source text = Source.decode(input.name(), input.bytes());
    JsonHandler.check(text);
    Diagnostic encoding = text.encodingWarning();
    Slice code = options.minify() ? withoutSpaces(text.bytes()) : copyOf(input, text);
    return new StandaloneUnit(code, null, encoding == null ? List.of() : List.of(encoding));
  }

  /** The file as it was saved, unless that is in an encoding that Node cannot read. */
  private static Slice copyOf(UnitInput input, Source decoded) {
    byte[] saved = input.bytes();
    boolean utf16 = saved.length > 0 && (saved[0] & 0xFE) == 0xFE;
    return Slice.of(utf16 || decoded.encodingWarning() != null ? decoded.bytes() : saved);
  }

  private static Slice withoutSpaces(byte[] json) {
    ByteBuilder out = new ByteBuilder(json.length);
    boolean inString = false;
    boolean escaped = false;
    for (byte b : json) {
      if (inString || b > ' ') {
        out.add(b);
      }
      inString ^= b == '"' && !escaped;
      escaped = b == '\\' && !escaped;
    }
    return out.add('\n').view();
  }

  private Graph graphOf(UnitInput input, ScriptUnit first, OutputSpecifiers specifiers) {
    UnitCompiler compiler = new UnitCompiler(options.forLoneFile(false));
    List<String> names = new ArrayList<>(List.of(input.name()));
    List<ScriptUnit> units = new ArrayList<>(List.of(first));
    List<GraphModule> modules = new ArrayList<>();
    for (int index = 0; index < units.size(); index++) {
      List<Dependency> dependencies = new ArrayList<>();
      for (Request request : units.get(index).requests()) {
        String specifier = request.specifier();
        String name =
            specifier.equals(LoneFile.SPIDER_CHANNELS)
                ? "cjsify:spider/any-channels.js"
                : specifier;
        byte[] builtIn = BuiltIns.read(name);
        if (builtIn == null) {
          dependencies.add(
              new Dependency(Dependency.Kind.HOST, -1, specifiers.required(specifier), ""));
          continue;
        }
        if (!names.contains(name)) {
          names.add(name);
          units.add(
              compiler.compile(
                  new UnitInput(
                      name, builtIn, null, true, false, SourceKind.JAVASCRIPT, n -> null)));
        }
        dependencies.add(new Dependency(Dependency.Kind.BUNDLED, names.indexOf(name), "", ""));
      }
      modules.add(
          new GraphModule(
              index, names.get(index), units.get(index), dependencies, index > 0, true));
    }
    return new Graph(modules, List.of(), modules.subList(0, 1), List.of(), List.of());
  }
}
