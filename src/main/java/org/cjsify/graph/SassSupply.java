package org.cjsify.graph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cjsify.fs.Fact;
import org.cjsify.fs.Folder;
import org.cjsify.lang.sass.Compiled;
import org.cjsify.lang.sass.Installation;
import org.cjsify.lang.sass.SassCompiler;
import org.cjsify.lang.sass.SassFiles;
import org.cjsify.resolve.ModuleFile;
import org.cjsify.resolve.Outcome;
import org.cjsify.resolve.Resolution;
import org.cjsify.resolve.Resolver;
import org.cjsify.resolve.StyleRequest;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.cjsify.task.Services;
import org.cjsify.unit.StyleUnit;
import org.cjsify.unit.UnitInput;
import org.cjsify.unit.style.StyleCompiler;
import org.jspecify.annotations.Nullable;

/** Finds the Sass compiler for one walk, and answers its loads through the resolver. */
final class SassSupply {
  private final Resolver resolver;
  private final Services services;
  private @Nullable Installation ofRoot;

  SassSupply(Resolver resolver, Services services) {
    this.resolver = resolver;
    this.services = services;
  }

  /** The root's compiler, or else one that is installed nearer to the file. */
  synchronized Installation installation(WalkNode node) {
    if (ofRoot == null) {
      ofRoot = Installation.find(new Tools(resolver.root()));
    }
    Installation found =
        ofRoot != null ? ofRoot : Installation.find(new Tools(Objects.requireNonNull(node.folder)));
    if (found == null) {
      throw new SourceException(Diagnostic.error(node.module.name(), Installation.ADVICE));
    }
    return found;
  }

  StyleUnit compile(WalkNode node, UnitInput input, StyleCompiler styles, boolean inline) {
    Installation installation = installation(node);
    String root = resolver.root().path;
    SassCompiler compiler =
        (SassCompiler)
            services.share(installation.describe() + root, new SassCompiler(installation, root));
    Source source = Source.decode(input.name(), input.bytes());
    Loads loads = new Loads(input.neighbours());
    Compiled compiled = compiler.compile(source, loads);
    return styles.compile(input, source, compiled, new ArrayList<>(loads.made.values()), inline);
  }

  /** Whether each load of an earlier compilation would find the same file now. */
  boolean findsTheSame(List<StyleUnit.Load> loads) {
    try {
      for (StyleUnit.Load load : loads) {
        if (!find(load.folder(), load.request(), load.fromImport()).equals(load.answer())) {
          return false;
        }
      }
      return true;
    } catch (SourceException e) {
      return false;
    }
  }

  private String find(String folder, String request, boolean fromImport) {
    StyleRequest kind = fromImport ? StyleRequest.SASS_IMPORT : StyleRequest.SASS;
    Resolution resolution = resolver.resolveStyle(resolver.folderNamed(folder), request, kind);
    for (Diagnostic note : resolution.notes) {
      if (note.isError()) {
        String where = note.file() == null ? "" : note.file() + ": ";
        throw new SourceException(Diagnostic.error(null, where + note.message()));
      }
    }
    ModuleFile module = resolution.outcome.module();
    return module == null || module.file() == null ? "" : module.name();
  }

  /** The files of one compilation. What is read counts among the unit's inputs. */
  private final class Loads implements SassFiles {
    final Map<String, StyleUnit.Load> made = new LinkedHashMap<>();
    private final UnitInput.Neighbours neighbours;

    Loads(UnitInput.Neighbours neighbours) {
      this.neighbours = neighbours;
    }

    @Override
    public @Nullable String find(String folder, String request, boolean fromImport) {
      String answer = SassSupply.this.find(folder, request, fromImport);
      made.put(
          fromImport + folder + "\0" + request,
          new StyleUnit.Load(folder, request, fromImport, answer));
      return answer.isEmpty() ? null : answer;
    }

    @Override
    public @Nullable Source read(String name) {
      byte[] saved = neighbours.read(name);
      return saved == null ? null : Source.decode(name, saved);
    }
  }

  private final class Tools implements Installation.Packages {
    private final Folder project;

    Tools(Folder project) {
      this.project = project;
    }

    @Override
    public List<String> jars() {
      return resolver.names().jars;
    }

    @Override
    public Installation.@Nullable Installed find(
        String name, Installation.@Nullable Installed beside) {
      Folder from = beside == null ? project : resolver.folderNamed(beside.folder());
      Outcome outcome = resolver.resolveStyle(from, name, StyleRequest.TOOL).outcome;
      Fact manifest = outcome.module() == null ? null : outcome.module().file();
      return manifest == null
          ? null
          : new Installation.Installed(manifest.folder.path, outcome.detail());
    }
  }
}
