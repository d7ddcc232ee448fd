package org.cjsify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * To make a class-data archive, Java 21 resolves the superclasses that a class names, and gives up
 * at one that is out of reach. javac names one, unasked, for an inherited constant that it inlines.
 */
class ClassAccessTest {
  private static final int UTF8 = 1;
  private static final int LONG = 5;
  private static final int DOUBLE = 6;
  private static final int CLASS = 7;

  /** The size of each kind of entry in a constant pool, by its tag. */
  private static final int[] SIZES = {
    0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2
  };

  @Test
  void noClassNamesASuperclassThatItCannotReach() throws Exception {
    Path top = Path.of(Bundler.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<String> faults = new ArrayList<>();
    try (Stream<Path> files = Files.walk(top.resolve("org"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        String name =
            top.relativize(file).toString().replace(".class", "").replaceAll("[/\\\\]", ".");
        List<String> named = classesNamedIn(Files.readAllBytes(file));
        Class<?> type = Class.forName(name, false, Bundler.class.getClassLoader());
        for (Class<?> parent = type; parent != null; parent = parent.getSuperclass()) {
          if (named.contains(parent.getName()) && !canReach(type, parent)) {
            faults.add(name + " names " + parent.getName());
          }
        }
      }
    }
    assertThat(faults).as("make the superclass public").isEmpty();
  }

  private static boolean canReach(Class<?> from, Class<?> to) {
    return (to.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
        || from.getPackageName().equals(to.getPackageName());
  }

  private static List<String> classesNamedIn(byte[] classFile) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(classFile));
    in.skipNBytes(8);
    String[] texts = new String[in.readUnsignedShort()];
    List<Integer> classes = new ArrayList<>();
    int index = 1;
    while (index < texts.length) {
      int tag = in.readUnsignedByte();
      switch (tag) {
        case UTF8 -> texts[index] = in.readUTF();
        case CLASS -> classes.add(in.readUnsignedShort());
        default -> in.skipNBytes(SIZES[tag]);
      }
      index += tag == LONG || tag == DOUBLE ? 2 : 1;
    }
    return classes.stream().map(text -> texts[text].replace('/', '.')).toList();
  }
}
