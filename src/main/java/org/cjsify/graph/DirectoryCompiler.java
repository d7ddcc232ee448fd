package org.cjsify.graph;

import java.util.List;
import org.cjsify.unit.StandaloneUnit;
import org.cjsify.unit.UnitInput;

/** Makes the units of a directory build, where each entry is compiled alone. */
public interface DirectoryCompiler {
  /** All that its units depend on, beside their own inputs and the unit options. */
  List<String> key();

  /**
   * Whether the named file's output lies below {@code "type": "module"}, which its unit depends on.
   */
  boolean isForModulePackage(String name);

  /** Compiles a file, or throws a {@code SourceException}. Any thread may call. */
  StandaloneUnit compile(UnitInput input);
}
