package org.cjsify.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.graph.Dependency;
import org.cjsify.graph.GraphModule;
import org.cjsify.source.ByteBuilder;

/**
 * Numbers a bundle's definitions: first its modules, then a small function for each other thing
 * that a request can give.
 */
final class Definitions {
  /** What the loader's services are called in the scope round the modules. */
  static final String SERVICES = "$cjsify";

  private static final String EMPTY = "function(){}";

  private final int[] numbers;
  private final int moduleCount;
  private final Map<String, Integer> standIns = new LinkedHashMap<>();
  private final List<String> functions = new ArrayList<>();
  private final List<String> externals = new ArrayList<>();
  private boolean usesHost;

  Definitions(int graphSize, List<GraphModule> kept) {
    numbers = new int[graphSize];
    Arrays.fill(numbers, -1);
    moduleCount = kept.size();
    for (int i = 0; i < moduleCount; i++) {
      numbers[kept.get(i).index()] = i;
    }
  }

  int numberOf(GraphModule module) {
    return numbers[module.index()];
  }

  boolean isLeftOut(Dependency dependency) {
    return dependency.kind() == Dependency.Kind.BUNDLED && numbers[dependency.module()] < 0;
  }

  /** The definition that gives a dependency, which must not be missing. */
  int numberOf(Dependency dependency) {
    if (dependency.kind() == Dependency.Kind.BUNDLED) {
      return isLeftOut(dependency) ? standIn("", EMPTY) : numbers[dependency.module()];
    }
    if (dependency.kind() == Dependency.Kind.EXTERNAL && !externals.contains(dependency.name())) {
      externals.add(dependency.name());
    }
    String value =
        switch (dependency.kind()) {
          case NULL -> "null";
          case EXTERNAL -> service("external", dependency.name(), dependency.global());
          case HOST -> service("require", dependency.name());
          case GLOBAL -> service("global", dependency.global());
          default -> "{}";
        };
    ByteBuilder definition = new ByteBuilder(64).add("function(r,m){m.exports=" + value + "}");
    if (dependency.kind() == Dependency.Kind.HOST) {
      // As in Node, a core module's id is its name.
      definition.add(",0,").addQuoted(dependency.name());
    }
    return standIn(dependency.name(), definition.toString());
  }

  private String service(String name, String... arguments) {
    usesHost = true;
    ByteBuilder call = new ByteBuilder(64).add(SERVICES).add('.').add(name).add('(');
    for (int i = 0; i < arguments.length; i++) {
      call.add(i == 0 ? "" : ",").addQuoted(arguments[i]);
    }
    return call.add(')').toString();
  }

  private int standIn(String name, String function) {
    Integer known = standIns.putIfAbsent(function + name, moduleCount + functions.size());
    return known != null ? known : add(function);
  }

  /** Adds a definition, given as its text without the outer brackets, and returns its number. */
  int add(String definition) {
    functions.add(definition);
    return moduleCount + functions.size() - 1;
  }

  /** The definitions that follow the modules. */
  List<String> added() {
    return functions;
  }

  /** The names that an AMD loader must supply. */
  List<String> externals() {
    return externals;
  }

  boolean usesHost() {
    return usesHost;
  }
}
