'use strict';

var assert = require('assert/');

var equal = assert.equal;
var notEqual = assert.notEqual;

// Since Node 14, NaN is loosely equal to itself.
function areNaN(a, b) {
  return a !== a && b !== b;
}

assert.equal = function (actual, expected) {
  if (!areNaN(actual, expected)) equal.apply(undefined, arguments);
};

assert.notEqual = function (actual, expected, message) {
  if (!areNaN(actual, expected)) return notEqual.apply(undefined, arguments);
  if (message instanceof Error) throw message;
  throw new assert.AssertionError({ actual: actual, expected: expected, message: message, operator: '!=' });
};

// The package words its errors by these functions' names, which minifying changes.
['throws', 'rejects', 'doesNotThrow', 'doesNotReject', 'match', 'doesNotMatch'].forEach(function (name) {
  Object.defineProperty(assert[name], 'name', { value: name });
});

module.exports = assert;
