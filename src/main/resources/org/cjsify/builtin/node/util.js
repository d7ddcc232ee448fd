'use strict';

var util = require('util/');

util.TextEncoder = global.TextEncoder;
util.TextDecoder = global.TextDecoder;
if (typeof Symbol === 'function') util.inspect.custom = Symbol.for('nodejs.util.inspect.custom');

module.exports = util;
