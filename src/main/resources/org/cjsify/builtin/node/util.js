'use strict';

var util = require('util/');

util.TextEncoder = global.TextEncoder;
util.TextDecoder = global.TextDecoder;
if (typeof Symbol === 'function') util.inspect.custom = Symbol.for('nodejs.util.inspect.custom');

var earlyFormat = util.format;

function inspected(value) {
  return util.inspect(value);
}

var LATER_PLACEHOLDERS = {
  '%i': function (value) {
    return String(parseInt(value, 10));
  },
  '%f': function (value) {
    return String(parseFloat(value));
  },
  '%o': inspected,
  '%O': inspected,
  '%c': function () {
    return '';
  },
};

util.format = function (template) {
  var values = Array.prototype.slice.call(arguments);
  var text = [];
  if (typeof template === 'string' && values.length > 1) {
    text.push(
      values.shift().replace(/%[sdjifoOc%]/g, function (placeholder) {
        if (placeholder === '%%') return '%';
        if (!values.length) return placeholder;
        var later = LATER_PLACEHOLDERS[placeholder];
        return later ? later(values.shift()) : earlyFormat(placeholder, values.shift());
      })
    );
  }
  values.forEach(function (value) {
    text.push(typeof value === 'string' ? value : inspected(value));
  });
  return text.join(' ');
};

module.exports = util;
