package org.cjsify.build;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.cjsify.build.OutputList.Left;
import org.cjsify.fs.PathText;
import org.cjsify.fs.Stamp;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.Rope;
import org.jspecify.annotations.Nullable;

/** The cache's note of the files that a bundle was written to, and of what it was made from. */
final class Receipt {
  private static final BuiltFile.Role[] ROLES = BuiltFile.Role.values();

  private final Plan plan;
  private final OutputList list;

  /** {@code fingerprint} stands for all that the files depend on. */
  Receipt(LinkingBuilder target, String fingerprint) {
    plan = target.plan;
    list = new OutputList(target.cache, "receipt " + target.slot, fingerprint);
  }

  /** The files, if all are as a build from these inputs left them. They are made only if read. */
  @Nullable List<BuiltFile> intactFiles(Supplier<List<BuiltFile>> maker) {
    List<BuiltFile> files = new ArrayList<>();
    for (Map.Entry<String, Left> left : list.read().entrySet()) {
      BuiltFile.Role role = ROLES[Integer.parseInt(left.getValue().label())];
      if (!look(left.getKey(), role).isProvedBy(left.getValue())) {
        return null;
      }
      files.add(BuiltFile.onDemand(left.getKey(), new Item(maker, files.size()), role, ""));
    }
    return files.isEmpty() ? null : files;
  }

  /** Notes files that have just been written, and tells whether the cache has more to save. */
  boolean note(List<BuiltFile> files) {
    Map<String, Left> all = new LinkedHashMap<>();
    for (BuiltFile file : files) {
      Left left = look(file.name(), file.role());
      if (left.proof().isEmpty() || all.put(file.name(), left) != null) {
        return false;
      }
    }
    list.save(all);
    return true;
  }

  /** Its label is its role. A map that is held inline has no name, and nothing to check. */
  @SuppressWarnings("EnumOrdinal") // Only the same build of the product reads it.
  private Left look(String name, BuiltFile.Role role) {
    String label = Integer.toString(role.ordinal());
    return name.isEmpty()
        ? new Left("", label + " inline")
        : Left.of(Stamp.of(PathText.of(plan.outputPath(name))), label);
  }

  private record Item(Supplier<List<BuiltFile>> files, int index) implements Supplier<Rope> {
    @Override
    public Rope get() {
      return files.get().get(index).content();
    }
  }
}
