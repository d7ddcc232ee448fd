'use strict';

// Uses the package as a user gets it. It runs Maven, so `npm test` leaves it out.

const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const { test } = require('node:test');
const { TOP, grunt, read, enter, inPage } = require('./project.js');

const FILES = {
  'package.json': '{"private": true}',
  'entry.bz': "export const hex = Buffer.from('hi').toString('hex')\n",
  'api.js': `for (const compress of [false, true]) {
    const builder = new (require('cjsify'))({ entryPoints: ['entry.bz'], export: 'X', compress });
    require('fs').writeFileSync('out/api-' + compress + '.js', builder.bundle().code);
  }`,
  'Gruntfile.js': `module.exports = (grunt) => {
    grunt.initConfig({ powerbuild: {
      options: { export: 'X' },
      plain: { src: 'entry.bz', dest: 'out/grunt.js' },
      small: { src: 'entry.bz', dest: 'out/grunt-small.js', options: { compress: true } },
    } });
    grunt.loadNpmTasks('cjsify');
  };`,
  'typed.ts': `import Powerbuild = require('cjsify');
    const code: string = new Powerbuild({ entryPoints: ['entry.bz'] }).bundle().code;
    const type: 'Program' = Powerbuild.cjsifySync('entry.bz').type;
    // @ts-expect-error
    new Powerbuild({ minify: 'yes' });`,
};

/**
 * @param {string} file
 * @param {string[]} args
 */
const run = (file, ...args) => execFileSync(file, args, { encoding: 'utf8' });

function pack() {
  const args = ['pack', '--loglevel=error', '--pack-destination', process.cwd()];
  return `./${execFileSync('npm', args, { cwd: TOP, encoding: 'utf8' }).trim().split('\n').pop()}`;
}

test('the installed package bundles by command, API and Grunt', (t) => {
  enter(t, FILES);
  // CJSIFY_PACKAGE=git+file:///path/to/checkout tries that in place of the tarball.
  run('npm', 'install', '--no-audit', '--no-fund', process.env.CJSIFY_PACKAGE ?? pack());

  run('node_modules/.bin/cjsify', '-x', 'X', '-o', 'out/cjsify.js', 'entry.bz');
  run('node_modules/.bin/powerbuild', '-c', '-x', 'X', '-o', 'out/powerbuild.js', 'entry.bz');
  run(process.execPath, 'api.js');
  run(process.execPath, ...grunt('powerbuild'));
  const results = fs.readdirSync('out').map((name) => inPage(read(`out/${name}`)).X.hex);
  assert.deepEqual(results, Array(6).fill('6869'));

  assert.ok(JSON.parse(read('node_modules/cjsify/cjsify.schema.json')).properties.targets);

  const tsc = require.resolve('typescript/bin/tsc');
  run(process.execPath, tsc, '--noEmit', '--strict', '--module', 'node16', 'typed.ts');
});
