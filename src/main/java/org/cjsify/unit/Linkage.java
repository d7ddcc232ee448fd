package org.cjsify.unit;

import java.util.List;
import org.cjsify.source.Place;

/**
 * What an ES module offers and takes. Each number is an index into its unit's requests.
 *
 * @param exports the names of its own variables that it exports
 * @param imports the names that it imports or re-exports
 * @param stars the requests of its {@code export * from} declarations
 */
public record Linkage(List<String> exports, List<Import> imports, List<Integer> stars) {
  public static final Linkage NONE = new Linkage(List.of(), List.of(), List.of());

  /**
   * A name taken from another module.
   *
   * @param request where it comes from
   * @param name that module's name for it; ignored for a namespace
   * @param use what is done with it
   * @param exportedAs the name under which it is passed on, for the uses that do so
   * @param place where the name stands, in the file's own language
   */
  public record Import(int request, String name, Use use, String exportedAs, Place place) {
    public boolean isReexport() {
      return use == Use.REEXPORT || use == Use.REEXPORT_NAMESPACE;
    }
  }

  /** What a module does with an import. */
  public enum Use {
    /** Its code reads the name, which must exist. */
    READ,
    /** Nothing, but the name must exist. */
    UNREAD,
    /** It exports the name, which must exist. */
    REEXPORT,
    /** Its code reads this member of the namespace, which may lack it. */
    MEMBER,
    /** Its code hands the whole namespace on. */
    NAMESPACE,
    /** It exports the whole namespace. */
    REEXPORT_NAMESPACE
  }
}
