package org.cjsify.js.estree;

import org.cjsify.js.ast.Node;
import org.cjsify.source.ByteBuilder;

/** Writes the JSON of ESTree nodes, and puts the commas in. */
final class TreeOutput {
  private final ByteBuilder out;
  private final EstreeWriter.Locator locator;

  TreeOutput(ByteBuilder out, EstreeWriter.Locator locator) {
    this.out = out;
    this.locator = locator;
  }

  TreeOutput open(String type, Node node) {
    return open(type, node.start, node.end);
  }

  TreeOutput open(String type, int start, int end) {
    raw("{\"type\":\"").out.add(type).add('"');
    String location = start == Node.NOWHERE ? null : locator.locate(start, Math.max(start, end));
    return location == null ? this : key("loc").raw(location);
  }

  /** Opens a node that our tree has no place for. */
  TreeOutput open(String type) {
    return open(type, Node.NOWHERE, Node.NOWHERE);
  }

  void close() {
    out.add('}');
  }

  TreeOutput key(String key) {
    raw("\"").out.add(key).add("\":");
    return this;
  }

  TreeOutput text(String key, String value) {
    key(key).out.addQuoted(value);
    return this;
  }

  TreeOutput flag(String key, boolean value) {
    return key(key).raw(value ? "true" : "false");
  }

  void none() {
    raw("null");
  }

  void openList(String key) {
    key(key).raw("[");
  }

  void closeList() {
    out.add(']');
  }

  /** Starts a key or a value with JSON text. */
  TreeOutput raw(String json) {
    byte last = out.length() == 0 ? (byte) ':' : out.at(out.length() - 1);
    if (last != ':' && last != '[' && last != '{') {
      out.add(',');
    }
    out.add(json);
    return this;
  }

  /** Writes an identifier, or a private one if the name starts with {@code #}. */
  void name(String name, int start, int end) {
    boolean isPrivate = name.startsWith("#");
    open(isPrivate ? "PrivateIdentifier" : "Identifier", start, end);
    text("name", isPrivate ? name.substring(1) : name).close();
  }

  void name(String name) {
    name(name, Node.NOWHERE, Node.NOWHERE);
  }
}
