package org.cjsify.unit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.cjsify.js.module.Snippets;
import org.cjsify.source.Place;
import org.jspecify.annotations.Nullable;

/**
 * An ES module's imports. Each request's namespace is a parameter of the wrapper, and a use of an
 * imported name becomes a read of that namespace, which keeps it live.
 */
final class Imports {
  private final ParsedFile file;
  private final Wrapper wrapper;
  private final Requests requests;
  private final List<Binding> namespaces = new ArrayList<>();
  private final Map<Binding, Imported> byLocal = new LinkedHashMap<>();
  private final List<Linkage.Import> passedOn = new ArrayList<>();

  /** What a local name stands for. */
  static final class Imported {
    final int request;

    /** Null for a namespace. */
    final @Nullable String name;

    final Node mention;
    private final Set<String> members = new HashSet<>(0);
    private boolean read;

    private Imported(int request, @Nullable String name, Node mention) {
      this.request = request;
      this.name = name;
      this.mention = mention;
    }

    void noteRead() {
      read = true;
    }
  }

  /** Reads the declarations, so that their requests come first and in running order. */
  Imports(ParsedFile file, Wrapper wrapper, Requests requests) {
    this.file = file;
    this.wrapper = wrapper;
    this.requests = requests;
    if (file.program.module) {
      wrapper.parameters.add(wrapper.tools());
      for (Stmt stmt : file.program.body) {
        declare(stmt);
      }
    }
  }

  private void declare(Stmt stmt) {
    if (stmt instanceof ModuleStmt.Import declaration) {
      int request = request(declaration.from);
      for (ModuleStmt.Specifier specifier : declaration.specifiers) {
        Literal.Str external = specifier.external();
        Node mention = external.start == Node.NOWHERE ? specifier.local() : external;
        byLocal.put(bindingOf(specifier.local()), new Imported(request, external.value(), mention));
      }
      if (declaration.namespace != null) {
        Binding local = bindingOf(declaration.namespace);
        byLocal.put(local, new Imported(request, null, declaration.namespace));
        local.origin = Binding.Origin.CONST;
        local.declarations = 0;
        wrapper.initialize(local, read(request, null));
      }
    } else if (stmt instanceof ModuleStmt.ExportList list && list.from != null) {
      request(list.from);
    } else if (stmt instanceof ModuleStmt.ExportAll all) {
      request(all.from);
    }
  }

  static Binding bindingOf(Expr.Identifier id) {
    return Objects.requireNonNull(id.binding);
  }

  /** The index of the request that a declaration makes. */
  int request(Literal.Str from) {
    int index = requests.add(from.value(), Request.Kind.IMPORT, false, from);
    if (index == namespaces.size()) {
      Binding namespace = wrapper.invent(hint(from.value()), Binding.Origin.PARAMETER);
      namespaces.add(namespace);
      wrapper.parameters.add(namespace);
    }
    return index;
  }

  /** The last word of a specifier, so that a debugger shows {@code _shapes.circle}. */
  private static String hint(String specifier) {
    StringBuilder hint = new StringBuilder();
    for (int i = specifier.lastIndexOf('/') + 1; i < specifier.length(); i++) {
      char c = specifier.charAt(i);
      if (c == '.' || c == '|') {
        break;
      }
      hint.append(c < 0x80 && Character.isLetterOrDigit(c) ? c : '_');
    }
    return hint.toString();
  }

  Set<Binding> locals() {
    return byLocal.keySet();
  }

  @Nullable Imported find(@Nullable Binding local) {
    return byLocal.isEmpty() ? null : byLocal.get(local);
  }

  /** A read of one export, or of the whole namespace if there is no name. */
  Expr read(int request, @Nullable String name) {
    Expr namespace = Wrapper.use(namespaces.get(request));
    if (name == null) {
      return namespace;
    }
    return Snippets.isPlainName(name)
        ? Js.member(namespace, name)
        : new Expr.Index(namespace, Js.string(name));
  }

  /** Imports a module that the file does not declare, and gives a read of its default export. */
  Expr addDefault(Literal.Str from) {
    int request = request(from);
    passedOn.add(entry(request, "default", Linkage.Use.READ, "", from));
    return read(request, "default");
  }

  void noteMember(Imported namespace, String member) {
    if (namespace.members.add(member)) {
      passedOn.add(entry(namespace.request, member, Linkage.Use.MEMBER, "", namespace.mention));
    }
  }

  void noteReexport(int request, @Nullable String name, String exportedAs, Node mention) {
    Linkage.Use use = name == null ? Linkage.Use.REEXPORT_NAMESPACE : Linkage.Use.REEXPORT;
    passedOn.add(entry(request, name, use, exportedAs, mention));
  }

  /** All that the module takes from others, once its code has been scanned. */
  List<Linkage.Import> taken() {
    List<Linkage.Import> all = new ArrayList<>();
    for (Imported each : byLocal.values()) {
      if (each.name != null) {
        Linkage.Use use = each.read ? Linkage.Use.READ : Linkage.Use.UNREAD;
        all.add(entry(each.request, each.name, use, "", each.mention));
      } else if (each.read || file.scopes.top().hasEval) {
        all.add(entry(each.request, null, Linkage.Use.NAMESPACE, "", each.mention));
      }
    }
    all.addAll(passedOn);
    return all;
  }

  private Linkage.Import entry(
      int request, @Nullable String name, Linkage.Use use, String exportedAs, Node mention) {
    Place place = file.place(mention.start, mention.end);
    return new Linkage.Import(request, name == null ? "" : name, use, exportedAs, place);
  }
}
