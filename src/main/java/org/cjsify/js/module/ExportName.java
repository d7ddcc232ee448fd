package org.cjsify.js.module;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cjsify.js.ast.Expr;
import org.jspecify.annotations.Nullable;

/** Reads the name of an exported global. It reaches the bundle as keys and plain names only. */
public final class ExportName {
  private static final Set<String> GLOBAL_OBJECT =
      Set.of("window", "self", "globalThis", "global", "this");

  private static final String RESERVED =
      " break case catch class const continue debugger default delete do else enum export"
          + " extends false finally for function if import in instanceof new null return super"
          + " switch this throw true try typeof var void while with ";

  private ExportName() {}

  /** Whether a script can read a global of this name by writing it. */
  public static boolean isVariable(String name) {
    for (int i = 0; i < name.length(); i++) {
      // An ES5 engine may not know a letter that Java does.
      if (name.charAt(i) > 0x7F) {
        return false;
      }
    }
    return Snippets.isPlainName(name) && !isReserved(name) && !name.equals("arguments");
  }

  private static boolean isReserved(String name) {
    return RESERVED.contains(" " + name + " ");
  }

  /** The keys that lead to it from the global object, or null if it is no left-hand side. */
  public static @Nullable List<String> parse(String name) {
    List<String> keys = new ArrayList<>();
    if (Snippets.isDottedName(name)) {
      keys.addAll(List.of(name.split("\\.", -1)));
    } else if (!addKeys(Snippets.expression(name), keys)) {
      return null;
    }
    // A worker has no `window`, and a page no `global`, but each means the same object.
    if (keys.size() > 1 && GLOBAL_OBJECT.contains(keys.get(0))) {
      keys.remove(0);
    } else if (isReserved(keys.get(0))) {
      return null;
    }
    return List.copyOf(keys);
  }

  private static boolean addKeys(@Nullable Expr expr, List<String> keys) {
    if (expr instanceof Expr.Identifier id) {
      return keys.add(id.name);
    }
    if (expr instanceof Expr.This) {
      return keys.add("this");
    }
    if (expr instanceof Expr.Member member && member.chain == Expr.Chain.NONE) {
      return addKeys(member.object, keys) && keys.add(member.name);
    }
    if (expr instanceof Expr.Index index && index.chain == Expr.Chain.NONE) {
      Object key = Constants.valueOf(index.key);
      if (key instanceof Double number && number == number.intValue()) {
        key = Integer.toString(number.intValue());
      }
      return key instanceof String text && addKeys(index.object, keys) && keys.add(text);
    }
    return false;
  }
}
