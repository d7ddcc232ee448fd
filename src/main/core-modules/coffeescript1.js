// Joins the files of CoffeeScript 1's compiler into one script that, like the browser build of
// version 2, sets `this.CoffeeScript`. The npm package has no such build, and Maven Central no jar.
'use strict';
const fs = require('node:fs');
const path = require('node:path');
const { packageOf } = require('./resolve.js');

const FOLDER = path.join(__dirname, 'node_modules/coffeescript/lib/coffee-script');
const RESOURCE = 'org/cjsify/lang/coffee/coffeescript1.js';

/** Each after those that it requires. */
const FILES = ['helpers', 'rewriter', 'lexer', 'parser', 'scope', 'nodes', 'sourcemap', 'coffee-script'];

/** @param {string} name */
function wrap(name) {
  return `(function (module) {
(function (exports) {
${fs.readFileSync(path.join(FOLDER, `${name}.js`), 'utf8')}
}).call(module.exports, module.exports);
loaded['./${name}'] = module.exports;
})({exports: {}});`;
}

/**
 * @param {Map<string, string | Buffer>} resources where the script is added
 * @returns {import('./resolve.js').Package} the package that it is made of
 */
exports.packCoffeeScript1 = (resources) => {
  // Node's modules serve only to run CoffeeScript, so empty objects do for them. The compiler also
  // takes over the stack traces of the whole engine, which the user's handlers share.
  const script = `this.CoffeeScript = (function () {
var loaded = {}, prepareStackTrace = Error.prepareStackTrace;
function require(name) { return loaded[name] || {}; }
${FILES.map(wrap).join('\n')}
Error.prepareStackTrace = prepareStackTrace;
return loaded['./coffee-script'];
})();\n`;
  resources.set(RESOURCE, script);
  return /** @type {import('./resolve.js').Package} */ (packageOf(FOLDER));
};
