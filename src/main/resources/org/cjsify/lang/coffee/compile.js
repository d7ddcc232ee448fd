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

/**
 * Finds the bracket that opens one level too many. The compiler takes quadratic time over nesting,
 * but its lexer alone does not.
 * @param {any} compiler
 * @param {Request} request
 */
function findTooDeep(compiler, request) {
  if (request.source.split(/[([{]/).length <= request.maxNesting) return undefined;
  let depth = 0;
  const tokens = compiler.tokens(request.source, { literate: request.literate, rewrite: false });
  return tokens.find(function (/** @type {any} */ token) {
    if (/^([([{]|(CALL|INDEX|PARAM)_START)$/.test(token[0])) depth++;
    if (/^([)\]}]|(CALL|INDEX|PARAM)_END)$/.test(token[0])) depth--;
    return depth > request.maxNesting;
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
      const deep = findTooDeep(compiler, request);
      if (deep) return JSON.stringify(describe({ message: request.tooDeep, location: deep[2] }));
      // The compiler keeps the map of each name for ever, so all files go by one name.
      const options = { bare: true, sourceMap: true, literate: request.literate, filename: 'file' };
      const result = compiler.compile(request.source, options);
      return JSON.stringify({ code: result.js, mappings: flatten(result.sourceMap) });
    } catch (error) {
      return JSON.stringify(describe(error));
    }
  };
};
