'use strict';

const assert = require('node:assert/strict');
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const { SourceMap } = require('node:module');
const path = require('node:path');
const { test } = require('node:test');
const { setTimeout: sleep } = require('node:timers/promises');
const acorn = require('acorn');
// @ts-expect-error: it ships no types.
const escodegen = require('escodegen');
const Powerbuild = require('../../..');
const { invocation } = require('../../main/node/launcher.js');
const { TOP, write, enter, inPage, node } = require('./project.js');

const INDEX = JSON.stringify(require.resolve(TOP));
const ON_LINUX = { skip: process.platform !== 'linux' };

/**
 * @param {string} code
 * @param {string} map
 * @param {string} word
 * @returns {string} the original place of the word's first use
 */
function origin(code, map, word) {
  const lines = code.slice(0, code.indexOf(word)).split('\n');
  const last = lines.length - 1;
  /** @type {any} */
  const found = new SourceMap(JSON.parse(map)).findEntry(last, lines[last].length);
  return `${found.originalSource}:${found.originalLine + 1}:${found.originalColumn + 1}`;
}

test('bundle() returns code and a map, and writes no output', (t) => {
  enter(t, {
    'src/a.js': "exports.word = require('b').word;",
    'src/b.js': '',
    'src/c.coffee': "\nexports.word = 'aliased'",
  });
  const builder = new Powerbuild({
    entryPoints: ['src/a.js'],
    root: 'src',
    export: 'App.Lib',
    aliases: { '/b.js': '/c.coffee' },
    disableDiskCache: true,
  });
  const plain = builder.bundle();
  assert.equal(inPage(plain.code).App.Lib.word, 'aliased');
  assert.doesNotMatch(plain.code, /sourceMappingURL/);
  assert.equal(origin(plain.code, plain.map, "'aliased'"), 'src/c.coffee:2:16');

  Object.assign(builder.options, { output: 'out/lib.js', sourceMap: true, inlineSources: true });
  const { code, map } = builder.bundle();
  assert.match(code, /\n\/\/# sourceMappingURL=lib\.js\.map\n?$/);
  assert.ok(JSON.parse(map).sourcesContent.includes("\nexports.word = 'aliased'"));
  assert.deepEqual(fs.readdirSync('.'), ['src']);
});

test("the old manuals' looser options work", (t) => {
  enter(t, { 'lib/index.js': 'exports.type = typeof process;' });
  /** @type {any} */
  const options = { entryPoints: ['index.js'], root: 'lib', export: 'X', node: 0, output: null };
  assert.equal(inPage(new Powerbuild(options).bundle().code).X.type, 'undefined');
});

test('handlers are closures, called again only for files that changed', (t) => {
  enter(t, { 'main.js': "exports.x = require('./a') + require('./b');", 'a.up': 'a', 'b.up': 'b' });
  /** @type {string[]} */
  const seen = [];
  /** @type {(suffix: string) => Record<string, Powerbuild.Compile>} */
  const handlers = (suffix) => ({
    '.up': (source, name) => {
      seen.push(name);
      return `module.exports = '${source}${suffix}'`;
    },
  });
  const options = { entryPoints: ['main.js'], export: 'X' };
  const builder = new Powerbuild({ ...options, handlers: handlers('!') });
  assert.equal(inPage(builder.bundle().code).X.x, 'a!b!');
  write({ 'b.up': 'B' });
  assert.equal(inPage(builder.bundle().code).X.x, 'a!B!');
  assert.deepEqual(seen.sort(), ['a.up', 'b.up', 'b.up']);

  builder.options.handlers = handlers('.');
  assert.equal(inPage(builder.bundle().code).X.x, 'a.B.');
  const another = new Powerbuild({ ...options, handlers: handlers('?') });
  assert.equal(inPage(another.bundle().code).X.x, 'a?B?');
});

test('a handler may return a tree, be a name, or bundle in turn', (t) => {
  enter(t, {
    'main.js': "module.exports = [require('./a'), require('./b'), require('./c')].join();",
    'a.tree': '\n  module.exports = /fromTree/.source',
    'b.txt': 'text',
    'c.worker': '',
    'inner.js': 'module.exports = "inner"',
  });
  /** @type {Record<string, Powerbuild.Handler>} */
  const handlers = {
    '.tree': (source) => acorn.parse(source, { ecmaVersion: 2020, locations: true }),
    txt: 'text',
    '.worker': { compile: () => new Powerbuild({ entryPoints: ['inner.js'] }).bundle().code },
  };
  const builder = new Powerbuild({ entryPoints: ['main.js'], export: 'X', handlers });
  const { code, map } = builder.bundle();
  assert.equal(inPage(code).X, 'fromTree,text,inner');
  assert.equal(origin(code, map, '/fromTree/'), 'a.tree:2:20');
});

test('a failed build throws the located message, and the next can succeed', (t) => {
  enter(t, { 'main.js': '\nvar = 1;', 'a.x': '' });
  const builder = new Powerbuild({ entryPoints: ['main.js'], export: 'X' });
  assert.throws(
    () => builder.bundle(),
    (/** @type {Powerbuild.BuildError} */ { message, diagnostics }) =>
      /^main\.js:2:5: error: .*\nvar = 1;\n {4}\^$/.test(message) && diagnostics[0].line === 2,
  );
  write({ 'main.js': 'module.exports = 1;' });
  assert.equal(inPage(builder.bundle().code).X, 1);

  const fails = (/** @type {any} */ options, /** @type {RegExp} */ message) =>
    assert.throws(() => Powerbuild.cjsify('a.x', null, options), { message });
  fails({ minfy: true }, /"minfy".*minify/);
  fails({ handlers: { '.x': () => assert.fail('no luck') } }, /^a\.x: .*'\.x' failed: no luck/);
  fails({ handlers: { '.x': async () => '' } }, /returned a promise/);
});

test('escodegen makes code and a map from the tree of cjsify()', (t) => {
  enter(t, {
    'lib/main.mjs': "import b from './b';\nexport const all = `${b} ${/x/.test('x')} ${2n ** 3n}`;",
    'lib/b.coffee': "# two\n\nmodule.exports = do -> 'fromCoffee'",
  });
  assert.equal(Powerbuild.cjsifySync, Powerbuild.cjsify);
  fs.symlinkSync('lib', 'linked', 'junction');
  const tree = Powerbuild.cjsify('lib/main.mjs', path.resolve('linked'), { export: 'X' });
  const { code, map } = escodegen.generate(tree, { sourceMap: true, sourceMapWithCode: true });
  assert.equal(inPage(code).X.all, 'fromCoffee true 8');
  assert.equal(origin(code, map.toString(), "'fromCoffee'"), 'b.coffee:3:24');
  const loc = { source: 'b.coffee', start: { line: 3, column: 23 }, end: { line: 3, column: 35 } };
  const json = JSON.stringify(tree, (_, value) => (typeof value === 'bigint' ? 'big' : value));
  assert.ok(json.includes(JSON.stringify({ type: 'Literal', loc, value: 'fromCoffee' })));
});

test('the JVM neither keeps Node alive nor outlives it', ON_LINUX, async (t) => {
  enter(t, { 'a.x': '', 'ppid.js': 'module.exports = () => `module.exports = ${process.ppid}`;' });
  const script = `import { Powerbuild } from ${INDEX};
    const options = { entryPoints: ['a.x'], export: 'X', handlers: { x: './ppid.js' } };
    console.log(new Powerbuild(options).bundle().code);`;
  const { status, printed } = node(['--input-type=module', '-e', script]);
  assert.equal(status, 0, printed);
  const program = `/proc/${inPage(printed).X.toFixed()}/exe`;
  for (let tries = 0; tries < 200 && fs.existsSync(program); tries++) await sleep(50);
  assert.ok(!fs.existsSync(program));
});

test('a missing Java is an error that says so', ON_LINUX, (t) => {
  enter(t, { 'a.js': '' });
  const script = `try { require(${INDEX}).cjsify('a.js'); }
    catch (error) { console.log('threw', error.message); }`;
  const { printed } = node(['-e', script], { PATH: '.', JAVA_HOME: '' });
  assert.match(printed, /^threw .*Java was not found/);
});

test('the commands pass on their arguments, name and status', (t) => {
  enter(t, { 'a b.js': 'module.exports = 1;' });
  const command = (/** @type {string} */ name) => path.join(TOP, `src/main/node/bin/${name}.js`);
  const listing = node([command('cjsify'), '--deps', 'a b.js']);
  assert.deepEqual(listing, { status: 0, printed: 'a b.js\n' });
  assert.match(node([command('powerbuild'), '--help']).printed, /Usage: powerbuild/);
  assert.equal(node([command('cjsify'), '--no-such-option']).status, 2);
});

test('on Windows, each argument reaches Java quoted, with no shell between', () => {
  const words = ['src/*.js', 'window["a&b"]', 'a\\b\\', 'a\\"b', ''];
  const { file, args, options } = invocation('cjsify', 'Main', words, 'win32');
  assert.equal(path.basename(file), 'java');
  assert.deepEqual(options, { argv0: `"${file}"`, windowsVerbatimArguments: true });
  assert.equal(args.slice(-6).join(' '), String.raw`"Main" "src/*.js" "window[\"a&b\"]" "a\b\\" "a\\\"b" ""`);
});

test('Java takes the flags that it gets on Windows, and prints nothing of its own', (t) => {
  enter(t, { 'main.js': 'module.exports = [1, 2].map((n) => n * 2);' });
  const { file, args } = invocation('cjsify', 'org.cjsify.cli.Main', ['-c', '-x', 'X', 'main.js'], 'win32');
  const { stdout, stderr } = spawnSync(file, args.map((word) => word.slice(1, -1)), { encoding: 'utf8' });
  assert.equal(stderr, '');
  assert.equal(inPage(stdout).X.join(), '2,4');
});

test('format esm gives the tree of a module, and takes no export', (t) => {
  enter(t, { 'main.js': 'export const a = 1;' });
  assert.equal(Powerbuild.cjsify('main.js', null, { format: 'esm' }).sourceType, 'module');
  const builder = new Powerbuild({ entryPoints: ['main.js'], format: 'esm', export: 'X' });
  assert.throws(() => builder.bundle(), /cannot be used with --export/);
});

test('build() writes a site, with the VITE_ variables of this process', (t) => {
  enter(t, { 'app.js': 'console.log(import.meta.env.VITE_WORD);' });
  process.env.VITE_WORD = 'from Node';
  t.after(() => delete process.env.VITE_WORD);
  const builder = new Powerbuild({ entryPoints: ['app.js'], site: 'dist', disableDiskCache: true });
  assert.throws(() => builder.bundle(), /use build\(\)/);
  assert.deepEqual(builder.build().written, [path.resolve('dist/app.js')]);
  const input = fs.readFileSync('dist/app.js');
  const { stdout } = spawnSync(process.execPath, ['--input-type=module'], { input, encoding: 'utf8' });
  assert.equal(stdout, 'from Node\n');
});
