package org.cjsify.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cjsify.testing.Programs.layOut;
import static org.cjsify.testing.Programs.printed;

import java.nio.file.Path;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DefinesTest {
  @TempDir Path folder;

  @Test
  void importMetaEnvFollowsNodeEnv() {
    Project project =
        new Project(folder).file("main.js", "console.log(JSON.stringify(import.meta.env))");
    String shape = "{\"BASE_URL\":\"/\",\"DEV\":%s,\"MODE\":\"%s\",\"PROD\":%s,\"SSR\":false}";

    assertThat(project.run("main.js")).isEqualTo(shape.formatted(true, "development", false));
    assertThat(project.run("-m", "--no-node", "main.js"))
        .isEqualTo(shape.formatted(false, "production", true));
    assertThat(project.run("--define=process.env.NODE_ENV='production'", "main.js"))
        .isEqualTo(shape.formatted(false, "production", true));
    assertThat(project.variable("NODE_ENV", "test").run("-m", "main.js"))
        .isEqualTo(shape.formatted(true, "test", false));
  }

  @Test
  void importMetaEnvIsThereHoweverItIsRead() {
    Project project =
        layOut(
            folder,
            """
            //// main.js
            const {API} = import.meta.env, {env, hot} = import.meta, key = 'API';
            console.log(import.meta.env.API, API, env.API, import.meta.env[key], import.meta.env?.['API']);
            console.log(import.meta.env.OTHER, import.meta.env.OTHER?.x, hot, import.meta.hot?.accept());
            console.log(import.meta.env.hasOwnProperty('API'), import.meta.env.API.length, import.meta.env.MODE);
            if (import.meta.hot || import.meta.env.SSR || import.meta.env.OTHER) require('./absent');
            """);

    assertThat(
            printed(
                project,
                "--define=import.meta.env.API='/a'",
                "--define=import.meta.env.MODE='m'",
                "main.js"))
        .isEqualTo("/a /a /a /a /a\nundefined undefined undefined undefined\ntrue 2 m");
  }

  @Test
  void aDefinedObjectHoldsTheNamesDefinedBelowIt() {
    Project project =
        new Project(folder)
            .file(
                "main.js",
                "console.log(JSON.stringify([import.meta.env, import.meta.env.A, APP]))");

    assertThat(
            printed(
                project,
                "--define=import.meta.env={A: 1}",
                "--define=APP={a: 1, b: 2}",
                "--define=APP.b=3",
                "--define=APP.c.d=4",
                "main.js"))
        .isEqualTo("[{\"A\":1},1,{\"a\":1,\"b\":3,\"c\":{\"d\":4}}]");
  }

  @Test
  void aDefinedVariableOfProcessEnvIsThereHoweverItIsRead() {
    Project project =
        layOut(
            folder,
            """
            //// main.js
            const {API} = process.env, {env} = process, key = 'API', pass = (all) => all.API;
            console.log(API, env.API, process.env[key], pass(process.env), require('process').env.API);
            process.env.LATER = 'set';
            console.log(Object.keys(process.env).join());
            """);

    assertThat(printed(project, "--define=process.env.API='/a'", "main.js"))
        .isEqualTo("/a /a /a /a /a\nAPI,NODE_ENV,LATER");
  }

  @Test
  void processBrowserRulesOutABranchAndIsNoUseOfProcess() {
    Project project =
        layOut(
            folder,
            """
            //// main.js
            if (!process.browser) require('fs');
            console.log(process.browser ? 'web' : require('net'), process.browser || require('tls'));
            (function (process) { console.log(process.browser); })({browser: 'own'});
            """);

    assertThat(printed(project, "main.js")).isEqualTo("web true\nown");
    assertThat(project.bundle("main.js")).doesNotContain("nextTick");
    assertThat(project.bundle("--no-node", "main.js")).contains("!process.browser");
  }

  @Test
  void aTestForProcessDoesNotHideTheConstantBehindIt() {
    Project project =
        layOut(
            folder,
            """
            //// main.js
            if (typeof process !== 'undefined' && process.browser) console.log('web');
            else require('fs');
            console.log(typeof process == 'undefined' || !process.browser ? require('net') : typeof(process));
            //// assigned.js
            process = 1;
            console.log(typeof process);
            //// evaluated.js
            console.log(typeof process === 'object' && eval('process.title'));
            //// scoped.js
            with ({process: 1}) console.log(typeof process);
            """);

    assertThat(printed(project, "main.js")).isEqualTo("web\nobject");
    assertThat(printed(project, "evaluated.js", "scoped.js", "assigned.js"))
        .isEqualTo("browser\nnumber\nnumber");
    assertThat(project.bundle("main.js")).doesNotContain("nextTick");
    assertThat(project.bundle("--no-node", "main.js")).contains("typeof process");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--no-minify", "-m"})
  void aDirectoryBuildReplacesDefinesButLeavesProcessToNode(String level) {
    Project project =
        layOut(
            folder,
            """
            //// a.js
            globalThis.app = {};
            let seen = 1
            N.toFixed()
            delete app.name; app.name = 'written'
            console.log(N, {N}.N, app.name, process.browser, seen);
            require('./b.js');
            import('./c.mjs');
            //// b.djs
            plz console.loge with N
            //// c.mjs
            console.log(import.meta.env.SSR, N, import.meta.url.startsWith('file:'));
            """);

    project.bundle(
        level, "--define=N=7", "--define=app.name='n'", "--out-dir=out", "a.js", "b.djs", "c.mjs");

    assertThat(NodeJs.node(project.folder(), "out/a.js"))
        .isEqualTo("7 7 n undefined 1\n7\nfalse 7 true");
  }

  @Test
  void anIncludedScriptHasTheUsersDefines() {
    Project project =
        new Project(folder).file("main.js", "").file("a.js", "console.log(N, typeof process)");

    assertThat(printed(project, "--define=N=7", "--include=a.js", "main.js"))
        .isEqualTo("7 undefined");
  }
}
