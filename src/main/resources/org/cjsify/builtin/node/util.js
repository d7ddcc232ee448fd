'use strict';

var errors = require('./errors.js');
var legacy = require('./util/legacy.js');

var SURROGATES = /[\ud800-\udbff][\udc00-\udfff]|[\ud800-\udfff]/g;

[legacy, require('./util/inspect.js'), require('./util/callbacks.js')].reduce(legacy._extend, exports);

exports.types = require('./util/types.js');
exports.isDeepStrictEqual = require('./util/deep-equal.js').isDeepStrictEqual;
exports.TextEncoder = global.TextEncoder;
exports.TextDecoder = global.TextDecoder;

exports.inherits = function (child, parent) {
  if (child == null) throw errors.invalidType('ctor', 'of type function', child);
  if (parent == null) throw errors.invalidType('superCtor', 'of type function', parent);
  if (parent.prototype === undefined) throw errors.invalidType('superCtor.prototype', 'of type object', undefined);
  Object.defineProperty(child, 'super_', { value: parent, writable: true, configurable: true });
  if (Object.setPrototypeOf) Object.setPrototypeOf(child.prototype, parent.prototype);
  else child.prototype = Object.create(parent.prototype, { constructor: { value: child, writable: true, configurable: true } });
};

var warnedCodes = {};

function warnOfDeprecation(message, code) {
  if (code !== undefined && warnedCodes[code] === true) return;
  if (code !== undefined) warnedCodes[code] = true;
  if (process.throwDeprecation) throw errors.coded(Error, code, message);
  console.error((code ? '[' + code + '] ' : '') + 'DeprecationWarning: ' + message);
}

exports.deprecate = function (original, message, code) {
  var warned = false;
  function deprecated() {
    if (!warned && !process.noDeprecation) warnOfDeprecation(message, code);
    warned = true;
    // A class can only be constructed, but an old-style subclass calls its parent on its own object.
    var isNew = this instanceof deprecated && /^class\b/.test(Function.prototype.toString.call(original));
    return isNew ? Reflect.construct(original, arguments, this.constructor) : original.apply(this, arguments);
  }
  if (Object.setPrototypeOf) Object.setPrototypeOf(deprecated, original);
  if (original.prototype) deprecated.prototype = original.prototype;
  return deprecated;
};

function isDebugged(section) {
  var names = (process.env.NODE_DEBUG || '').replace(/[|\\{}()[\]^$+?.]/g, '\\$&');
  return new RegExp('^(' + names.replace(/\*/g, '.*').replace(/,/g, '|') + ')$', 'i').test(section);
}

exports.debuglog = exports.debug = function (section) {
  function log() {
    if (log.enabled) console.error('%s: %s', section.toUpperCase(), exports.format.apply(undefined, arguments));
  }
  log.enabled = isDebugged(section);
  return log;
};

exports.toUSVString = function (value) {
  return String(value).replace(SURROGATES, function (units) {
    return units.length === 2 ? units : '\ufffd';
  });
};

exports.aborted = function (signal) {
  return new Promise(function (resolve) {
    if (signal.aborted) resolve();
    else signal.addEventListener('abort', resolve, { once: true });
  });
};
