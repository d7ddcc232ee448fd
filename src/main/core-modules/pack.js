// Packs the files that the core modules reach, an index of where each request leads (read by
// ModuleIndex.java), and their licences.
'use strict';
const fs = require('node:fs');
const path = require('node:path');
const { isBuiltin } = require('node:module');
const acorn = require('acorn');
const { packCoffeeScript1 } = require('./coffeescript1.js');
const { licenceText } = require('./licences.js');
const { CORE_MODULES, REDIRECTS } = require('./modules.js');
const { isEmptied, packageOf, resolve } = require('./resolve.js');

const BUILT_INS = 'org/cjsify/builtin';
const INSTALLED = path.join(__dirname, 'node_modules');
const OWN_FOLDER = path.join(__dirname, '../resources', BUILT_INS, 'node');
const OWN_FILE = path.join(OWN_FOLDER, 'index.js');

/** @param {string} file */
function requestsOf(file) {
  if (file.endsWith('.json')) return [];
  /** @type {(acorn.Token & {value?: unknown})[]} */
  const tokens = [];
  const { body } = acorn.parse(fs.readFileSync(file, 'utf8'), {
    ecmaVersion: 'latest',
    sourceType: file.endsWith('.mjs') ? 'module' : 'script',
    onToken: tokens,
  });
  const imported = body.flatMap((node) =>
    'source' in node && node.source ? [String(node.source.value)] : [],
  );
  const { dot, name, parenL, string } = acorn.tokTypes;
  const specifiers = tokens.flatMap((token, i) => {
    const isCall =
      token.type === name &&
      token.value === 'require' &&
      tokens[i - 1]?.type !== dot &&
      tokens[i + 1].type === parenL;
    if (!isCall) return [];
    if (tokens[i + 2].type !== string) throw new Error(`${file}: has a computed require`);
    return [String(tokens[i + 2].value)];
  });
  return [...new Set([...imported, ...specifiers])];
}

/**
 * @param {string} folder
 * @param {string} file
 */
function pathFrom(folder, file) {
  return path.relative(folder, file).split(path.sep).join('/');
}

/**
 * @param {string} specifier
 * @param {string} from
 * @returns {string | false} a file, or false for an empty object
 */
function targetOf(specifier, from) {
  const requester = pathFrom(INSTALLED, from);
  const redirect = REDIRECTS.find((row) => row.request === specifier && requester.startsWith(row.from));
  if (redirect?.to && packageOf(from)) return resolve(redirect.to, OWN_FILE);
  if (isEmptied(specifier, from)) return false;
  if (isBuiltin(specifier)) {
    const browserVersion = CORE_MODULES[specifier.replace(/^node:/, '')];
    return browserVersion !== undefined && resolve(browserVersion, OWN_FILE);
  }
  return resolve(specifier, from);
}

/**
 * A file's path below the built-in modules. Copies of one version of a package share it.
 * @param {string} file
 */
function packedPath(file) {
  const pkg = packageOf(file);
  return pkg
    ? `npm/${pkg.name}@${pkg.version}/${pathFrom(pkg.folder, file)}`
    : `node/${pathFrom(OWN_FOLDER, file)}`;
}

/** Follows every request from the core modules. */
function walk() {
  /** @type {Map<string, string>} the file for each packed path */
  const files = new Map();
  /** @type {string[]} */
  const index = [];
  /**
   * @param {string} fromName
   * @param {string} specifier
   * @param {string | false} target
   */
  function add(fromName, specifier, target) {
    const packed = target && packedPath(target);
    index.push([fromName, specifier, packed ? `cjsify:${packed}` : ''].join('\t'));
    if (target && packed && !files.has(packed)) files.set(packed, target);
  }
  for (const [name, specifier] of Object.entries(CORE_MODULES)) {
    add('', name, resolve(specifier, OWN_FILE));
  }
  for (const [packed, file] of files) {
    for (const specifier of requestsOf(file)) {
      add(`cjsify:${packed}`, specifier, targetOf(specifier, file));
    }
  }
  return { files, index };
}

/** @returns {Map<string, string | Buffer>} the content of each class-path resource */
exports.pack = () => {
  const { files, index } = walk();
  const resources = new Map();
  const packages = new Map();
  for (const [packed, file] of files) {
    const pkg = packageOf(file);
    if (!pkg) continue;
    packages.set(`${pkg.name}@${pkg.version}`, pkg);
    resources.set(`${BUILT_INS}/${packed}`, fs.readFileSync(file));
  }
  const coffee = packCoffeeScript1(resources);
  packages.set(`${coffee.name}@${coffee.version}`, coffee);
  resources.set(`${BUILT_INS}/npm/index.tsv`, `${index.join('\n')}\n`);
  resources.set('META-INF/licenses/npm-packages.txt', licenceText(packages));
  return resources;
};
