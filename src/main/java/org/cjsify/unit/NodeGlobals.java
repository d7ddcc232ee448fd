package org.cjsify.unit;

import java.util.ArrayList;
import java.util.List;

/** The globals of Node that built-in modules supply. */
public final class NodeGlobals {
  /**
   * One global.
   *
   * @param name what code calls it
   * @param module the built-in module that supplies it
   * @param isMember whether it is that module's export of the same name, and not the module itself
   */
  public record Global(String name, String module, boolean isMember) {}

  /** In the order in which they are set up: the modules of later ones may use earlier ones. */
  public static final List<Global> ALL =
      List.of(
          new Global("process", "cjsify:node/process.js", false),
          new Global("setImmediate", "cjsify:node/immediate.js", true),
          new Global("clearImmediate", "cjsify:node/immediate.js", true),
          new Global("Buffer", "cjsify:node/buffer.js", true));

  /** The names of those, and {@code global}. */
  static final List<String> NAMES = names();

  private NodeGlobals() {}

  private static List<String> names() {
    List<String> names = new ArrayList<>(List.of("global"));
    for (Global global : ALL) {
      names.add(global.name());
    }
    return names;
  }
}
