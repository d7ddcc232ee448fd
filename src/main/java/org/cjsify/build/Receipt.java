package org.cjsify.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.cjsify.fs.FileKind;
import org.cjsify.fs.PathText;
import org.cjsify.fs.Stamp;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.Rope;
import org.jspecify.annotations.Nullable;

/** The cache's note of the files that a bundle was written to, and of what it was made from. */
@SuppressWarnings("EnumOrdinal") // Only the same build of the product reads it.
final class Receipt {
  private static final String SEPARATOR = "\0";

  private final LinkingBuilder target;
  private final Rope inputs;

  /** {@code fingerprint} stands for all that the files depend on. */
  Receipt(LinkingBuilder target, String fingerprint) {
    this.target = target;
    this.inputs = new Rope().add(fingerprint);
  }

  /** The files, if all are as a build from these inputs left them. They are made only if read. */
  @Nullable List<BuiltFile> intactFiles(Supplier<List<BuiltFile>> maker) {
    byte[] saved = target.cache.blob(slot(), inputs);
    if (saved == null) {
      return null;
    }
    String[] words = new String(saved, UTF_8).split(SEPARATOR, -1);
    List<BuiltFile> files = new ArrayList<>();
    for (int i = 0; i + 2 < words.length; i += 3) {
      if (!words[i + 2].equals(stateOf(words[i]))) {
        return null;
      }
      BuiltFile.Role role = BuiltFile.Role.values()[Integer.parseInt(words[i + 1])];
      files.add(BuiltFile.onDemand(words[i], new Item(maker, i / 3), role, ""));
    }
    return files;
  }

  /** Notes files that have just been written, and tells whether the cache has more to save. */
  boolean note(List<BuiltFile> files) {
    StringBuilder text = new StringBuilder();
    for (BuiltFile file : files) {
      String state = stateOf(file.name());
      if (state == null) {
        return false;
      }
      text.append(file.name()).append(SEPARATOR).append(file.role().ordinal());
      text.append(SEPARATOR).append(state).append(SEPARATOR);
    }
    target.cache.putBlob(slot(), inputs, text.toString().getBytes(UTF_8));
    return true;
  }

  private String slot() {
    return "receipt " + target.slot;
  }

  /** Null where it would prove nothing: for a device, or where times are coarse. */
  private @Nullable String stateOf(String name) {
    if (name.isEmpty()) {
      // A map that is held inline.
      return "";
    }
    Stamp stamp = Stamp.of(PathText.of(target.plan.outputPath(name)));
    return stamp.kind() == FileKind.FILE && stamp.hasFineChangeTime()
        ? stamp.size() + " " + stamp.modified() + " " + stamp.changed() + " " + stamp.inode()
        : null;
  }

  private record Item(Supplier<List<BuiltFile>> files, int index) implements Supplier<Rope> {
    @Override
    public Rope get() {
      return files.get().get(index).content();
    }
  }
}
