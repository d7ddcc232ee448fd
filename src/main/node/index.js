'use strict';

// The module interfaces of powerbuild and commonjs-everywhere. index.d.ts documents them.

const fs = require('node:fs');
const path = require('node:path');
const { Client } = require('./client.js');
const { normalise } = require('./options.js');
const { report } = require('./report.js');

/** @typedef {import('./client.js').AnyOptions} AnyOptions */

const MAP_KEYS = ['sourceMap', 'sourceMapFile', 'map', 'inlineSourceMap', 'config'];
const MAP_LINK = '# sourceMappingURL=';

class Powerbuild {
  #client = new Client('powerbuild', process.cwd());

  /** @param {AnyOptions} [options] */
  constructor(options) {
    this.options = { ...options };
  }

  bundle() {
    const options = normalise(this.options);
    // The map is always returned, but the code links only to one that was asked for.
    const linked = MAP_KEYS.some((key) => options[key]);
    if (!linked) options.map = true;
    const { code = '', map = '', styles } = report(this.#client.askSync('bundle', options));
    /** @param {string} text */
    const shown = (text) => (linked || !map ? text : text.slice(0, text.lastIndexOf(MAP_LINK) - 2));
    return { code: shown(code), map, ...(styles === undefined ? {} : { styles: shown(styles) }) };
  }

  build() {
    const { results } = report(this.#client.askSync('build', normalise(this.options)));
    return { written: results.flatMap((result) => result.written) };
  }

  close() {
    this.#client.release();
  }
}

/**
 * Gives regular expressions and BigInts their values, which JSON could not carry.
 * @param {unknown} tree
 */
function reviveLiterals(tree) {
  /** @type {any[]} */
  const pending = [tree];
  while (pending.length > 0) {
    const node = pending.pop();
    if (node.type !== 'Literal') {
      for (const key in node) {
        if (key !== 'loc' && node[key] && typeof node[key] === 'object') pending.push(node[key]);
      }
    } else if (node.bigint) {
      node.value = BigInt(node.bigint);
    } else if (node.regex) {
      try {
        node.value = new RegExp(node.regex.pattern, node.regex.flags);
      } catch {
        // ESTree leaves the value null if the pattern is too new for this Node.
      }
    }
  }
}

/**
 * @param {string} entryPoint
 * @param {string | null} [root]
 * @param {AnyOptions | null} [given]
 */
function cjsify(entryPoint, root, given) {
  const cwd = process.cwd();
  const base = root || given?.root || '.';
  const options = normalise({ ...given, entryPoints: [entryPoint], root: base });
  for (const key of MAP_KEYS) delete options[key];
  // A map in the root names its sources from the root.
  const folder = fs.existsSync(base) ? fs.realpathSync(base) : base;
  Object.assign(options, { sourceMap: path.join(folder, 'bundle.js.map'), inlineSources: false });
  const client = new Client('cjsify', cwd);
  try {
    const { tree } = report(client.askSync('tree', options));
    if (!tree) throw new Error('cjsify() makes a bundle, so it cannot take deps or why');
    reviveLiterals(tree);
    return tree;
  } finally {
    client.release();
  }
}

// Assigned one by one, so that Node lets an ES module import them by name.
module.exports = Powerbuild;
module.exports.Powerbuild = Powerbuild;
module.exports.cjsify = cjsify;
module.exports.cjsifySync = cjsify;
