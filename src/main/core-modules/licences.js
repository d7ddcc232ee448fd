// Gathers the licences of the packed packages into one text.
'use strict';
const fs = require('node:fs');
const path = require('node:path');

/**
 * @param {string} folder
 * @param {RegExp} pattern
 */
function readMatching(folder, pattern) {
  const name = fs
    .readdirSync(folder)
    .sort()
    .find((candidate) => pattern.test(candidate));
  return name && fs.readFileSync(path.join(folder, name), 'utf8');
}

/** @param {import('./resolve.js').Package} pkg */
function licenceOf(pkg) {
  const text =
    readMatching(pkg.folder, /^licen[cs]e/i) ??
    // Small packages often carry it only as the last section of their README.
    /^#+ *licen[cs]e[^]*/im.exec(readMatching(pkg.folder, /^readme/i) ?? '')?.[0] ??
    pkg.license;
  if (!text) throw new Error(`${pkg.name} states no licence`);
  return text.replaceAll('\r\n', '\n').trim();
}

/** @param {Map<string, import('./resolve.js').Package>} packages by `name@version` */
exports.licenceText = (packages) =>
  [...packages]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([id, pkg]) => `===== ${id} =====\n\n${licenceOf(pkg)}\n`)
    .join('\n');
