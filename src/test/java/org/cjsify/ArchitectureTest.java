package org.cjsify;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.List;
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
          List.of("sourcemap", "builtin", "fs", "task"),
          List.of("js", "handler", "resolve", "output"),
          List.of("lang", "closure", "watch", "option"),
          List.of("unit"),
          List.of("cache"),
          List.of("graph"),
          List.of("link"),
          List.of("report"),
          List.of("config"),
          List.of("build"),
          List.of(API),
          List.of("cli", "maven", "bridge"));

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
