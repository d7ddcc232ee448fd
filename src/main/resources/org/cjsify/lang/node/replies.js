'use strict';

// What a handler gave, as the JSON that Replies.java reads.

/** @typedef {(source: string, filename: string) => unknown} Compile */

// Links back up the tree, and bulk that the bundler does not read.
const UNWANTED = /^(?:_|(?:parent|tokens|range|scope|(?:leading|trailing)?[cC]omments)$)/;

/**
 * The function to call, if this is a handler of either shape.
 * @param {any} handler
 * @returns {Compile | undefined}
 */
function compilerOf(handler) {
  if (typeof handler === 'function') return handler;
  return typeof handler?.compile === 'function' ? handler.compile.bind(handler) : undefined;
}

/**
 * Rewrites the literals that JSON cannot hold.
 * @param {string} key
 * @param {any} node
 */
function portable(key, node) {
  if (UNWANTED.test(key)) return undefined;
  if (node?.type !== 'Literal') return node;
  const { type, loc, value } = node;
  if (Object.prototype.toString.call(value) === '[object RegExp]') {
    return { type, loc, regex: { pattern: value.source, flags: value.flags } };
  }
  if (typeof value === 'bigint') return { type, loc, bigint: String(value) };
  if (typeof value === 'number' && (!Number.isFinite(value) || Object.is(value, -0))) {
    return { type, loc, number: value === 0 ? '-0' : String(value) };
  }
  return node;
}

/**
 * @param {any} result
 * @returns {string}
 * @throws if the result is nothing that a handler may give
 */
function success(result) {
  if (typeof result === 'string' || Buffer.isBuffer(result)) {
    return JSON.stringify({ code: result.toString() });
  }
  if (typeof result?.code === 'string') {
    const { code, map } = result;
    const text = map && typeof map === 'object' ? JSON.stringify(map) : map;
    return JSON.stringify({ code, map: text });
  }
  if (typeof result?.type === 'string') return JSON.stringify({ tree: result }, portable);
  const kind = result && typeof result === 'object' ? 'an object of another shape' : String(result);
  throw new Error(`it must return a string, an ESTree tree or {code, map}, but returned ${kind}`);
}

/**
 * @param {any} thrown
 * @returns {string}
 */
function failure(thrown) {
  const plain = typeof thrown === 'string' ? thrown : thrown?.message;
  return JSON.stringify({ error: plain ? String(plain) : require('util').inspect(thrown) });
}

module.exports = { compilerOf, success, failure };
