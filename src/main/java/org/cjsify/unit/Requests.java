package org.cjsify.unit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Stmt;
import org.cjsify.source.Place;

/** Numbers a file's requests as they are found. */
final class Requests {
  private final ParsedFile file;
  private final List<Request> all = new ArrayList<>();
  private final Map<String, Integer> indexes = new HashMap<>();

  /** Those of import declarations, by their bare specifiers: they are too many to make keys for. */
  private final Map<String, Integer> imports = new HashMap<>();

  private final Map<Node, Query> queries = new HashMap<>();

  Requests(ParsedFile file) {
    this.file = file;
    if (file.program.module) {
      for (Stmt stmt : file.program.body) {
        if (stmt instanceof ModuleStmt declaration && !declaration.attributes.isEmpty()) {
          ImportAttributes.apply(declaration, this);
        }
      }
    }
  }

  /** Says what a mention wants, where its specifier does not. It must come before {@link #add}. */
  void setQuery(Node mention, Query query) {
    queries.put(mention, query);
  }

  /** The index of the request, which is added if it is new. */
  int add(String specifier, Request.Kind kind, boolean optional, Node mention) {
    Query given = queries.isEmpty() ? null : queries.get(mention);
    Query query = given != null ? given : Query.of(specifier);
    Integer index =
        kind == Request.Kind.IMPORT && query != Query.JSON
            ? imports.putIfAbsent(specifier, all.size())
            : indexes.putIfAbsent(keyOf(specifier, kind, query), all.size());

    if (index == null) {
      all.add(
          new Request(specifier, kind, optional, file.place(mention.start, mention.end), query));
      return all.size() - 1;
    }
    if (!optional && all.get(index).optional()) {
      all.set(
          index,
          new Request(specifier, kind, false, file.place(mention.start, mention.end), query));
    }
    return index;
  }

  private static String keyOf(String specifier, Request.Kind kind, Query query) {
    String key = kind == Request.Kind.REQUIRE ? specifier : "\0" + kind.name() + " " + specifier;
    return query == Query.JSON ? "\0json" + key : key;
  }

  /** Adds a call that only may be a require. */
  void addGuess(String specifier, Node mention) {
    if (indexes.putIfAbsent(specifier, all.size()) == null) {
      Place place = file.place(mention.start, mention.end);
      all.add(new Request(specifier, Request.Kind.REQUIRE, true, true, place, Query.of(specifier)));
    }
  }

  /** The index of a {@code require} that was added, or -1. */
  int indexOfRequire(String specifier) {
    return indexes.getOrDefault(specifier, -1);
  }

  List<Request> all() {
    return all;
  }
}
