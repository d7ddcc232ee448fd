'use strict';

var assert = require('assert/');
var inspect = require('util').inspect;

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

// The package lets an error that fails a class, a pattern or a validating function go through. Node
// throws an AssertionError, as this validating function does in place of any of the three.
function validating(expected, message, operator) {
  if (typeof expected !== 'function' && !(expected instanceof RegExp)) return expected;
  function validate(actual) {
    var reason = mismatchOf(actual, expected);
    if (!reason) return true;
    if (message instanceof Error) throw message;
    throw new assert.AssertionError({ actual: actual, expected: expected, message: message || reason, operator: operator });
  }
  // The message for a missing exception gives this name.
  return Object.defineProperty(validate, 'name', { value: expected.name });
}

function mismatchOf(actual, expected) {
  if (expected instanceof RegExp) {
    var text = String(actual);
    return !expected.test(text) && 'The input did not match the regular expression ' + expected + '. Input:\n\n' + inspect(text) + '\n';
  }
  if (expected.prototype !== undefined && actual instanceof expected) return false;
  if (expected === Error || Object.prototype.isPrototypeOf.call(Error, expected)) {
    var received = actual instanceof Error ? actual.constructor.name + '"\n\nError message:\n\n' + actual.message : inspect(actual) + '"';
    return 'The error is expected to be an instance of "' + expected.name + '". Received "' + received;
  }
  var result = expected.call({}, actual);
  return result !== true && 'The validation function is expected to return "true". Received ' + inspect(result);
}

['throws', 'rejects'].forEach(function (name) {
  var method = assert[name];
  assert[name] = assert.strict[name] = function (action, expected, message) {
    var args = Array.prototype.slice.call(arguments);
    if (args.length > 1) args[1] = validating(expected, message, name);
    return method.apply(undefined, args);
  };
});

module.exports = assert;
