package org.cjsify.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.cjsify.testing.NodeJs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModulePathIT {
  /** Maven arranges the jars so for an application that has a {@code module-info.java}. */
  @Test
  void resourcesOfLibrariesOnTheClassPathAreFound(@TempDir Path folder) throws Exception {
    Files.writeString(
        folder.resolve("main.coffee"),
        "class A\nclass B extends A\nconsole.log new B instanceof A");
    String bundle =
        new Shell(folder)
            .install("installed")
            .output(
                """
                lib=$INSTALLED/lib
                "$JAVA_HOME/bin/java" -p "$lib/cjsify.jar" --add-modules ALL-MODULE-PATH \\
                  -cp "$lib/picocli.jar:$lib/jackson-core.jar:$lib/on-need/*" \\
                  org.cjsify.cli.Main --target es5 main.coffee 2>log
                """);
    assertThat(NodeJs.inPage(bundle)).isEqualTo("true");
  }
}
