// Usage: node generate.js FOLDER VERSION
// Makes the jar's generated resources: the core modules, the version and the build id.
'use strict';
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const { install } = require('./install.js');

const TOP = path.join(__dirname, '../..');

/**
 * @param {string} folder from the top of the project
 * @returns {string[]}
 */
function sourceFiles(folder) {
  return fs
    .readdirSync(path.join(TOP, folder), { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules' && !name.startsWith('.'))
    .flatMap((entry) => {
      const child = `${folder}/${entry.name}`;
      return entry.isDirectory() ? sourceFiles(child) : [child];
    });
}

/** A hash of all that decides what the product writes, so that any change invalidates caches. */
function buildId() {
  const hash = createHash('sha256');
  for (const file of ['pom.xml', ...sourceFiles('src/main').sort()]) {
    const content = fs.readFileSync(path.join(TOP, file));
    hash.update(`${file}\0${content.length}\0`).update(content);
  }
  return hash.digest('hex').slice(0, 16);
}

/**
 * @param {string} folder
 * @param {string} version
 */
function generate(folder, version) {
  install(path.join(TOP, 'src/main/core-modules'));
  const resources = require('../main/core-modules/pack.js').pack();
  resources.set('org/cjsify/builtin/version.txt', `${version}\n`);
  resources.set('org/cjsify/builtin/build-id.txt', `${buildId()}\n`);
  fs.rmSync(folder, { recursive: true, force: true });
  for (const [name, content] of resources) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
}

generate(process.argv[2], process.argv[3]);
