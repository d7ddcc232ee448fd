package org.cjsify.resolve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.fs.Fact;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Json;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/** The fields of a {@code package.json} that matter to a build. One of the wrong type is absent. */
final class PackageJson {
  private static final Set<String> FIELDS =
      Set.of(
          "name",
          "version",
          "tsconfig",
          "type",
          "main",
          "module",
          "browser",
          "style",
          "sass",
          "exports",
          "imports",
          "sideEffects");

  private static final List<String> DEPENDENCY_LISTS =
      List.of("optionalDependencies", "dependencies", "peerDependencies");

  /** The error that makes it unusable, or a warning about its encoding. */
  final @Nullable Diagnostic problem;

  final @Nullable BrowserMap browserMap;
  final @Nullable SideEffects sideEffects;
  final boolean coffeeScript1;
  private final Map<String, Object> fields;
  private final @Nullable Source source;

  private PackageJson(
      Map<String, Object> fields, @Nullable Source source, @Nullable Diagnostic problem) {
    this.coffeeScript1 =
        source != null && mentionsCoffee(source) && CoffeeDependency.isVersion1(source);
    this.source = source;
    this.fields = fields;
    this.problem = problem;
    Map<String, Object> browser = Json.object(fields.get("browser"));
    browserMap = browser == null ? null : new BrowserMap(browser);
    sideEffects =
        fields.containsKey("sideEffects") ? new SideEffects(fields.get("sideEffects")) : null;
  }

  static PackageJson read(Fact file) {
    try {
      Source source = Source.decode(file.folder.nameOf(file.name), file.read());
      Map<String, Object> fields = Json.object(Json.parse(source, FIELDS));
      return new PackageJson(fields == null ? Map.of() : fields, source, source.encodingWarning());
    } catch (SourceException e) {
      return new PackageJson(Map.of(), null, e.diagnostic());
    }
  }

  /** Few packages do, and the others are spared the parsing of their dependencies. */
  private static boolean mentionsCoffee(Source source) {
    return new String(source.bytes(), ISO_8859_1).contains("coffee");
  }

  /** The versions of another package that it asks for, or empty. */
  String rangeOf(String name) {
    Map<String, Object> lists =
        source == null ? null : Json.object(Json.parse(source, Set.copyOf(DEPENDENCY_LISTS)));
    for (String key : DEPENDENCY_LISTS) {
      Map<String, Object> list = lists == null ? null : Json.object(lists.get(key));
      if (list != null && list.get(name) instanceof String range) {
        return range;
      }
    }
    return "";
  }

  /** A field's text, or empty. */
  String text(String field) {
    return fields.get(field) instanceof String text ? text : "";
  }

  /** A field's value, unless it is absent or JSON's null. */
  @SuppressWarnings("ReferenceEquality")
  @Nullable Object value(String field) {
    Object value = fields.get(field);
    return value == Json.NULL ? null : value;
  }

  boolean isTypeModule() {
    return text("type").equals("module");
  }

  /** Whether it describes no package, and only sets the {@code type} of a folder within one. */
  boolean isMarker() {
    return fields.size() == 1 && fields.containsKey("type");
  }
}
