package org.cjsify.typescript;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Programs;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TypeScriptModulesTest {
  @TempDir Path folder;

  @Test
  void importsThatOnlyTypesUseAreDropped() {
    Project project =
        Programs.layOut(
            folder,
            """
            //// main.ts
            import Whole, { Part, type Marked } from './missing';
            import { Clash } from './missing';
            import gone = require('./missing');
            import * as lib from './lib';
            import old = require('./old.cjs');
            const Clash: Whole | Part | Marked | typeof gone = 1;
            console.log(Clash, Object.keys(lib), old);
            //// lib.ts
            interface Local {}
            declare const ambient: 1;
            const value = 1;
            export { Local, ambient, value };
            export type * from './missing';
            export default Local;
            //// old.cts
            import { Shape } from './missing';
            export = later as Shape;
            var later = 'assigned last';
            """);
    assertThat(Programs.printed(project, "main.ts")).isEqualTo("1 [ 'value' ] assigned last");
  }

  @Test
  void theAutomaticRuntimeServesModulesAndCommonJs() {
    Project project =
        Programs.layOut(
            folder,
            """
            //// main.tsx
            import old from './old';
            import other from './other';
            const _jsx = { a: 1 };
            console.log([<a key="k">x</a>, <>{1}{2}</>, <a {..._jsx} key="k" />, old, other].join('|'));
            //// old.jsx
            module.exports = <b />;
            //// other.tsx
            /** @jsx h */
            const h = (tag: string) => 'h ' + tag;
            export default <i />;
            //// node_modules/react/jsx-runtime.js
            const by = (how) => (tag, props, key) => [how, tag, JSON.stringify(props), key].join(' ');
            module.exports = { jsx: by('jsx'), jsxs: by('jsxs'), Fragment: 'F' };
            //// node_modules/react/index.js
            exports.createElement = (tag, props) => 'created ' + Object.keys(props);
            """);
    assertThat(Programs.printed(project, "main.tsx"))
        .isEqualTo(
            "jsx a {\"children\":\"x\"} k|jsxs F {\"children\":[1,2]} |created a,key|jsx b {} |h i");
  }

  @Test
  void javaScriptHasDecoratorsAndUsing() {
    Project project =
        Programs.layOut(
            folder,
            """
            //// main.js
            import made, { count, read } from './lib.mjs';
            console.log(new made().twice, made.name, count, read(), require('./old.cjs'), early);
            //// lib.mjs
            /*! licence */
            Symbol.dispose ??= Symbol();
            using lock = { [Symbol.dispose]() { count++; } };
            export let count = 1;
            export function read() { return typeof lock; }
            export default class { @(() => (n) => n * 2) twice = 2; }
            //// old.cjs
            outer: for (using none = null; !exports.ran; exports.ran = true) continue outer;
            module.exports = new (class { accessor a = 3; })().a;
            //// script.js
            @((_, { name }) => { globalThis.early = name; }) class Included {}
            """);
    assertThat(Programs.printed(project, "--include", "script.js", "main.js"))
        .isEqualTo("4 default 2 object 3 Included");
    assertThat(project.bundle("--disable-disk-cache", "main.js")).contains("/*! licence */");
  }

  @Test
  void assignedFieldsKeepTheirScopeAndFollowEverySuperCall() {
    Project project =
        Programs.layOut(
            folder,
            """
            //// tsconfig.json
            {"compilerOptions": {"target": "ES2020"}}
            //// main.ts
            const name = 'outer';
            class Item extends Object {
              field = name;
              constructor(name: string, public flag: boolean) { flag ? super() : (() => super())(); }
            }
            console.log(JSON.stringify([new Item('inner', true), new Item('inner', false)]));
            """);
    assertThat(Programs.printed(project, "main.ts"))
        .isEqualTo("[{\"flag\":true,\"field\":\"outer\"},{\"flag\":false,\"field\":\"outer\"}]");
  }

  @Test
  void aDirectoryBuildsCommonJsSeesItsOwnModule() {
    Project project =
        Programs.layOut(
            folder,
            """
            //// src/main.ts
            import { isMain } from './lib';
            console.log(require.main === module, isMain, typeof exports);
            //// src/lib.ts
            export const isMain: boolean = require.main === module;
            """);
    project.bundle("--disable-disk-cache", "--out-dir", "out", "-r", "src", "src");
    assertThat(NodeJs.node(project.folder(), "out/main.js")).isEqualTo("true false object");
  }

  @Test
  void enumsAndReExportedTypesCrossFiles() {
    Project project =
        Programs.layOut(
            folder,
            """
            //// main.ts
            import * as all from './index';
            import { Level } from './index';
            console.log(Level.High, all.Tools.one(), Level.Low ** 2);
            //// index.ts
            export { Props, Level, Tools } from './lib';
            //// lib.ts
            export interface Props {}
            export enum Level { Low = -1, DroppedMember, High }
            export namespace Tools { export const one = () => 1; }
            export namespace Unused { export function droppedFunction() {} }
            """);
    assertThat(Programs.printed(project, "main.ts")).isEqualTo("1 1 1");
    assertThat(project.bundle("--disable-disk-cache", "-m", "main.ts")).doesNotContain("ropped");
  }

  @Test
  void aDefaultExportOfAnImportMayBeAType() {
    Project project =
        Programs.layOut(
            folder,
            """
            //// main.ts
            import * as first from './first';
            import * as second from './second';
            import copy from './copy';
            import { bump } from './lib';
            bump();
            console.log(Object.keys(first), Object.keys(second), copy);
            //// first.ts
            import { Shape } from './lib';
            export default Shape;
            export { Shape };
            export const value = 1;
            //// second.ts
            import Shape from './first';
            export default Shape;
            //// copy.ts
            import { count } from './lib';
            export default count;
            //// lib.ts
            export interface Shape {}
            export let count = 1;
            export function bump() { count++; }
            //// wrong.ts
            import { Absent } from './lib';
            export default Absent;
            """);
    assertThat(Programs.printed(project, "main.ts")).isEqualTo("[ 'value' ] [] 1");
    assertThat(project.cjsify("--disable-disk-cache", "wrong.ts").err())
        .contains("has no export named 'Absent'");
  }

  @Test
  void constantsStayConstantAfterATopLevelUsing() {
    Project project =
        Programs.layOut(
            folder,
            """
            //// main.mjs
            using none = null;
            export const { limit } = { limit: 1 };
            let free = 1;
            const tries = [() => limit++, () => ({ none } = {}), () => limit ||= 2, (limit) => limit = 3, () => ++free];
            console.log(tries.map((each) => { try { return each(); } catch (e) { return e.name; } }).join(), limit);
            """);
    assertThat(Programs.printed(project, "main.mjs")).isEqualTo("TypeError,TypeError,1,3,2 1");
  }

  @Test
  void aDirectoryBuildKeepsPureAnnotations() {
    Project project =
        Programs.layOut(
            folder,
            """
            //// src/main.mts
            /* @__PURE__ */ (function () {})();
            export const made = /* @__PURE__ */ new Set<number>([1]);
            console.log((/* @__PURE__ */ Array.from(made)).join());
            """);
    project.bundle("--disable-disk-cache", "--out-dir", "out", "-r", "src", "src");
    assertThat(project.read("out/main.mjs"))
        .contains("= /* @__PURE__ */ new Set([1])", "(/* @__PURE__ */ Array.from(made)).join()");
    assertThat(NodeJs.node(project.folder(), "out/main.mjs")).isEqualTo("1");
  }

  @Test
  void aDirectoryBuildWritesModulesThatNodeRuns() {
    Project project =
        Programs.layOut(
            folder,
            """
            //// package.json
            {"type": "module"}
            //// src/main.ts
            import { a } from './lib';
            import { b } from './plain.js';
            import old = require('./old.cjs');
            const Object = 'hidden', keep = (value: any) => value;
            class Item { @keep method() {} }
            console.log(a, b, old, typeof require, (await import('./modern.mts')).c);
            //// src/lib/index.tsx
            export const a: string = 'a';
            //// src/plain.js
            export { a as b } from './lib/index.jsx';
            //// src/old.cts
            export = 'old';
            //// src/modern.mts
            export const c: string = 'c';
            //// src/types.d.ts
            export const nothing: string;
            """);
    project.bundle(
        "--disable-disk-cache", "--format", "esm", "--out-dir", "out", "-r", "src", "src");
    assertThat(project.list("out"))
        .containsExactly("lib/index.js", "main.js", "modern.mjs", "old.cjs", "plain.js");
    assertThat(NodeJs.node(project.folder(), "out/main.js")).isEqualTo("a a old undefined c");
  }

  @Test
  void anAliasOrAnAssignedExportMayBeAType() {
    Project project =
        Programs.layOut(
            folder,
            """
            //// main.ts
            import './shape';
            import * as aliases from './aliases';
            import count = require('./count');
            console.log(Object.keys(aliases).join(), Object.keys(aliases.M).join(), count);
            //// aliases.ts
            namespace N { export interface I {} export interface Both {} export namespace Deep { export type T = 1; export let d = 1; } }
            namespace N { export const Both = 1; }
            export import I = N.I;
            export import T = N.Deep.T;
            export import Both = N.Both;
            export namespace M { export import J = N.I; export import D = N.Deep; }
            //// shape.ts
            import { Shape } from './lib';
            export = Shape;
            //// count.ts
            import { count } from './lib';
            export = count;
            //// lib.ts
            export interface Shape {}
            export const count = 3;
            """);
    assertThat(Programs.printed(project, "main.ts")).isEqualTo("Both,M D 3");
  }

  @Test
  void typesThatArePassedOnLeaveNothingInABundleOrADirectoryBuild() {
    Project project =
        Programs.layOut(
            folder,
            """
            //// package.json
            {"type": "module"}
            //// src/main.ts
            import * as all from './index';
            console.log(Object.keys(all).join());
            //// src/index.ts
            import Shape, { Both, Props as Renamed } from './deep';
            export { Shape, Both, Renamed };
            export default Shape;
            export { Props, value } from './deep/index.js';
            export { Declared } from './declared';
            export * from './declared.js';
            //// src/deep/index.ts
            export * from './lib';
            export { default } from './lib';
            //// src/deep/lib.ts
            export default interface Shape {}
            export interface Props {}
            export type Both = 1;
            export const Both = 1, value = 2;
            //// src/declared.d.ts
            export interface Declared {}
            export const enum Level { High }
            //// wrong.ts
            import { Level } from './src/declared';
            console.log(Level.High);
            """);
    assertThat(Programs.printed(project, "src/main.ts")).isEqualTo("Both,value");
    project.bundle("--format", "esm", "--out-dir", "out", "-r", "src", "src");
    assertThat(NodeJs.node(project.folder(), "out/main.js")).isEqualTo("Both,value");
    assertThat(project.cjsify("wrong.ts").err())
        .startsWith("wrong.ts:1:23: error: cannot bundle './src/declared': it only declares types");
  }

  @Test
  void preactsRuntimeServesWhereReactIsNotInstalled() {
    Project project =
        new Project(folder)
            .file("main.jsx", "console.log(<p />);")
            .file("node_modules/preact/jsx-runtime.js", "export const jsx = () => 'preact';");
    assertThat(project.run("main.jsx")).isEqualTo("preact");
    project.file("node_modules/react/jsx-runtime.js", "export const jsx = () => 'react';");
    assertThat(project.run("main.jsx")).isEqualTo("react");
  }

  @Test
  void onlyAnEntryThatNodeRunsIsTheMainModule() {
    Project project =
        Programs.layOut(
            folder,
            """
            //// main.ts
            import { isMain } from './tool';
            export const own = require.main === module;
            console.log(own, isMain);
            //// tool.ts
            export const isMain = require.main === module;
            """);
    assertThat(Programs.printed(project, "main.ts")).isEqualTo("false false");
    project.bundle("-m", "--no-node", "-o", "out.cjs", "main.ts");
    assertThat(NodeJs.node(project.folder(), "out.cjs")).isEqualTo("true false");
    assertThat(NodeJs.node(project.folder(), "-e", "require('./out.cjs')"))
        .isEqualTo("false false");
  }

  @Test
  void modulesRunWhenTheyDoUnderTsc() {
    Project project =
        Programs.layOut(
            folder,
            """
            //// main.ts
            export { Shape } from './shape';
            import { Size } from './size';
            export { Size };
            export { Kept } from './kept';
            import './kept';
            import first = require('./first');
            import { early } from './cycle';
            export const enum Step { Up = -1, Long = 'a text that is too long to be worth copying to each use' }
            console.log(first, early);
            //// shape.ts
            console.log('shape'); export interface Shape {}
            //// size.ts
            console.log('size'); export type Size = 1;
            //// kept.ts
            console.log('kept'); export type Kept = 1;
            //// first.ts
            console.log('first'); export = 1;
            //// cycle.ts
            import { Step } from './main';
            import * as main from './main';
            console.log('cycle'); export const early = Step.Up ** 2 - main.Step.Up + Step.Long[0];
            """);
    assertThat(Programs.printed(project, "main.ts")).isEqualTo("kept\nfirst\ncycle\n1 2a");
  }
}
