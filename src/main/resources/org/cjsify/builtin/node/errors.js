'use strict';

// Programs tell Node's errors apart by their `code`.

function coded(Type, code, message) {
  var error = new Type(message);
  error.code = code;
  return error;
}

function describe(value) {
  if (value == null) return String(value);
  if (typeof value === 'function') return 'function ' + value.name;
  if (typeof value === 'object') return 'an instance of ' + (value.constructor || Object).name;
  var shown = typeof value === 'string' ? "'" + value + "'" : String(value);
  return 'type ' + typeof value + ' (' + shown + ')';
}

// `wanted` ends the sentence, as in 'of type string' or 'an instance of Buffer'.
function invalidType(name, wanted, value) {
  var message = 'The "' + name + '" argument must be ' + wanted + '. Received ' + describe(value);
  return coded(TypeError, 'ERR_INVALID_ARG_TYPE', message);
}

exports.coded = coded;
exports.invalidType = invalidType;

exports.checkType = function (name, type, value) {
  if (typeof value !== type || value === null) throw invalidType(name, 'of type ' + type, value);
};

exports.invalidValue = function (name, value) {
  var message = "The argument '" + name + "' is invalid. Received " + describe(value);
  return coded(TypeError, 'ERR_INVALID_ARG_VALUE', message);
};

exports.outOfRange = function (name, wanted, value) {
  var message = 'The value of "' + name + '" is out of range. It must be ' + wanted;
  return coded(RangeError, 'ERR_OUT_OF_RANGE', message + '. Received ' + value);
};

exports.aborted = function (cause) {
  var error = coded(Error, 'ABORT_ERR', 'The operation was aborted');
  error.name = 'AbortError';
  if (cause !== undefined) error.cause = cause;
  return error;
};
