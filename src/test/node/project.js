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

module.exports = { TOP, write, read, enter, inPage, node };
