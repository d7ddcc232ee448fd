'use strict';

const assert = require('node:assert/strict');
const { spawn } = require('node:child_process');
const { on } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { TOP, grunt, write, read, enter, inPage, node } = require('./project.js');

/** @param {string} config the text of an object */
const gruntfile = (config) => `module.exports = (grunt) => {
  grunt.initConfig(${config});
  grunt.loadTasks(${JSON.stringify(path.join(TOP, 'tasks'))});
};`;

test('powerbuild bundles each src into its dest', (t) => {
  enter(t, {
    'Gruntfile.js': gruntfile(`{powerbuild: {
      options: {export: 'X', sourceMap: true, handlers: {up: async (s) => 'module.exports = ' + s}},
      pairs: {files: {'out/both.js': ['test/*.js'], 'out/one.js': 'n.up'}},
      bare: {options: {entryPoints: ['n.up'], output: 'out/bare.js', minify: true}},
    }}`),
    'test/a.js': 'globalThis.first = 1;',
    'test/b.js': "module.exports = first + require('../n');",
    'n.up': '2',
  });
  const { status, printed } = node(grunt('powerbuild'));
  assert.equal(status, 0, printed);
  const values = ['both', 'one', 'bare'].map((name) => inPage(read(`out/${name}.js`)).X);
  assert.deepEqual(values, [3, 2, 2]);
  assert.ok(JSON.parse(read('out/both.js.map')).sources.includes('../test/b.js'));
});

test('a mistake fails the task with its place', (t) => {
  enter(t, {
    'Gruntfile.js': gruntfile(`{powerbuild: {
      broken: {src: 'a.js', dest: 'out.js'}, empty: {src: 'none/*.js', dest: 'out.js'}}}`),
    'a.js': 'var _a_ = *b* ;',
  });
  const broken = node(grunt('powerbuild:broken'));
  assert.equal(broken.status, 3);
  assert.match(broken.printed, /a\.js:1:11: error: .*\nvar _a_ = \*b\* ;/);
  assert.match(node(grunt('powerbuild:empty')).printed, /no file matches none\/\*\.js/);
  assert.ok(!fs.existsSync('out.js'));
});

test('powerbuild watches', async (t) => {
  enter(t, {
    'Gruntfile.js': gruntfile(`{powerbuild: {a: {src: 'a.js', dest: 'out.js',
      options: {export: 'X', watch: true, disableDiskCache: true}}}}`),
    'a.js': 'module.exports = 1;',
  });
  const watcher = spawn(process.execPath, grunt('powerbuild'));
  const signal = AbortSignal.timeout(60_000);
  const values = [];
  try {
    for await (const [data] of on(watcher.stdout, 'data', { signal })) {
      if (!String(data).includes('BUNDLE COMPLETE')) continue;
      if (values.push(inPage(read('out.js')).X) === 2) break;
      write({ 'edit.tmp': 'module.exports = 22;' });
      fs.renameSync('edit.tmp', 'a.js');
    }
  } finally {
    watcher.kill();
  }
  assert.deepEqual(values, [1, 22]);
});

test('powerbuild serves', async (t) => {
  enter(t, {
    'Gruntfile.js': gruntfile(`{powerbuild: {a: {src: 'a.js',
      options: {serve: true, port: 0, disableDiskCache: true}}}}`),
    'a.js': "console.log('served');",
  });
  const server = spawn(process.execPath, grunt('powerbuild'));
  try {
    for await (const [data] of on(server.stdout, 'data', { signal: AbortSignal.timeout(60_000) })) {
      const url = /Serving (http:[\w/:]+)/.exec(String(data))?.[1];
      if (!url) continue;
      assert.match(await (await fetch(`${url}a.js`)).text(), /served/);
      break;
    }
  } finally {
    server.kill();
  }
});

test('coffee_build makes bundles and folders', (t) => {
  enter(t, {
    'Gruntfile.js': gruntfile(`{coffee_build: {
      options: {main: 'src/index.coffee', globalAliases: ['Vm'], moduleId: 'vm.js'},
      browser: {options: {
        dest: 'build/vm.js', include: [{path: 'old.js', exported: 'OLD', alias: 'old-lib'}]}},
      test: {options: {
        src: ['test/*.coffee', '!test/skip*'], dest: 'build/test.js', ignore: ['old-lib']}},
      nodejs: {options: {browserify: false}, src: 'src/**/*.coffee', dest: 'build/nodejs'},
    }}`),
    'old.js': "var OLD = 'old';",
    'src/index.coffee': "exports.name = require './name'\nexports.old = -> require 'old-lib'",
    'src/name.coffee': "module.exports = 'vm'",
    'test/a.coffee': "globalThis.tested = require('../src').name",
    'test/skip.coffee': 'throw new Error',
  });
  const { status, printed } = node(grunt('coffee_build'));
  assert.equal(status, 0, printed);
  assert.equal(inPage(read('build/vm.js')).Vm.old(), 'old');
  assert.ok(JSON.parse(read('build/vm.js.map')).sources.includes('../src/name.coffee'));
  assert.equal(inPage(read('build/test.js')).tested, 'vm');
  assert.equal(require(path.resolve('build/nodejs/src/index.js')).name, 'vm');
});

test('coffee_build finds src and main in src_base', (t) => {
  enter(t, {
    'Gruntfile.js': gruntfile(`{coffee_build: {
      options: {src_base: 'code', src: 'more/*.js', main: 'index.js', sourceMap: false},
      web: {options: {dest: 'build/web.js', globalAliases: ['X']}},
      nodejs: {options: {dest: 'build/lib'}},
    }}`),
    'code/index.js': 'module.exports = globalThis.early;',
    'code/more/a.js': 'globalThis.early = 1;',
  });
  const { status, printed } = node(grunt('coffee_build'));
  assert.equal(status, 0, printed);
  assert.equal(inPage(read('build/web.js')).X, 1);
  assert.ok(fs.existsSync('build/lib/more/a.js'));
});
