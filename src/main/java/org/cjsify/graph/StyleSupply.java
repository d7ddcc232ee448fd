package org.cjsify.graph;

import java.util.List;
import java.util.Objects;
import org.cjsify.css.Encoding;
import org.cjsify.fs.Folder;
import org.cjsify.resolve.Outcome;
import org.cjsify.resolve.Resolution;
import org.cjsify.resolve.Resolver;
import org.cjsify.resolve.StyleRequest;
import org.cjsify.source.SourceKind;
import org.cjsify.sourcemap.Urls;
import org.cjsify.task.Services;
import org.cjsify.unit.Query;
import org.cjsify.unit.Request;
import org.cjsify.unit.StyleUnit;
import org.cjsify.unit.Unit;
import org.cjsify.unit.UnitInput;
import org.cjsify.unit.UnitOptions;
import org.cjsify.unit.style.StyleCompiler;
import org.jspecify.annotations.Nullable;

/** Compiles the stylesheets of one walk, and resolves their requests. Any thread may ask. */
final class StyleSupply {
  private final UnitOptions options;
  private final Resolver resolver;
  private final Services services;
  private @Nullable StyleCompiler compiler;
  private @Nullable SassSupply sass;

  StyleSupply(UnitOptions options, Resolver resolver, Services services) {
    this.options = options;
    this.resolver = resolver;
    this.services = services;
  }

  /** What a file's unit depends on beside the file: for Sass, the compiler's version. */
  String version(WalkNode node, SourceKind kind) {
    return kind == SourceKind.SASS ? sass().installation(node).describe() : "css";
  }

  Unit compile(WalkNode node, UnitInput input) {
    boolean inline = node.query == Query.INLINE;
    return input.kind() == SourceKind.SASS
        ? sass().compile(node, input, compiler(), inline)
        : compiler()
            .compile(input, Encoding.decode(input.name(), input.bytes()), null, List.of(), inline);
  }

  /** Whether a cached unit, whose files are unchanged, would still be made from those files. */
  boolean holds(StyleUnit unit) {
    return unit.loads().isEmpty() || sass().findsTheSame(unit.loads());
  }

  /**
   * A URL in a Sass partial is relative to that partial. But one that a variable or a mixin put
   * there may have been written for the file that is being compiled, so that is tried next.
   */
  Resolution resolve(WalkNode node, StyleUnit unit, int index) {
    Request request = unit.requests().get(index);
    StyleRequest kind =
        request.kind() == Request.Kind.STYLE_URL ? StyleRequest.URL : StyleRequest.CSS;
    Folder own = Objects.requireNonNull(node.folder);
    String holder = unit.holders().get(index);
    if (holder.equals(node.module.name())) {
      return resolver.resolveStyle(own, request.specifier(), kind);
    }
    Folder partial = resolver.folderNamed(Urls.folderOf(holder));
    Resolution near = resolver.resolveStyle(partial, request.specifier(), kind);
    return near.outcome.kind() == Outcome.Kind.NOT_FOUND
        ? resolver.resolveStyle(own, request.specifier(), kind)
        : near;
  }

  private synchronized StyleCompiler compiler() {
    if (compiler == null) {
      compiler = new StyleCompiler(options);
    }
    return compiler;
  }

  private synchronized SassSupply sass() {
    if (sass == null) {
      sass = new SassSupply(resolver, services);
    }
    return sass;
  }
}
