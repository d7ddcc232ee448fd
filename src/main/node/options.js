'use strict';

// Where the old tools' options were looser than ours.

/** @typedef {import('./client.js').AnyOptions} AnyOptions */

const OLD_SWITCHES = [
  'amd',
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
 * @param {AnyOptions} given
 * @returns {AnyOptions} a copy that the JVM takes
 */
function normalise(given) {
  const options = { ...given };
  for (const key of OLD_SWITCHES) {
    if (options[key] !== undefined) options[key] = Boolean(options[key]);
  }
  for (const key of ['export', 'output', 'root', 'sourceMap']) {
    if (!options[key]) delete options[key];
  }
  return options;
}

module.exports = { normalise };
