'use strict';

// What Node 20 still has, but deprecates.

var types = require('./types.js');

function typed(type) {
  return function (value) {
    return typeof value === type;
  };
}

exports.isArray = Array.isArray;
exports.isBoolean = typed('boolean');
exports.isDate = types.isDate;
exports.isFunction = typed('function');
exports.isNumber = typed('number');
exports.isRegExp = types.isRegExp;
exports.isString = typed('string');
exports.isSymbol = typed('symbol');
exports.isUndefined = typed('undefined');

// Asks the value's own class, so that this module does not bring Buffer with it.
exports.isBuffer = function (value) {
  return exports.isObject(value) && Boolean(value.constructor && value.constructor.isBuffer && value.constructor.isBuffer(value));
};

exports.isError = function (value) {
  return types.isNativeError(value) || value instanceof Error;
};

exports.isNull = function (value) {
  return value === null;
};

exports.isNullOrUndefined = function (value) {
  return value == null;
};

exports.isObject = function (value) {
  return value !== null && typeof value === 'object';
};

exports.isPrimitive = function (value) {
  return Object(value) !== value;
};

exports._extend = function (target, source) {
  if (!exports.isObject(source)) return target;
  Object.keys(source).forEach(function (key) {
    target[key] = source[key];
  });
  return target;
};

exports.log = function () {
  // 'Thu Dec 04 2025 10:22:27 GMT'  →  '4 Dec 10:22:27'
  var parts = String(new Date()).split(' ');
  var text = require('./inspect.js').format.apply(undefined, arguments);
  console.log('%s - %s', [Number(parts[2]), parts[1], parts[4]].join(' '), text);
};
