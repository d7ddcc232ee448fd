'use strict';

// Where the old tools' options were looser than ours.

const fs = require('node:fs');
const path = require('node:path');

/** @typedef {import('./client.js').AnyOptions} AnyOptions */

const OLD_SWITCHES = [
  'node',
  'verbose',
  'ignoreMissing',
  'minify',
  'compress',
  'inlineSourceMap',
  'inlineSources',
  'npmSourceMaps',
  'disableDiskCache',
];

/**
 * The old manual's own example names its entry from the root.
 * @param {unknown} entry
 * @param {string} cwd
 * @param {string} root
 */
function locateEntry(entry, cwd, root) {
  if (typeof entry !== 'string' || fs.existsSync(path.resolve(cwd, entry))) return entry;
  const underRoot = path.resolve(cwd, root, entry);
  return fs.existsSync(underRoot) ? underRoot : entry;
}

/**
 * @param {AnyOptions} given
 * @param {string} cwd
 * @returns {AnyOptions} a copy that the JVM takes
 */
function normalise(given, cwd) {
  const options = { ...given };
  for (const key of OLD_SWITCHES) {
    if (options[key] !== undefined) options[key] = Boolean(options[key]);
  }
  for (const key of ['export', 'output', 'root', 'sourceMap']) {
    if (!options[key]) delete options[key];
  }
  if (Array.isArray(options.entryPoints) && typeof options.root === 'string') {
    options.entryPoints = options.entryPoints.map((entry) => locateEntry(entry, cwd, options.root));
  }
  return options;
}

module.exports = { normalise };
