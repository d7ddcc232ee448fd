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

class EsModulesTest {
  @TempDir Path folder;

  private void assertRunsAsInNode(String files) {
    Project project = layOut(folder, files);
    String wanted = NodeJs.node(project.folder(), "main.mjs");
    assertThat(wanted).isNotEmpty();
    assertThat(printed(project, "main.mjs")).isEqualTo(wanted);
  }

  @Test
  void aFunctionOfAModuleThatHasNotStartedCanBeCalled() {
    assertRunsAsInNode(
        """
        //// main.mjs
        import './barrel.mjs';
        //// barrel.mjs
        export * from './early.mjs';
        export * from './late.mjs';
        //// early.mjs
        import {helper, size} from './barrel.mjs';
        console.log(helper());
        try { size; } catch (error) { console.log(error.name); }
        //// late.mjs
        import {inner} from './inner.mjs';
        export function helper() { return inner(); }
        export const size = 1;
        console.log('late runs');
        //// inner.mjs
        export function inner() { return 'hoisted'; }
        """);
  }

  @Test
  void namespacesAreSortedLiveAndSealed() {
    assertRunsAsInNode(
        """
        //// main.mjs
        import * as ns from './lib.mjs';
        import {n, bump} from './lib.mjs';
        const fails = (f) => { try { f(); } catch (error) { return error.name; } };
        bump();
        console.log(Object.keys(ns).join(), ns.n, n, Object.prototype.toString.call(ns));
        console.log(fails(() => { ns.extra = 1; }), fails(() => { n = 2; }), fails(() => { ({n} = {}); }),
          fails(() => { ns = 1; }), fails(() => n++), typeof module, typeof exports, this);
        //// lib.mjs
        export let n = 0, {z, y: [a]} = {y: []};
        export const bump = () => n++;
        export * as 'self-ref' from './lib.mjs';
        """);
  }

  @Test
  void editsNeverJoinStatements() {
    assertRunsAsInNode(
        """
        //// main.mjs
        'a directive'
        log(1)
        let a = 2, b = 3
        import {log, __proto__} from './log.mjs'
        export {a}
        log(a, b)
        if (!a) log('wrong')
        else log`x`
        const f = () => log(Object.keys({__proto__, log}).join())
        export default () => {}
        f()
        //// log.mjs
        export const log = (...all) => console.log(all.join()), __proto__ = {};
        """);
  }

  @Test
  void aModuleHasNoHtmlComments() {
    Project project = new Project(folder).file("main.mjs", "let b = 1; console.log(0<!--b, b);");
    assertThat(printed(project, "main.mjs")).isEqualTo("true 0");
  }

  @Test
  void starsAgreeOnOneVariableAndDropAClash() {
    assertRunsAsInNode(
        """
        //// main.mjs
        import * as all from './all.mjs';
        console.log(Object.keys(all).sort().join(), all.fromCommon);
        //// all.mjs
        export * from './a.mjs';
        export * from './b.mjs';
        export * from './c.cjs';
        //// a.mjs
        export * from './all.mjs';
        export const same = 1, clash = 1;
        //// b.mjs
        export {same} from './a.mjs';
        export const clash = 2;
        //// c.cjs
        exports.fromCommon = 'c';
        """);
  }

  @Test
  void aModuleThatThrewThrowsAgainWithoutRunning() {
    assertRunsAsInNode(
        """
        //// main.mjs
        const load = (n) => import(n ? './bad.mjs' : './user.mjs').catch((error) => console.log(error));
        load(0).then(() => load(1)).then(() => load(0));
        //// user.mjs
        import './bad.mjs';
        console.log('wrong');
        //// bad.mjs
        console.log('runs');
        throw 'failed';
        """);
  }

  @Test
  void commonJsBindingsStayLiveEvenWhenAddedLater() {
    Project project =
        layOut(
            folder,
            """
            //// main.js
            import whole, {count, later, step} from './common.js';
            import {version} from './data.json';
            step();
            console.log(count, later, whole.count, version, import.meta.url);
            //// common.js
            exports.count = 0;
            exports.step = () => { exports.count++; exports.later = 'later'; };
            //// data.json
            {"version": 3}
            """);
    assertThat(printed(project, "main.js")).isEqualTo("1 later 1 3 file:///main.js");
  }

  @Test
  void aFileThatOnlyImportsMayUseModuleExports() {
    Project project =
        layOut(
            folder,
            """
            //// main.js
            import mixed from './mixed.js';
            console.log(mixed(), require('./mixed.js') === mixed);
            //// mixed.js
            import {word} from './word.js';
            module.exports = () => word + require('./word.js').word;
            //// word.js
            export const word = 'w';
            """);
    assertThat(printed(project, "main.js")).isEqualTo("ww true");
  }

  @Test
  void importCallWorksWhereRequireIsShadowed() {
    Project project =
        layOut(
            folder,
            """
            //// main.js
            const require = null;
            import('./a.js').then((a) => console.log(a.default.n, a.n))
              .then(() => import(String('nowhere'))).catch((error) => console.log(error.code));
            //// a.js
            exports.n = 5;
            """);
    assertThat(printed(project, "main.js")).isEqualTo("5 5\nMODULE_NOT_FOUND");
  }

  @Test
  void missingExportsAreLocatedErrors() {
    Project project =
        layOut(
            folder,
            """
            //// main.mjs
            import none, {Area} from './shapes.mjs';
            export {side} from './shapes.mjs';
            //// shapes.mjs
            export const area = 1;
            """);
    assertThat(errors(project, "main.mjs"))
        .contains("main.mjs:1:8: error: './shapes.mjs' has no default export")
        .contains("main.mjs:1:15: error: './shapes.mjs' has no export named 'Area'; did you mean")
        .contains("main.mjs:2:9: error:");
  }

  @Test
  void topLevelAwaitMakesAFileAnEsModule() {
    Project project =
        new Project(folder).file("main.js", "for await (const a of [1]) console.log(a, this);");
    assertThat(printed(project, "main.js")).isEqualTo("1 undefined");
    assertThat(errors(project, "--target", "es5", "main.js"))
        .startsWith("main.js:1:5: error: top-level await cannot be lowered");
  }

  @Test
  void namesFromCommonJsAreSortedAndSealedLikeAnyOthers() {
    assertRunsAsInNode(
        """
        //// main.mjs
        import * as barrel from './barrel.mjs';
        import * as common from './common.cjs';
        console.log(Object.keys(barrel).join(), Reflect.deleteProperty(barrel, 'z'));
        console.log(Object.keys(common).filter((key) => key !== 'module.exports').join());
        console.log(Object.isSealed(barrel), Object.isSealed(common));
        //// barrel.mjs
        export const m = 1;
        export * from './common.cjs';
        //// common.cjs
        exports.z = 1;
        exports.a = 2;
        """);
  }

  @Test
  void noKeyOfJsonChangesItsDefaultExport() {
    String files =
        """
        //// main.js
        import data from './data.json';
        console.log(JSON.stringify(data));
        //// data.json
        {"__esModule": true, "default": 1}
        """;
    assertThat(printed(layOut(folder, files), "main.js"))
        .isEqualTo("{\"__esModule\":true,\"default\":1}");
  }

  @Test
  void aMissingImportIsNoErrorWhereItsFailureIsHandled() {
    Project project =
        layOut(
            folder,
            """
            //// main.js
            import('./a').then(null, (error) => console.log(error.code));
            import('./b').then(String).catch((error) => console.log(error.code));
            //// unhandled.js
            import('./c').then(String);
            Promise.reject().catch(() => import('./d'));
            """);
    assertThat(printed(project, "main.js")).isEqualTo("MODULE_NOT_FOUND\nMODULE_NOT_FOUND");
    assertThat(errors(project, "unhandled.js")).contains("'./c'", "'./d'");
  }

  @Test
  void caretsCoverASpecifierInItsOwnLanguage() {
    Project project =
        new Project(folder)
            .file("bare.bz", "import a from ./gone\n")
            .file("quoted.djs", "very a is plz require with './gone'\n");
    assertThat(errors(project, "bare.bz", "quoted.djs").lines())
        .contains(" ".repeat(14) + "^^^^^^", " ".repeat(27) + "^^^^^^^^");
  }
}
