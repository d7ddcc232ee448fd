// Resolves requests among the installed packages as a browser bundle needs. Node's own resolver
// knows no `browser` field, and its `exports` conditions vary with its version.
'use strict';
const fs = require('node:fs');
const path = require('node:path');

/** @typedef {string | object} ExportsTarget a path, a list of targets, or targets by key */
/**
 * @typedef {object} Package
 * @property {string} folder
 * @property {string} name
 * @property {string} version
 * @property {string} [main]
 * @property {string} [license]
 * @property {string | Record<string, string | false>} [browser]
 * @property {ExportsTarget} [exports]
 */

const CONDITIONS = ['browser', 'require', 'default'];

/**
 * The installed package that holds a file.
 * @param {string} file
 * @returns {Package | undefined}
 */
function packageOf(file) {
  const folder = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0];
  if (!folder || !file.startsWith(path.join(__dirname, 'node_modules'))) return undefined;
  return { ...JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')), folder };
}

/** @param {string} base */
function findFile(base) {
  return [base, `${base}.js`, `${base}.json`, path.join(base, 'index.js')].find((candidate) =>
    fs.statSync(candidate, { throwIfNoEntry: false })?.isFile(),
  );
}

/**
 * @param {ExportsTarget | undefined} target
 * @returns {string | undefined}
 */
function chooseExport(target) {
  if (target === undefined || typeof target === 'string') return target;
  const choices = Array.isArray(target)
    ? target
    : Object.entries(target).flatMap(([key, value]) => (CONDITIONS.includes(key) ? [value] : []));
  return choices.map(chooseExport).find(Boolean);
}

/**
 * @param {Package} pkg
 * @param {string} subpath `.` or `./name`
 */
function findInPackage(pkg, subpath) {
  if (pkg.exports) {
    const bySubpath = /** @type {Record<string, ExportsTarget>} */ (pkg.exports);
    const target =
      chooseExport(bySubpath[subpath] ?? (subpath === '.' ? pkg.exports : undefined)) ??
      chooseExport(bySubpath['./*'])?.replace('*', subpath.slice(2));
    return target && path.join(pkg.folder, target);
  }
  const main = typeof pkg.browser === 'string' ? pkg.browser : (pkg.main ?? 'index.js');
  return findFile(path.join(pkg.folder, subpath === '.' ? main : subpath));
}

/**
 * @param {string} specifier
 * @param {string} folder
 * @returns {string | undefined}
 */
function findInNodeModules(specifier, folder) {
  const [, name, rest] = /^((?:@[^/]+\/)?[^/]+)\/?(.*)$/.exec(specifier) ?? [];
  const manifest = path.join(folder, 'node_modules', name, 'package.json');
  const pkg = fs.existsSync(manifest) && packageOf(manifest);
  if (pkg) return findInPackage(pkg, rest ? `./${rest}` : '.');
  return folder === __dirname ? undefined : findInNodeModules(specifier, path.dirname(folder));
}

/** @param {Package | undefined} pkg */
function browserMap(pkg) {
  return typeof pkg?.browser === 'object' ? pkg.browser : {};
}

/**
 * @param {string} file
 * @returns {string | false}
 */
function browserVersionOf(file) {
  const pkg = packageOf(file);
  for (const [from, to] of Object.entries(browserMap(pkg))) {
    if (pkg && from.startsWith('.') && findFile(path.join(pkg.folder, from)) === file) {
      return to && path.join(pkg.folder, to);
    }
  }
  return file;
}

/**
 * Whether the `browser` field of the package that holds `from` empties a bare name.
 * @param {string} specifier
 * @param {string} from
 */
function isEmptied(specifier, from) {
  return !specifier.startsWith('.') && browserMap(packageOf(from))[specifier] === false;
}

/**
 * The file that a request leads to, or false for an empty object. Core names are not looked at.
 * @param {string} specifier
 * @param {string} from
 * @returns {string | false}
 */
function resolve(specifier, from) {
  const folder = path.dirname(from);
  const file = specifier.startsWith('.')
    ? findFile(path.resolve(folder, specifier))
    : findInNodeModules(specifier, packageOf(from) ? folder : __dirname);
  if (!file) throw new Error(`${from}: cannot find '${specifier}'`);
  return browserVersionOf(file);
}

module.exports = { isEmptied, packageOf, resolve };
