package org.cjsify.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.fs.ChangeHints;
import org.cjsify.fs.FileTree;
import org.cjsify.fs.PathText;
import org.cjsify.testing.Disk;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules that go beyond Node's. {@link NodeAgreementTest} has those that are Node's own. */
class ResolverTest {
  private final Map<String, String> aliases = new HashMap<>();
  private final Map<String, String> externals = new HashMap<>();
  private final List<String> ignores = new ArrayList<>();
  private final List<String> nodePath = new ArrayList<>();
  private boolean browser = true;
  private Project project;

  @BeforeEach
  void makeProject(@TempDir Path folder) {
    project = new Project(folder);
  }

  private void files(String names) {
    for (String name : names.split(" ", -1)) {
      project.file(name, "");
    }
  }

  private void manifest(String folder, String json) {
    project.file(PathText.join(folder, "package.json"), json.replace('\'', '"'));
  }

  private Resolver resolver() {
    String root = PathText.of(project.folder());
    List<String> extensions = List.of(".js", ".json", ".mjs");
    ResolveOptions options =
        new ResolveOptions(
            browser,
            false,
            false,
            true,
            extensions,
            aliases,
            externals,
            Map.of(),
            ignores,
            root,
            nodePath);
    Resolver resolver = new Resolver(options, new FileTree(root), null);
    resolver.beginBuild(ChangeHints.EVERYTHING);
    return resolver;
  }

  /** The module's name; or the kind of outcome, and what there is to say of it. */
  private String resolve(String from, String specifier, boolean imported) {
    Resolver resolver = resolver();
    String folder = PathText.of(project.path(from));
    Resolution resolution = resolver.resolve(resolver.folderAt(folder), specifier, imported);
    ModuleFile module = resolution.outcome.module();
    return module != null
        ? module.name()
        : (resolution.outcome.kind() + " " + resolver.explain(resolution)).trim();
  }

  private String require(String from, String specifier) {
    return resolve(from, specifier, false);
  }

  private String require(String specifier) {
    return require("", specifier);
  }

  private ModuleFile describe(String path) {
    Resolver resolver = resolver();
    return resolver.resolve(resolver.root(), path, false).outcome.module();
  }

  @Test
  void theRootComesAfterPackagesAndNodePath() {
    files("node_modules/a.js extra/a.js extra/b.js a.js b.js c.js deep/x.js");
    nodePath.add(PathText.of(project.path("extra")));
    assertThat(require("deep", "a")).isEqualTo("node_modules/a.js");
    assertThat(require("deep", "b")).isEqualTo("extra/b.js");
    assertThat(require("deep", "c")).isEqualTo("c.js");
    assertThat(require("deep", "/a")).isEqualTo("a.js");
    assertThat(require("deep", PathText.of(project.path("b")))).isEqualTo("b.js");
  }

  @Test
  void coreModulesDependOnWhoAsksAndForWhichHost() {
    files("node_modules/buffer/index.js");
    assertThat(require("node:buffer")).startsWith("cjsify:").isEqualTo(require("buffer"));
    assertThat(require("buffer/")).isEqualTo("node_modules/buffer/index.js");
    assertThat(require("node:fs")).startsWith("UNAVAILABLE").contains("-a fs:");
    assertThat(require("node_modules/buffer", "fs")).isEqualTo("EMPTY");
    assertThat(require("node:nonesuch")).isEqualTo("UNAVAILABLE Node has no such core module");
    browser = false;
    assertThat(List.of(require("fs"), require("buffer"))).containsOnly("HOST");
  }

  @Test
  void anInstalledPackageBeatsTheBuiltInChannels() {
    assertThat(require("spider-channels")).isEqualTo("cjsify:spider/channels.js");
    assertThat(require("bizubee utils")).isEqualTo("cjsify:bizubee/lib.js");
    files("node_modules/spider-channels/index.js");
    assertThat(require("spider-channels")).isEqualTo("node_modules/spider-channels/index.js");
  }

  @Test
  void conditionsFollowTheHostAndTheKindOfRequest() {
    files("node_modules/p/b.js node_modules/p/n.js node_modules/p/i.js node_modules/p/r.js");
    manifest(
        "node_modules/p",
        "{'exports': {'.': {'node': './n.js', 'browser': './b.js'}, './i': {'import': './i.js'},"
            + " './r': {'require': './r.js'}, './no': {'require': null, 'import': './i.js'}}}");
    assertThat(require("p")).isEqualTo("node_modules/p/b.js");
    assertThat(require("p/i")).isEqualTo("node_modules/p/i.js");
    assertThat(require("p/no")).contains("'./no' is not exported");
    assertThat(resolve("", "p/r", true)).contains("for this platform and kind of request");
    browser = false;
    assertThat(require("p")).isEqualTo("node_modules/p/n.js");
  }

  @Test
  void anImportIsAlsoTriedAsAUrl() {
    project.file("a b.js", "");
    assertThat(resolve("", "./a%20b.js?v=1", true)).isEqualTo("a b.js");
    assertThat(require("./a%20b.js")).isEqualTo("NOT_FOUND");
  }

  @Test
  void importsCannotLoop() {
    manifest("", "{'imports': {'#a': '#b', '#b': '#a'}}");
    assertThat(require("#a")).startsWith("NOT_FOUND");
  }

  @Test
  void importsAndTheBrowserFieldCannotLoopTogether() {
    manifest("", "{'imports': {'#a': 'b'}, 'browser': {'b': '#a'}}");
    assertThat(require("#a")).startsWith("UNAVAILABLE");
  }

  @Test
  void theBrowserObjectTakesEverySpellingOfAFile() {
    String p = "node_modules/p/";
    files(p + "a.js " + p + "b.js " + p + "c/index.js " + p + "os.js " + p + "lib/web.js");
    manifest(
        p,
        "{'browser': {'a.js': 'lib/web.js', './b': './lib/web', './c': false, 'os': false,"
            + " './unshipped.js': './lib/web.js', './lib/web.js': './a.js', 'x': './gone'}}");
    assertThat(List.of(require("p/a"), require("p/b.js"), require(p, "./unshipped")))
        .containsOnly(p + "lib/web.js");
    assertThat(List.of(require("p/c"), require(p, "node:os"))).containsOnly("EMPTY");
    assertThat(require(p, "./os")).isEqualTo(p + "os.js");
    assertThat(require(p, "x")).contains("\"browser\" field of " + p + "package.json", "./gone");
  }

  @Test
  void theBrowserObjectGovernsItsOwnPackageOnly() {
    files("node_modules/p/esm/a.js node_modules/p/node_modules/q/a.js inner/a.js esm/a.js");
    manifest("", "{'browser': {'own': false}}");
    manifest("inner", "{'name': 'inner'}");
    manifest("esm", "{'type': 'module'}");
    manifest("node_modules/p", "{'browser': {'dep': false}}");
    manifest("node_modules/p/esm", "{'type': 'module', 'sideEffects': false}");
    assertThat(require("node_modules/p/esm", "dep")).isEqualTo("EMPTY");
    assertThat(require("node_modules/p/node_modules/q", "dep")).startsWith("NOT_FOUND");
    assertThat(require("node_modules/p", "own")).startsWith("NOT_FOUND");
    assertThat(require("inner", "own")).startsWith("NOT_FOUND");
    assertThat(require("esm", "own")).isEqualTo("EMPTY");
  }

  @Test
  void aliasesChainThroughNamesAndFiles() {
    files("lib/a.js lib/b.js lib/c.js os.js node_modules/p/index.js");
    aliases.putAll(
        Map.of("os", "lib/a", "/lib/a.js", "./lib/b.js", "lib/b", "p", "node:fs", "", "q", "gone"));
    assertThat(List.of(require("node:os"), require("./lib/a")))
        .containsOnly("node_modules/p/index.js");
    assertThat(require("./os")).isEqualTo("os.js");
    assertThat(List.of(require("fs"), require("fs/promises"))).containsOnly("EXCLUDED");
    assertThat(require("q")).isEqualTo("UNAVAILABLE its alias leads to 'gone', which is not found");
  }

  @Test
  void aPackagesAliasTakesAlongTheSubpathsThatItsTargetHas() {
    files("node_modules/p/compat/index.js node_modules/p/compat/dom.js node_modules/p/own.js");
    aliases.putAll(Map.of("r", "p/compat", "p", "p/compat"));
    assertThat(require("p")).isEqualTo("node_modules/p/compat/index.js");
    assertThat(require("r/dom")).isEqualTo("node_modules/p/compat/dom.js");
    assertThat(require("p/own")).isEqualTo("node_modules/p/own.js");
  }

  @Test
  void aCycleOfAliasesIsNamed() {
    files("a.js");
    aliases.putAll(Map.of("/a.js", "b", "b", "/a.js"));
    assertThat(require("./a")).isEqualTo("FAILED the aliases form a cycle: /a.js -> b -> /a.js");
  }

  @Test
  void externalsAndIgnoresCoverSubpathsButNotLongerNames() {
    files("lib/heavy.js node_modules/jq-ui.js");
    externals.putAll(Map.of("jq", "$", "jq/fx", "FX", "fs", "fs"));
    ignores.addAll(List.of("@big/one", "lib/heavy.js"));
    assertThat(require("jq/core")).isEqualTo("EXTERNAL $");
    assertThat(require("jq/fx/fade")).isEqualTo("EXTERNAL FX");
    assertThat(require("node:fs")).isEqualTo("EXTERNAL fs");
    assertThat(require("jq-ui")).isEqualTo("node_modules/jq-ui.js");
    assertThat(List.of(require("@big/one/part"), require("lib", "./heavy"))).containsOnly("EMPTY");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          false                     | false
          true                      | true
          []                        | false
          ['*.css']                 | false
          ['*.js']                  | true
          ['./lib/*.js']            | false
          ['./lib/**/?.js']         | true
          ['lib/deep']              | true
          ['./lib/{x,deep}/a.js']   | true
          ['./lib/{x,y}/a.js']      | false
          ['./[x]/a.js']            | true
          """)
  void sideEffectsAreDeclaredForAllFilesOrByGlob(String field, boolean expected) {
    files("lib/deep/a.js");
    manifest("", "{'sideEffects': " + field + "}");
    manifest("lib", "{'type': 'module'}");
    ModuleFile module = describe("./lib/deep/a");
    assertThat(module.sideEffects()).isEqualTo(expected);
    assertThat(module.typeModule()).isTrue();
  }

  @Test
  void aProjectsTypeStopsAtNodeModules() {
    files("node_modules/p/index.js");
    manifest("", "{'type': 'module', 'sideEffects': false}");
    assertThat(describe("p")).matches(module -> !module.typeModule() && module.sideEffects());
  }

  @Test
  void eachKindOfMissGetsItsAdvice() {
    files("Lib/util.js empty/notes.txt src/near.js node_modules/p/index.js addon.node");
    Disk.link(project.path("loop.js"), "loop.js");
    Disk.link(project.path("dangling.js"), "nowhere");
    assertThat(require("./lib/Util")).contains("did you mean Lib/util.js?");
    assertThat(require("P")).contains("did you mean node_modules/p?");
    assertThat(require("src", "near")).contains("did you mean './near'?");
    assertThat(require("@s/q/sub"))
        .endsWith("npm install @s/q, or with Maven add org.webjars.npm:s__q or org.mvnpm.at.s:q");
    assertThat(require("p/sub")).contains("'p' is installed, but has no such file");
    assertThat(require("./empty")).contains("the folder empty has no index file");
    assertThat(require("./loop")).contains("loop.js is a link that goes round in a loop");
    assertThat(require("./dangling")).contains("dangling.js is a link to nothing");
    assertThat(require("./addon.node")).contains("addon.node is a native addon");
    assertThat(List.of(require(""), require("./a\0b"), require("./é\0"))).containsOnly("NOT_FOUND");
  }

  @Test
  void anAnswerLastsUntilAFactUnderItChanges() {
    files("a/index.js b.js");
    Resolver resolver = resolver();
    Resolution a = resolver.resolve(resolver.root(), "./a", false);
    Resolution b = resolver.resolve(resolver.root(), "./b", false);
    resolver.endBuild();

    files("a.js");
    resolver.beginBuild(ChangeHints.EVERYTHING);
    assertThat(a.outcome.module().name()).isEqualTo("a/index.js");
    assertThat(resolver.resolve(resolver.root(), "./a", false).outcome.module().name())
        .isEqualTo("a.js");
    assertThat(resolver.resolve(resolver.root(), "./b", false)).isSameAs(b);
  }

  @Test
  void whatABuildDidNotUseIsForgotten() {
    files("a.js lib/b.js");
    Resolver resolver = resolver();
    resolver.resolve(resolver.root(), "./lib/b", false);
    resolver.endBuild();
    resolver.beginBuild(ChangeHints.EVERYTHING);
    resolver.resolve(resolver.root(), "./a", false);
    assertThat(resolver.endBuild().facts()).map(f -> f.name).contains("a.js").doesNotContain("lib");
  }
}
