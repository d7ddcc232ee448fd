package org.cjsify.js.estree;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cjsify.js.ast.Node;
import org.cjsify.source.Json;
import org.cjsify.source.Lines;
import org.jspecify.annotations.Nullable;

/** One ESTree node as JSON. A field that is missing or of the wrong type is an error naming it. */
final class Tree {
  private final Map<String, Object> fields;
  private final Lines lines;

  Tree(Map<String, Object> fields, Lines lines) {
    this.fields = fields;
    this.lines = lines;
  }

  String type() {
    return fields.get("type") instanceof String type ? type : "node with no type";
  }

  boolean is(String type) {
    return type().equals(type);
  }

  /** A field as {@link Json} read it. */
  @Nullable Object raw(String key) {
    return fields.get(key);
  }

  boolean flag(String key) {
    return fields.get(key) instanceof Boolean value && value;
  }

  String text(String key) {
    if (fields.get(key) instanceof String text) {
      return text;
    }
    throw invalid(key);
  }

  Tree child(String key) {
    Tree child = optional(key);
    if (child == null) {
      throw invalid(key);
    }
    return child;
  }

  @Nullable Tree optional(String key) {
    return wrap(key, fields.get(key));
  }

  /** A list, which may be left out if it is empty. */
  List<Tree> children(String key) {
    List<Tree> children = new ArrayList<>();
    for (Tree child : sparse(key)) {
      if (child == null) {
        throw invalid(key);
      }
      children.add(child);
    }
    return children;
  }

  /** A list that may have holes. */
  List<@Nullable Tree> sparse(String key) {
    List<@Nullable Tree> children = new ArrayList<>();
    Object value = fields.getOrDefault(key, Json.NULL);
    if (value instanceof List<?> items) {
      for (Object item : items) {
        children.add(wrap(key, item));
      }
    } else if (!Json.NULL.equals(value)) {
      throw invalid(key);
    }
    return children;
  }

  private @Nullable Tree wrap(String key, @Nullable Object value) {
    Map<String, Object> object = Json.object(value);
    if (object == null && value != null && !Json.NULL.equals(value)) {
      throw invalid(key);
    }
    return object == null ? null : new Tree(object, lines);
  }

  /** Gives {@code node} the place that this node's {@code loc} names. */
  <T extends Node> T place(T node) {
    return Node.at(node, start(), offset("end"));
  }

  int start() {
    return offset("start");
  }

  private int offset(String side) {
    Map<String, Object> location = Json.object(fields.get("loc"));
    Map<String, Object> position = location == null ? null : Json.object(location.get(side));
    if (position != null
        && position.get("line") instanceof Double line
        && position.get("column") instanceof Double column
        && line >= 1
        && line <= lines.count()) {
      return lines.offsetOf(line.intValue() - 1, Math.max(0, column.intValue()));
    }
    return Node.NOWHERE;
  }

  EstreeException invalid(String key) {
    return new EstreeException("'" + key + "' of " + type() + " is missing or wrong");
  }

  EstreeException notA(String expected) {
    return new EstreeException("expected " + expected + ", but found " + type());
  }
}
