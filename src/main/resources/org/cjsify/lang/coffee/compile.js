'use strict';

// Drives the CoffeeScript compiler. Node and Rhino both run this file, so they give the same bytes;
// it keeps to the syntax that Rhino knows.

/** @typedef {{source: string, literate: boolean}} Request */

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

// The compiler takes quadratic time over each of these, and then runs out of stack.
const MAX_LEVELS = 2000;
const MAX_ARMS = 5000;
const MAX_OPERATORS = 5000;
const TOO_DEEP = 'nested too deeply for the CoffeeScript compiler: the limit is 2,000 levels';
const TOO_MANY_ARMS = "too many arms of 'else if' for the CoffeeScript compiler";
const TOO_LONG = 'too many operators in one expression for the CoffeeScript compiler';

const OPENS = /^([([{]|INDENT|(CALL|INDEX|PARAM|STRING)_START)$/;
const CLOSES = /^([)\]}]|OUTDENT|(CALL|INDEX|PARAM|STRING)_END)$/;
const NESTS = /^(\??\.|\??::|=|COMPOUND_ASSIGN|UNARY|UNARY_MATH|DO|POST_IF|FOR|WHILE|UNTIL)$/;
const JOINS = /^([-+&|^]|MATH|\*\*|SHIFT|COMPARE|RELATION|&&|\|\||BIN\?)$/;
const SEPARATES = /^(,|TERMINATOR)$/;
const IMPLIES = /^([-=]>|IF)$/;
const CALLEES = /^(IDENTIFIER|PROPERTY|SUPER|THIS|[)\]@]|CALL_END|INDEX_END)$/;
const ARGUMENTS = /^(IDENTIFIER|PROPERTY|NUMBER|STRING|STRING_START|THIS|UNARY|[([{@])$/;

/**
 * Whether the text could be past a limit. This spares ordinary files two more passes of the lexer.
 * @param {string} source
 */
function mayBeTooDeep(source) {
  let depth = 0;
  let continuedLines = 0;
  return source.split('\n').some(function (line) {
    depth = Math.max(0, depth + line.split(/[([{]/).length - line.split(/[)\]}]/).length);
    if (/^\s*(\??\.|else\s)|([-+*/%&|^?<>=.\\]|\b(and|or))\s*$/.test(line) && !/[-=]>\s*$/.test(line)) continuedLines++;
    return line.length > MAX_LEVELS || depth > MAX_LEVELS / 5 || continuedLines > MAX_LEVELS / 5;
  });
}

/**
 * Throws at the token that is one too many.
 * @param {any} compiler
 * @param {any[]} tokens
 */
function checkTokens(compiler, tokens) {
  // The current expression inside each open bracket or block. `base` is the level of that bracket.
  const open = [{ base: 0, level: 0, arms: 0, operators: 0 }];
  tokens.forEach(function (token, index) {
    const tag = token[0];
    if (OPENS.test(tag)) {
      const base = open[open.length - 1].level + 1;
      open.push({ base: base, level: base, arms: 0, operators: 0 });
    } else if (CLOSES.test(tag) && open.length > 1) {
      open.pop();
    }
    const current = open[open.length - 1];
    if (NESTS.test(tag)) current.level++;
    if (tag === 'ELSE') current.arms++;
    if (JOINS.test(tag)) current.operators++;
    if (JOINS.test(tag) || tag === 'ELSE') current.level = current.base;
    if (SEPARATES.test(tag) && (tokens[index + 1] || [])[0] !== 'ELSE') {
      open[open.length - 1] = { base: current.base, level: current.base, arms: 0, operators: 0 };
    }
    if (current.level > MAX_LEVELS) compiler.helpers.throwSyntaxError(TOO_DEEP, token[2]);
    if (current.arms > MAX_ARMS) compiler.helpers.throwSyntaxError(TOO_MANY_ARMS, token[2]);
    if (current.operators > MAX_OPERATORS) compiler.helpers.throwSyntaxError(TOO_LONG, token[2]);
  });
}

/**
 * Throws where one statement opens too many implicit calls, one-line functions or postfix clauses.
 * Finding their ends takes the compiler's rewriter minutes, so these tokens are not yet rewritten.
 * @param {any} compiler
 * @param {any[]} tokens
 */
function checkImplied(compiler, tokens) {
  // The count inside each open bracket or block.
  const counts = [0];
  tokens.forEach(function (token, index) {
    const tag = token[0];
    if (OPENS.test(tag)) counts.push(0);
    else if (CLOSES.test(tag) && counts.length > 1) counts.pop();
    const isCall = token.spaced && CALLEES.test(tag) && ARGUMENTS.test((tokens[index + 1] || [])[0]);
    if (tag === 'TERMINATOR' || tag === 'ELSE' || tag === 'LEADING_WHEN') counts[counts.length - 1] = 0;
    else if (isCall || IMPLIES.test(tag)) counts[counts.length - 1]++;
    if (counts[counts.length - 1] > MAX_LEVELS) compiler.helpers.throwSyntaxError(TOO_DEEP, token[2]);
  });
}

/**
 * The lexer itself recurses into each `#{`, so these are counted in the text.
 * @param {any} compiler
 * @param {string} source
 */
function checkInterpolations(compiler, source) {
  let depth = 0;
  source.split('\n').forEach(function (line, number) {
    line.replace(/#\{|\}/g, function (mark, column) {
      depth = Math.max(0, depth + (mark === '}' ? -1 : 1));
      if (depth > MAX_LEVELS) compiler.helpers.throwSyntaxError(TOO_DEEP, { first_line: number, first_column: column });
      return mark;
    });
  });
}

/**
 * @param {any} compiler
 * @param {Request} request
 */
function checkDepth(compiler, request) {
  if (!mayBeTooDeep(request.source)) return;
  checkInterpolations(compiler, request.source);
  const written = compiler.tokens(request.source, { literate: request.literate, rewrite: false });
  checkTokens(compiler, written);
  checkImplied(compiler, written);
  checkTokens(compiler, compiler.tokens(request.source, { literate: request.literate }));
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
