package org.cjsify.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cjsify.testing.Programs.errors;
import static org.cjsify.testing.Programs.layOut;
import static org.cjsify.testing.Programs.printed;

import java.nio.file.Path;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommonJsTest {
  @TempDir Path folder;

  private void assertRunsAsInNode(String files) {
    Project project = layOut(folder, files);
    String wanted = NodeJs.node(project.folder(), "main.js");
    assertThat(wanted).isNotEmpty();
    assertThat(printed(project, "main.js")).isEqualTo(wanted);
  }

  @Test
  void constantArgumentsAreFollowed() {
    assertRunsAsInNode(
        """
        //// main.js
        for (const n of [0, 1, 2]) console.log(require(n ? n > 1 ? `./a` : './' + 'b' : './v' + 2));
        console.log(module.require('./a'), new require('./make').kind, require?.('./b'));
        (function (require) { console.log(require('./absent')); })(String);
        //// a.js
        module.exports = 'a';
        //// b.js
        module.exports = 'b';
        //// v2.js
        module.exports = 'v2';
        //// make.js
        exports.kind = 'made';
        """);
  }

  @Test
  void theCacheTakesWhatResolveGives() {
    assertRunsAsInNode(
        """
        //// main.js
        const id = require.resolve('./count');
        console.log(id in require.cache, require(id), require('./count'));
        delete require.cache[id];
        console.log(require('./count'), require.cache[id].loaded);
        require.cache[id].exports = 'mocked';
        console.log(require('./other'));
        //// count.js
        module.exports = globalThis.runs = (globalThis.runs || 0) + 1;
        //// other.js
        module.exports = require('./count');
        """);
  }

  @Test
  void anAliasOfRequireFindsWhatTheFileRequires() {
    assertRunsAsInNode(
        """
        //// main.js
        var require;
        const load = require;
        console.log(load('./a') === require('./a'), eval('require("./a")').word);
        try { load('./absent'); } catch (error) { console.log(error.code); }
        //// a.js
        exports.word = 'a';
        """);
  }

  @Test
  void modulesFailAndCycleAsInNode() {
    assertRunsAsInNode(
        """
        //// main.js
        for (let i = 0; i < 2; i++) try { console.log(require('./once').ok); } catch (e) { console.log(e); }
        console.log(module.children.length, require('./left').seen, module.loaded);
        //// once.js
        #!/usr/bin/env node
        if (!globalThis.tried) { globalThis.tried = true; throw 'first'; }
        this.ok = module.parent.children.includes(module);
        return;
        //// left.js
        exports.early = 1;
        exports.seen = require('./right');
        //// right.js
        module.exports = Object.keys(require('./left')).join() // no line end""");
  }

  @Test
  void strictnessSurvivesAPrologue() {
    Project project =
        layOut(
            folder,
            """
            //// src/main.js
            'use strict'
            var __dirname = __dirname + '!';
            console.log(__filename, __dirname, (function () { return this; })());
            """);
    assertThat(printed(project, "src/main.js")).isEqualTo("/src/main.js /src! undefined");
  }

  @Test
  void deadBranchesAreNotFollowed() {
    Project project =
        layOut(
            folder,
            """
            //// main.js
            if (MODE !== 'web' && Date.now()) require('./no1');
            typeof LEVEL === 'undefined' || LEVEL < 2 ? require('./no2') : 0;
            MODE ?? require('./no3');
            while (!MODE) require('./no4');
            switch (MODE) { case 'cli': require('./no5'); break; case 'web': case 'app':
              console.log(require('./' + MODE)); break; default: require('./no6'); }
            if (process.env['NODE_ENV'] === 'test') Buffer.alloc(1);
            //// web.js
            module.exports = 'web';
            """);
    String[] words = {"--define", "MODE='web'", "--define", "LEVEL=2", "main.js"};
    assertThat(printed(project, words)).isEqualTo("web");
    assertThat(project.bundle(words)).doesNotContain("nextTick", "base64");
  }

  @Test
  void definitionsReplaceOnlyReadsAndKeepTheSyntaxSound() {
    Project project =
        layOut(
            folder,
            """
            //// main.js
            var list = []
            N.toFixed(1), list.push(N ** 2, 1-N, {N}.N, CONF.deep.a[0], U, app.flag)
            CONF
            globalThis.app = {};
            app.flag = 'written';
            console.log(list.join(), globalThis.app.flag, delete app.flag);
            """);
    assertThat(
            printed(
                project,
                "--define=N=-3",
                "--define=CONF={deep: {a: [7]}}",
                "--define=U=undefined",
                "--define=app.flag=true",
                "main.js"))
        .isEqualTo("9,4,-3,7,,true written true");
    assertThat(project.cjsify("--define=N=run()", "main.js").status()).isEqualTo(2);
  }

  @Test
  void aRemovedMapLinkStillPartsItsNeighbours() {
    String code = "var/*# sourceMappingURL=a */b = 1/*# sourceMappingURL=c\n*/console.log(b)";
    Project project = new Project(folder).file("main.js", code);
    assertThat(printed(project, "main.js")).isEqualTo("1");
    assertThat(project.bundle("main.js")).doesNotContain("sourceMappingURL");
  }

  @Test
  void aDefinedBooleanStaysOneOperand() {
    Project project =
        new Project(folder).file("main.js", "console.log(ON.toString(), ON['x'], ON ** 2, ON?.x)");
    assertThat(printed(project, "--define=ON=true", "main.js"))
        .isEqualTo("true undefined 1 undefined");
  }

  @Test
  void globalsAreSuppliedOnlyWhenUsed() {
    Project project =
        layOut(
            folder,
            """
            //// plain.js
            function f(process, Buffer) { return [process, Buffer]; }
            console.log(f(1, 2).join());
            //// main.js
            setImmediate(() => console.log(Buffer.from('a').toString('hex'), process.title, global === window));
            """);
    assertThat(printed(project, "main.js")).isEqualTo("61 browser true");
    assertThat(project.bundle("plain.js")).doesNotContain("nextTick").hasSizeLessThan(6000);
  }

  @Test
  void aComputedRequireWarnsAndAMissingOneOutsideTryFails() {
    Project project =
        layOut(
            folder,
            """
            //// computed.js
            exports.load = (name) => require('fs' + '');
            //// main.js
            try { require('./gone'); } catch (error) {}
            require('./gone');
            """);
    assertThat(project.cjsify("computed.js").err()).startsWith("computed.js:1:34: warning:");
    assertThat(errors(project, "main.js")).startsWith("main.js:2:9: error:");
  }

  @Test
  void processLoadsInAHostWithNoTimers() {
    Project project = new Project(folder).file("a.js", "module.exports = process.title");
    String bare = "var setTimeout = undefined, queueMicrotask = undefined";
    assertThat(NodeJs.inPage(bare, project.bundle("-x", "title", "a.js"), "console.log(title)"))
        .isEqualTo("browser");
  }
}
