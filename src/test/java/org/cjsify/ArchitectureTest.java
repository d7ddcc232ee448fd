package org.cjsify;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final String BASE = "org.cjsify";
  private static final String API = "(api)";

  /** From the bottom. A package may use its own subpackages, and those of lower layers. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("source"),
          List.of("fs", "task"),
          List.of("sourcemap", "builtin"),
          List.of("tsconfig"),
          List.of("js", "css", "html", "handler", "resolve", "output"),
          List.of("lang", "closure", "watch", "option"),
          List.of("unit"),
          List.of("cache"),
          List.of("graph"),
          List.of("link"),
          List.of("report"),
          List.of("config"),
          List.of("build"),
          List.of("serve"),
          List.of(API),
          List.of("plugin"),
          List.of("cli", "maven", "bridge"));

  private static final Pattern DISK_ACCESS =
      Pattern.compile(
          "java.nio.file.(Files\\.|Path.toRealPath)|java.nio.channels.FileChannel.open"
              + "|java.io.(RandomAccessFile|File(InputStream|OutputStream|Reader|Writer))"
              + ".<init>\\((?!java.io.FileDescriptor)"
              + "|java.io.File.(can|create|delete|exists|getCanonical|isDirectory|isFile|last|length"
              + "|list|mkdir|rename)");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Bundler.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void packagesUseOnlyLowerLayers() {
    List<String> upward = new ArrayList<>();
    for (JavaClass user : PRODUCT) {
      for (Dependency use : user.getDirectDependenciesFromSelf()) {
        JavaClass used = use.getTargetClass().getBaseComponentType();
        if (used.getPackageName().startsWith(BASE)
            && !partOf(used).equals(partOf(user))
            && layerOf(used) >= layerOf(user)) {
          upward.add(use.getDescription());
        }
      }
    }
    assertThat(PRODUCT.contain(Bundler.class)).isTrue();
    assertThat(upward).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "com.google.., org.cjsify.closure..",
    "org.mozilla.., org.cjsify.lang.coffee",
    "io.methvin.., org.cjsify.watch",
    "org.eclipse.jetty.., org.cjsify.serve",
    "org.jsoup.., org.cjsify.html.jsoup",
    "picocli.., org.cjsify.cli",
    "org.apache.maven.., org.cjsify.maven"
  })
  void largeLibrariesStayBehindOnePackage(String library, String user) {
    noClasses()
        .that()
        .resideOutsideOfPackage(user)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(PRODUCT);
  }

  @Test
  void onlyProgramsUseStandardOutputOrExit() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.cjsify.cli", "org.cjsify.bridge")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(PRODUCT);
  }

  @Test
  void onlyDeepThreadsAsksForALargeStack() {
    noClasses()
        .that()
        .doNotHaveSimpleName("DeepThreads")
        .should()
        .callConstructor(Thread.class, ThreadGroup.class, Runnable.class, String.class, long.class)
        .check(PRODUCT);
  }

  @Test
  void theApiHoldsOnlyPublicTypes() {
    classes()
        .that()
        .resideInAPackage(BASE)
        .and()
        .areTopLevelClasses()
        .and()
        .doNotHaveSimpleName("package-info")
        .should()
        .bePublic()
        .check(PRODUCT);
  }

  /** {@code output} replaces files atomically, and {@code watch} talks to the system's watcher. */
  @Test
  void theDiskIsReachedThroughFs() {
    List<String> direct = new ArrayList<>();
    for (JavaClass user : PRODUCT) {
      // Product looks at the folder of its own classes, when it is run from an editor.
      if (!List.of("fs", "output", "watch").contains(partOf(user))
          && !user.getName().equals("org.cjsify.builtin.Product")) {
        user.getCodeUnitCallsFromSelf().stream()
            .filter(call -> DISK_ACCESS.matcher(call.getTarget().getFullName()).lookingAt())
            .forEach(call -> direct.add(call.getDescription()));
      }
    }
    assertThat(direct).as("use fs.Disk, fs.DiskWrites or fs.FileContent").isEmpty();
  }

  private static String partOf(JavaClass type) {
    String name = type.getPackageName();
    return name.equals(BASE) ? API : name.substring(BASE.length() + 1).split("\\.")[0];
  }

  private static int layerOf(JavaClass type) {
    for (int layer = 0; layer < LAYERS.size(); layer++) {
      if (LAYERS.get(layer).contains(partOf(type))) {
        return layer;
      }
    }
    throw new AssertionError("add the package " + partOf(type) + " to LAYERS");
  }
}
