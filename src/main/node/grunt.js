'use strict';

// What the two Grunt tasks share.

const path = require('node:path');
const { Client } = require('./client.js');
const { normalise } = require('./options.js');
const { report } = require('./report.js');

/** @typedef {import('./client.js').AnyOptions} AnyOptions */

/**
 * The target's sources and destinations, with the sources relative to the current folder.
 * @param {grunt.task.IMultiTask<unknown>} task
 * @returns {{src?: string[], dest?: string}[]}
 */
function fileSets(task) {
  return task.files.map((/** @type {any} */ { src, dest, cwd, orig }) => {
    if (src?.length === 0) throw new Error(`no file matches ${[orig.src].flat().join(', ')}`);
    return { src: src?.map((/** @type {string} */ file) => path.join(cwd ?? '.', file)), dest };
  });
}

/**
 * @param {IGrunt} grunt
 * @param {import('./report.js').Answer} answer
 */
function show(grunt, answer) {
  // Grunt's own writers would take the `_` and `*` of source code for markup.
  const { results, code } = report(answer);
  if (code) process.stdout.write(code);
  const written = results.flatMap((result) => result.written);
  const names = written.map((file) => path.relative('.', file)).join(', ');
  if (names) grunt.log.ok(`Wrote ${written.length > 3 ? `${written.length} files` : names}`);
}

/** @param {AnyOptions} options */
function actionOf(options) {
  if (options.serve) return 'serve';
  return options.watch ? 'watch' : 'build';
}

/**
 * @param {IGrunt} grunt
 * @param {'cjsify' | 'powerbuild'} defaults
 * @param {AnyOptions} given
 */
async function build(grunt, defaults, given) {
  const client = new Client(defaults, process.cwd());
  const options = normalise(given);
  const action = actionOf(options);
  try {
    for await (const answer of client.ask(action, options)) {
      try {
        show(grunt, answer);
        if (action !== 'build') grunt.log.ok(answer.url ? `Serving ${answer.url}` : 'BUNDLE COMPLETE');
      } catch (error) {
        if (action === 'build' || answer.refusal) throw error;
        console.error(/** @type {Error} */ (error).message);
      }
    }
  } finally {
    client.release();
  }
}

/**
 * Runs a target's builds, and fails the task if one fails.
 * @param {IGrunt} grunt
 * @param {grunt.task.IMultiTask<unknown>} task
 * @param {'cjsify' | 'powerbuild'} defaults
 * @param {(files: {src?: string[], dest?: string}) => AnyOptions} optionsFor
 */
async function runTarget(grunt, task, defaults, optionsFor) {
  const done = task.async();
  try {
    const builds = (task.files.length > 0 ? fileSets(task) : [{}]).map(optionsFor);
    // A watch never ends, so watches cannot take turns.
    if (actionOf(builds[0]) !== 'build') await Promise.all(builds.map((each) => build(grunt, defaults, each)));
    else for (const each of builds) await build(grunt, defaults, each);
  } catch (error) {
    process.stdout.write(`${/** @type {Error} */ (error).message}\n`);
    return done(false);
  }
  return done();
}

module.exports = { runTarget };
