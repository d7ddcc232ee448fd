'use strict';

// Drives the CoffeeScript compiler. Node and Rhino both run this file, so they give the same bytes;
// it keeps to the syntax that Rhino knows.

/** @typedef {{source: string, literate: boolean, maxNesting: number, tooDeep: string}} Request */

/**
 * @param {any} map the compiler's own form of a source map
 * @returns {number[]} generated line and column, then original line and column, for each mapping
 */
function flatten(map) {
  /** @type {number[]} */
  const numbers = [];
  map.lines.forEach(function (/** @type {any} */ line) {
    line.columns.forEach(function (/** @type {any} */ mapping) {
      numbers.push(mapping.line, mapping.column, mapping.sourceLine, mapping.sourceColumn);
    });
  });
  return numbers;
}

const OPENS = /^([([{]|(CALL|INDEX|PARAM)_START)$/;
const CLOSES = /^([)\]}]|(CALL|INDEX|PARAM)_END)$/;
const JOINS = /^([-+&|^]|MATH|SHIFT|COMPARE|&&|\|\||BIN\?)$/;
const SEPARATES = /^(,|TERMINATOR|INDENT|OUTDENT)$/;
const TOO_LONG = 'too many operators in one expression for the CoffeeScript compiler';

/**
 * Throws at the bracket or operator that is one too many. The compiler takes quadratic time over
 * both, and then runs out of stack, but its lexer alone does neither.
 * @param {any} compiler
 * @param {Request} request
 */
function checkDepth(compiler, request) {
  if (request.source.split(/[-+*/%&|^?<([{]| (?:and|or) /).length <= request.maxNesting) return;
  // The length of the chain of operators inside each open bracket.
  const chains = [0];
  const tokens = compiler.tokens(request.source, { literate: request.literate, rewrite: false });
  tokens.forEach(function (/** @type {any} */ token) {
    if (OPENS.test(token[0])) chains.push(0);
    else if (CLOSES.test(token[0]) && chains.length > 1) chains.pop();
    else if (JOINS.test(token[0])) chains[chains.length - 1]++;
    else if (SEPARATES.test(token[0])) chains[chains.length - 1] = 0;
    const isDeep = chains.length - 1 > request.maxNesting;
    if (isDeep || chains[chains.length - 1] > request.maxNesting) {
      compiler.helpers.throwSyntaxError(isDeep ? request.tooDeep : TOO_LONG, token[2]);
    }
  });
}

/** @param {any} error */
function describe(error) {
  const at = error.location;
  if (!at) return { error: String(error.message), overflow: /stack/.test(error.message) };
  const isOneLine = at.last_line === undefined || at.last_line === at.first_line;
  const last = at.last_column === undefined ? at.first_column : at.last_column;
  // A place that spans lines is marked up to the end of its first.
  const end = isOneLine ? last + 1 : Number.MAX_SAFE_INTEGER;
  return { error: error.message, place: [at.first_line, at.first_column, end] };
}

/**
 * @param {any} compiler
 * @returns {(request: Request) => string}
 */
module.exports = function (compiler) {
  return function (request) {
    try {
      checkDepth(compiler, request);
      // The compiler keeps the map of each name for ever, so all files go by one name.
      const options = { bare: true, sourceMap: true, literate: request.literate, filename: 'file' };
      const result = compiler.compile(request.source, options);
      return JSON.stringify({ code: result.js, mappings: flatten(result.sourceMap) });
    } catch (error) {
      return JSON.stringify(describe(error));
    }
  };
};
