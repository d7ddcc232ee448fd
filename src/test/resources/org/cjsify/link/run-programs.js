// Usage: node run-programs.js FILE...
// Loads each file in turn, then each import() that it has put off, and prints one line of what it
// logged. Time is a queue that moves only when all else is done, so the order never varies.
'use strict';
const path = require('node:path');
const { pathToFileURL } = require('node:url');

let lines, ticks, later;
const describe = (error) => (error instanceof Error ? error.name : `threw ${error}`);
globalThis.log = (...words) => lines.push(words.join(' '));
globalThis.attempt = (read) => {
  try {
    return String(read());
  } catch (error) {
    return describe(error);
  }
};
globalThis.tick = () => new Promise((resolve) => ticks.push(resolve));
globalThis.putOff = (load) => later.push(load);
globalThis.show = (namespace) =>
  Object.getOwnPropertyNames(namespace)
    .filter((name) => name !== '__esModule' && name !== 'module.exports')
    .map((name) => `${name}=${globalThis.attempt(() => (Object(namespace[name]) === namespace[name] ? 'object' : namespace[name]))}`)
    .join();

async function settle(promise) {
  let done = false;
  promise.catch((error) => lines.push(describe(error))).then(() => (done = true));
  for (;;) {
    await new Promise(setImmediate);
    if (ticks.length) ticks.shift()();
    else if (done) return;
  }
}

async function main() {
  for (const file of process.argv.slice(2)) {
    [lines, ticks, later] = [[], [], []];
    await settle(import(pathToFileURL(path.resolve(file)).href));
    while (later.length) await settle(later.shift()().then((namespace) => lines.push(globalThis.show(namespace))));
    console.log(lines.join('|'));
  }
}

main();
