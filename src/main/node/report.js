'use strict';

// Turns what Answers.java wrote into lines to print, or into an error.

/** @typedef {import('./index.js').Diagnostic} Diagnostic */
/**
 * @typedef {object} Result
 * @property {boolean} verbose
 * @property {number} files
 * @property {number} millis
 * @property {string[]} compiled
 * @property {string[]} written
 * @property {Diagnostic[]} diagnostics
 */
/**
 * @typedef {object} Answer
 * @property {Result[]} results one for each target
 * @property {string} [refusal] why nothing was built
 * @property {string} [url] where a server that has just started is
 * @property {string} [code]
 * @property {string} [map]
 * @property {string} [styles]
 * @property {import('estree').Program} [tree]
 */

/**
 * @param {Result} result
 * @returns {string[]} warnings, and whatever `verbose` adds
 */
function notes({ verbose, files, millis, compiled, diagnostics }) {
  const warnings = diagnostics.filter((each) => each.severity === 'warning');
  const lines = warnings.map((warning) => warning.formatted);
  if (!verbose) return lines;
  const outcome = warnings.length === diagnostics.length ? 'done' : 'failed';
  const counts = `${files} ${files === 1 ? 'file' : 'files'}, ${compiled.length} compiled`;
  const built = compiled.map((name) => `built ${name}`);
  return [...built, ...lines, `${outcome}: ${counts}, ${millis} ms`];
}

/**
 * Prints what there is to say of an answer, and throws if it is a failure.
 * @param {Answer} answer
 * @param {(line: string) => void} print
 */
function report(answer, print = (line) => process.stderr.write(`${line}\n`)) {
  for (const line of answer.results.flatMap(notes)) print(line);
  const diagnostics = answer.results.flatMap((result) => result.diagnostics);
  const errors = diagnostics.filter((each) => each.severity === 'error');
  if (answer.refusal || errors.length > 0) {
    const message = answer.refusal ?? errors.map((error) => error.formatted).join('\n');
    throw Object.assign(new Error(message), { diagnostics });
  }
  return answer;
}

module.exports = { report };
