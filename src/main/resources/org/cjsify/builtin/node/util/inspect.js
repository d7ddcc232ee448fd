'use strict';

// Node's own formatter. It is slow to start and needs a recent engine, so it loads on first use:
// most programs want only `inherits` or `promisify` of this module.

var errors = require('../errors.js');

var ANSI_ESCAPE = '\x1b[';

function formatter() {
  return require('node-inspect-extracted');
}

function forwarding(name) {
  return function () {
    return formatter()[name].apply(undefined, arguments);
  };
}

exports.format = forwarding('format');
exports.formatWithOptions = forwarding('formatWithOptions');
exports.stripVTControlCharacters = forwarding('stripVTControlCharacters');
exports.inspect = forwarding('inspect');

if (typeof Symbol === 'function' && Symbol.for) exports.inspect.custom = Symbol.for('nodejs.util.inspect.custom');

['colors', 'defaultOptions', 'styles'].forEach(function (name) {
  Object.defineProperty(exports.inspect, name, {
    get: function () {
      return formatter().inspect[name];
    },
    set: function (value) {
      formatter().inspect[name] = value;
    },
    enumerable: name !== 'defaultOptions',
  });
});

exports.styleText = function (styles, text) {
  errors.checkType('text', 'string', text);
  return [].concat(styles).reduceRight(function (inner, style) {
    var codes = exports.inspect.colors[style];
    if (!codes) throw errors.invalidValue('format', style);
    return ANSI_ESCAPE + codes[0] + 'm' + inner + ANSI_ESCAPE + codes[1] + 'm';
  }, text);
};
