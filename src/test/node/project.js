'use strict';

const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const vm = require('node:vm');

const TOP = path.join(__dirname, '../../..');

/** @param {Record<string, string>} files by path from the current folder */
function write(files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(name), { recursive: true });
    fs.writeFileSync(name, text);
  }
}

/**
 * Makes a folder of these files the current one, until the test ends.
 * @param {import('node:test').TestContext} test
 * @param {Record<string, string>} files
 */
function enter(test, files) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cjsify test-'));
  process.chdir(folder);
  write(files);
  test.after(() => {
    process.chdir(TOP);
    fs.rmSync(folder, { recursive: true, force: true });
  });
}

/**
 * Runs a bundle with none of Node's globals.
 * @param {string} code
 * @returns {any} the page's global object
 */
function inPage(code) {
  const page = vm.createContext({});
  vm.runInContext(code, page);
  return page;
}

/** @param {string} file */
const read = (file) => fs.readFileSync(file, 'utf8');

/**
 * @param {string[]} args for Node
 * @param {NodeJS.ProcessEnv} [env]
 */
function node(args, env) {
  const options = { timeout: 300_000, env: { ...process.env, ...env } };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  return { status, printed: `${stdout}${stderr}` };
}

/**
 * Grunt runs only in a project that has it installed, so this links ours into the current one.
 * @param {string} task
 * @returns {string[]} the arguments with which Node runs the task
 */
function grunt(task) {
  if (!fs.existsSync('node_modules/grunt')) {
    fs.mkdirSync('node_modules', { recursive: true });
    fs.symlinkSync(path.join(TOP, 'node_modules/grunt'), 'node_modules/grunt', 'junction');
  }
  return ['node_modules/grunt/bin/grunt', '--no-color', task];
}

module.exports = { TOP, grunt, write, read, enter, inPage, node };
