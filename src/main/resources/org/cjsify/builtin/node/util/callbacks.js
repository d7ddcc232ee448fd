'use strict';

// Between functions that take a callback and functions that give a promise.

var errors = require('../errors.js');
var immediate = require('../immediate.js');
var timers = require('../timers-promises.js');

var CUSTOM = typeof Symbol === 'function' && Symbol.for ? Symbol.for('nodejs.util.promisify.custom') : '_promisified';

function withPropertiesOf(original, wrapper, changed) {
  Object.setPrototypeOf(wrapper, Object.getPrototypeOf(original));
  var descriptors = Object.getOwnPropertyDescriptors(original);
  Object.keys(changed).forEach(function (key) {
    descriptors[key] = { value: changed[key], configurable: true };
  });
  // These are fixed on the wrapper, or mean nothing there.
  delete descriptors.prototype;
  delete descriptors.arguments;
  delete descriptors.caller;
  return Object.defineProperties(wrapper, descriptors);
}

function markPromisified(wrapper) {
  return Object.defineProperty(wrapper, CUSTOM, { value: wrapper, configurable: true });
}

// Node's timers name their own promise forms, but a page's do not.
function customFormOf(original) {
  if (original[CUSTOM]) return original[CUSTOM];
  if (original === global.setTimeout) return timers.setTimeout;
  return original === immediate.setImmediate ? timers.setImmediate : undefined;
}

exports.promisify = function (original) {
  errors.checkType('original', 'function', original);
  var custom = customFormOf(original);
  if (custom) {
    errors.checkType('util.promisify.custom', 'function', custom);
    return markPromisified(custom);
  }
  function promising() {
    var self = this;
    var args = Array.prototype.slice.call(arguments);
    return new Promise(function (resolve, reject) {
      args.push(function (error, value) {
        if (error) reject(error);
        else resolve(value);
      });
      original.apply(self, args);
    });
  }
  return markPromisified(withPropertiesOf(original, promising, {}));
};

exports.promisify.custom = CUSTOM;

// A callback could not tell a falsy reason from success.
function truthy(reason) {
  if (reason) return reason;
  var error = errors.coded(Error, 'ERR_FALSY_VALUE_REJECTION', 'Promise was rejected with falsy value');
  error.reason = reason;
  return error;
}

exports.callbackify = function (original) {
  errors.checkType('original', 'function', original);
  function callingBack() {
    var args = Array.prototype.slice.call(arguments);
    var last = args.pop();
    errors.checkType('last argument', 'function', last);
    var callback = last.bind(this);
    original.apply(this, args).then(
      function (value) {
        process.nextTick(callback, null, value);
      },
      function (reason) {
        process.nextTick(callback, truthy(reason));
      }
    );
  }
  return withPropertiesOf(original, callingBack, { length: original.length + 1, name: original.name + 'Callbackified' });
};
