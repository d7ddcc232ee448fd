'use strict';

// Finds and loads a handler module, CommonJS or ES.

const fs = require('fs');
const { createRequire } = require('module');
const path = require('path');
const { pathToFileURL } = require('url');
const { compilerOf } = require('./replies.js');

const NOT_FOUND = 'no such built-in handler or Node module';

/**
 * @param {string} name
 * @param {NodeJS.Require} requireHere
 * @param {string} from
 * @returns {string} a file, or a bare name that only `import` can resolve
 */
function locate(name, requireHere, from) {
  try {
    return requireHere.resolve(name);
  } catch (error) {
    const { code } = /** @type {NodeJS.ErrnoException} */ (error);
    if (code === 'ERR_PACKAGE_PATH_NOT_EXPORTED') return name;
    if (code !== 'MODULE_NOT_FOUND') throw error;
    const isLocal = !name.startsWith('.') && fs.existsSync(path.resolve(from, name));
    const hint = isLocal ? `; for the file in the current folder, write './${name}'` : '';
    throw new Error(NOT_FOUND + hint, { cause: error });
  }
}

/**
 * @param {string} file
 * @param {NodeJS.Require} requireHere
 */
async function load(file, requireHere) {
  if (!path.isAbsolute(file)) return import(file);
  if (!file.endsWith('.mjs')) {
    try {
      return requireHere(file);
    } catch (error) {
      const code = /** @type {NodeJS.ErrnoException} */ (error)?.code;
      if (code !== 'ERR_REQUIRE_ESM' && code !== 'ERR_REQUIRE_ASYNC_MODULE') throw error;
    }
  }
  return import(pathToFileURL(file).href);
}

/**
 * @param {string} name as the user gave it
 * @param {string} from the folder that it is resolved from
 * @returns {Promise<import('./replies.js').Compile>}
 */
async function loadHandler(name, from) {
  const requireHere = createRequire(path.join(from, '[handler]'));
  const exported = await load(locate(name, requireHere, from), requireHere).catch((error) => {
    // Node gives the place of a syntax error only on the first line of its stack.
    const place = error instanceof SyntaxError && /^.+:\d+(?=\n)/.exec(error.stack ?? '');
    const reason = `${error?.message ?? error}${place ? ` (${place[0]})` : ''}`;
    throw new Error(`it cannot be loaded: ${reason}`);
  });
  const compile = compilerOf(exported) ?? compilerOf(exported?.default);
  if (!compile) throw new Error('it exports neither a function nor an object with `compile`');
  return compile;
}

module.exports = { loadHandler };
