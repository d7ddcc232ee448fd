package org.cjsify.unit;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Property;
import org.cjsify.js.build.Js;
import org.cjsify.js.module.Defines;
import org.cjsify.js.print.Printer;
import org.cjsify.source.ByteBuilder;
import org.cjsify.sourcemap.Urls;
import org.cjsify.unit.parts.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * The object that stands for a module's {@code import.meta}, with the members that its code may
 * read.
 */
final class ImportMeta {
  private static final List<String> MEMBERS = List.of("url", "dirname", "filename");

  /** Node's {@code pathToFileURL}, for a script that may have no {@code require}. */
  private static final String HOST_URL =
      "\"file://\"+encodeURI(__filename.replace(/\\\\/g,\"/\").replace(/^(?!\\/)/,\"/\"))"
          + ".replace(/[?#]/g,encodeURIComponent)";

  private final Conversion conversion;
  private final UnitOptions options;
  private final Set<String> read = new HashSet<>();
  private @Nullable Binding object;
  private boolean takenWhole;

  ImportMeta(Conversion conversion) {
    this.conversion = conversion;
    this.options = conversion.options;
  }

  /** Whether an ES-module bundle's own {@code import.meta} has the right value for a member. */
  boolean isNative(String member) {
    return options.esm()
        && (member.equals("url")
            || member.equals("resolve")
            || (!options.node() && MEMBERS.contains(member)));
  }

  /** The object, for a use of this member, or of the whole if that is null. */
  Expr use(@Nullable String member) {
    if (object == null) {
      object = conversion.wrapper.invent("meta", Binding.Origin.VAR);
    }
    takenWhole |= member == null;
    read.add(member == null ? "" : member);
    return Wrapper.use(object);
  }

  /** Makes the object a symbol, once all its uses are known. */
  void finish(Defines defines) {
    if (object == null) {
      return;
    }
    ByteBuilder text =
        new ByteBuilder(128).add(takenWhole && !options.es5() ? "{__proto__:null," : "{");
    for (String member : MEMBERS) {
      if (takenWhole || read.contains(member)) {
        addValue(member, text.add(member).add(':')).add(',');
      }
    }
    for (Property member : takenWhole ? defines.metaMembers() : List.<Property>of()) {
      ByteBuilder one = new ByteBuilder(64);
      Printer.print(Js.object(member), Printer.Style.COMPACT, one, null);
      text.add(one.view().array, 1, one.length() - 1).add(',');
    }
    text.truncate(Math.max(1, text.length() - 1));
    conversion.symbols.add(object, Symbol.Kind.VALUE, -1, text.add('}').toString());
  }

  private ByteBuilder addValue(String member, ByteBuilder text) {
    if (isNative(member)) {
      return text.add("import.meta.").add(member);
    }
    if (!options.node()) {
      conversion.globals.addAll(
          List.of("__filename", "__dirname", "encodeURI", "encodeURIComponent"));
      text.add("typeof __filename==\"string\"?")
          .add(member.equals("url") ? HOST_URL : "__" + member)
          .add(':');
    }
    String name = conversion.file.input.name();
    return text.addQuoted(
        switch (member) {
          case "url" -> "file:///" + Urls.fromPath(name);
          case "dirname" -> "/" + Urls.folderOf(name);
          default -> "/" + name;
        });
  }
}
