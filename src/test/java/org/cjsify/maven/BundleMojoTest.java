package org.cjsify.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.plugin.MojoFailureException;
import org.cjsify.testing.NodeJs;
import org.codehaus.plexus.configuration.xml.XmlPlexusConfiguration;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundleMojoTest {
  private static final String MAIN_TO_OUT =
      "<entryPoints>main.js</entryPoints><output>out.js</output>";

  @TempDir Path project;

  @Test
  void takesTextsSwitchesAndLists() throws Exception {
    Files.writeString(project.resolve("main.js"), "exports.said = [A, B, typeof Buffer].join();");
    mojo(MAIN_TO_OUT
            + "<export>Lib</export><node>false</node><amdId/>"
            + "<defines><define>A=1</define><define>B='two'</define></defines>")
        .execute();
    String bundle = Files.readString(project.resolve("out.js"));
    assertThat(NodeJs.inPage(bundle, "console.log(Lib.said)")).isEqualTo("1,two,undefined");
    assertThat(project.resolve("target/cjsify/default-cache.json")).isRegularFile();
    assertThat(project.resolve(".powerbuild-cache~")).doesNotExist();
  }

  @Test
  void failsWithTheLocatedError() throws Exception {
    Files.writeString(project.resolve("main.js"), "var a = );");
    assertThatThrownBy(mojo(MAIN_TO_OUT)::execute)
        .isInstanceOf(MojoFailureException.class)
        .hasMessageContaining("main.js:1:9: error:");
    assertThat(project.resolve("out.js")).doesNotExist();
  }

  @Test
  void suggestsTheNearestOption() throws Exception {
    assertThatThrownBy(mojo("<minfy>true</minfy>")::execute)
        .isInstanceOf(MojoFailureException.class)
        .hasMessageContainingAll("minfy", "minify");
  }

  @Test
  void canBeSkipped() throws Exception {
    Files.writeString(project.resolve("main.js"), "");
    BundleMojo mojo = mojo(MAIN_TO_OUT);
    mojo.skip = true;
    mojo.execute();
    assertThat(project.resolve("out.js")).doesNotExist();
  }

  private BundleMojo mojo(String options) throws IOException, XmlPullParserException {
    BundleMojo mojo = new BundleMojo();
    mojo.baseDirectory = project.toFile();
    mojo.buildDirectory = project.resolve("target").toFile();
    mojo.options =
        new XmlPlexusConfiguration(
            Xpp3DomBuilder.build(new StringReader("<options>" + options + "</options>")));
    return mojo;
  }
}
