package org.cjsify.option;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One line of the {@link Option} table, written as a chain of calls. */
final class Row {
  final Type type;
  final String keys;
  String flags = "";
  String label = "";
  String help = "";
  Form form = Form.ANY;
  List<String> choices = List.of();
  @Nullable Object byDefault;
  boolean offInPowerbuild;
  boolean shapesUnits;
  @Nullable Option impliedForUnits;
  boolean configurable = true;
  boolean inNodeApi = true;
  @Nullable String declaredType;

  /** {@code keys} are its names in a configuration or an API, with spaces between. */
  Row(Type type, String keys) {
    this.type = type;
    this.keys = keys;
  }

  /** Its spellings on the command line, with spaces between. */
  Row flags(String spellings) {
    flags = spellings;
    return this;
  }

  /** Its spellings on the command line, and what the help calls its value. */
  Row flags(String spellings, String valueName) {
    label = valueName;
    return flags(spellings);
  }

  /** What it does, for the help, the schema and the declarations. A default is added to this. */
  Row help(String sentences) {
    help = sentences;
    return this;
  }

  Row form(Form required) {
    form = required;
    return this;
  }

  /** The words that it takes, in any letter case. The first is the default. */
  Row choices(String... words) {
    choices = List.of(words);
    return byDefault(words[0]);
  }

  /** A value of its type, or another option, whose value it follows. */
  Row byDefault(Object value) {
    byDefault = value;
    return this;
  }

  /** A switch that is on by default for {@code cjsify}, and off for {@code powerbuild}. */
  Row offInPowerbuild() {
    offInPowerbuild = true;
    return byDefault(true);
  }

  /**
   * It changes what a file compiles to, so it reaches {@code UnitOptions} and is part of the
   * cache's key. Of a list, that is only whether it has items.
   */
  Row shapesUnits() {
    shapesUnits = true;
    return this;
  }

  /** Files compile as if the switch {@code other} were on too. */
  Row impliesForUnits(Option other) {
    impliedForUnits = other;
    return this;
  }

  Row notConfigurable() {
    configurable = false;
    return this;
  }

  /** It makes no sense to {@code bundle()} in Node, which builds once and writes nothing. */
  Row notInNodeApi() {
    inNodeApi = false;
    return this;
  }

  /** Its TypeScript type, where that is not the usual one of its type and form. */
  Row declaredAs(String typeScript) {
    declaredType = typeScript;
    return this;
  }
}
