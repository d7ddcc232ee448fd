package org.cjsify.builtin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.cjsify.testing.NodeJs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuiltInsTest {
  @Test
  void knowsEveryCoreModuleOfNode() {
    String names = NodeJs.run("console.log(require('module').builtinModules.join(' '))");
    assertThat(names.split(" ")).hasSizeGreaterThan(60).allMatch(BuiltIns::isCore);
  }

  @Test
  void someNamesAreCoreOnlyWithTheScheme() {
    assertThat(BuiltIns.isCore("node:test")).isTrue();
    assertThat(BuiltIns.isCore("test")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"buffer/", "punycode/", "node:lodash", "node:", "", "Path", "./path"})
  void otherNamesAreNotCore(String specifier) {
    assertThat(BuiltIns.isCore(specifier)).isFalse();
    assertThat(BuiltIns.core(specifier)).isNull();
  }

  @Test
  void serverModulesHaveNoBrowserVersion() {
    assertThat(BuiltIns.core("fs")).isNull();
    assertThat(BuiltIns.core("node:child_process")).isNull();
  }

  @Test
  void theGlobalsAreTheCoreModules() {
    assertThat(BuiltIns.core("node:process")).isEqualTo("cjsify:node/process.js");
    assertThat(BuiltIns.core("buffer")).isEqualTo("cjsify:node/buffer.js");
  }

  @Test
  void resolvesAmongPackages() {
    String assertions = BuiltIns.resolve("cjsify:node/assert.js", "assert/");
    assertThat(assertions).matches("cjsify:npm/assert@[0-9.]+/build/assert.js");
    assertThat(new String(BuiltIns.read(assertions), UTF_8)).contains("assert.ifError");
    assertThat(BuiltIns.resolve(assertions, "util/")).isEqualTo(BuiltIns.core("util"));
    assertThat(BuiltIns.resolve(assertions, "lodash")).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "node/process.js",
        "cjsify:node",
        "cjsify:BuiltIns.class",
        "cjsify:../builtin/node/process.js",
        "cjsify:/org/cjsify/builtin/node/process.js",
        "cjsify:node/absent.js"
      })
  void readsNothingButModules(String name) {
    assertThat(BuiltIns.read(name)).isNull();
  }

  @Test
  void identifiesTheProduct() {
    assertThat(BuiltIns.version()).matches("\\d+\\.\\d+\\.\\d+.*");
    assertThat(BuiltIns.buildId()).matches("[0-9a-f]{16}|dev-\\d+");
  }
}
