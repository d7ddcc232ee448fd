package org.cjsify.unit;

import java.util.ArrayList;
import java.util.List;

/**
 * What a request for a generated module stands for. A unit holds it as the request's specifier, and
 * the walk writes the module from the files that match.
 *
 * @param form what the module is used for
 * @param patterns from the importer's folder. For a computed request, {@code *} stands for a
 *     computed part, and one that starts with {@link #CONSTANT} is an ordinary specifier
 * @param query what follows each file's name in its request, with the {@code ?}; or empty
 * @param member the export that is wanted of each file; empty for its namespace
 * @param json whether the files are imported as JSON
 */
public record Glob(Form form, List<String> patterns, String query, String member, boolean json) {
  public static final String CONSTANT = "=";

  private static final String PREFIX = "glob:";
  private static final int FIXED_FIELDS = 4;

  /** What the module is used for. */
  public enum Form {
    /** It exports a function that stands for {@code require}. */
    REQUIRE,
    /** It exports an object whose method stands for {@code require.resolve}. */
    RESOLVE,
    /** It exports a function that stands for {@code import()}. */
    IMPORT,
    /** Its default export is a function that gives the value of {@code import.meta.glob()}. */
    LAZY,
    /** The same, with {@code eager}. */
    EAGER;

    public boolean isComputedRequest() {
      return this != LAZY && this != EAGER;
    }
  }

  String specifier() {
    StringBuilder text = new StringBuilder(PREFIX).append(form.name());
    List<String> fields = new ArrayList<>(List.of(query, member, json ? "json" : ""));
    fields.addAll(patterns);
    for (String field : fields) {
      text.append('|').append(field.replace("%", "%25").replace("|", "%7C"));
    }
    return text.toString();
  }

  /** The glob of a request whose query is {@link Query#GLOB}. */
  public static Glob of(Request request) {
    List<String> fields = new ArrayList<>();
    for (String field : request.specifier().substring(PREFIX.length()).split("\\|", -1)) {
      fields.add(field.replace("%7C", "|").replace("%25", "%"));
    }
    List<String> patterns = fields.subList(FIXED_FIELDS, fields.size());
    return new Glob(
        Form.valueOf(fields.get(0)),
        patterns,
        fields.get(1),
        fields.get(2),
        !fields.get(3).isEmpty());
  }
}
