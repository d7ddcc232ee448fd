'use strict';

var errors = require('../errors.js');
var bytes = require('./bytes.js');

var MOST_AT_ONCE = 65536;
var INT_BYTES = 6;
var INT_LIMIT = Math.pow(256, INT_BYTES);

exports.getRandomValues = function (array) {
  return global.crypto.getRandomValues(array);
};

// `offset` and `size` count elements.
exports.randomFillSync = function (target, offset, size) {
  var all = bytes.bytesOf(target, 'buf');
  var unit = target.BYTES_PER_ELEMENT || 1;
  var start = (offset || 0) * unit;
  var end = size === undefined ? all.length : start + size * unit;
  if (!(start >= 0 && start <= end && end <= all.length)) throw errors.outOfRange('size + offset', '<= ' + all.length, end);
  for (; start < end; start += MOST_AT_ONCE) exports.getRandomValues(all.subarray(start, Math.min(end, start + MOST_AT_ONCE)));
  return target;
};

exports.randomFill = bytes.callingBack(exports.randomFillSync);

exports.randomBytes = exports.pseudoRandomBytes = exports.prng = exports.rng = function (size, callback) {
  errors.checkType('size', 'number', size);
  if (!(size >= 0 && size <= 0x7fffffff)) throw errors.outOfRange('size', '>= 0 && <= 2147483647', size);
  var buffer = Buffer.alloc(size);
  return callback === undefined ? exports.randomFillSync(buffer) : exports.randomFill(buffer, callback);
};

// The page's own randomUUID exists only on secure origins.
exports.randomUUID = function () {
  var drawn = exports.randomBytes(16);
  drawn[6] = (drawn[6] & 0x0f) | 0x40;
  drawn[8] = (drawn[8] & 0x3f) | 0x80;
  return drawn.toString('hex').replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
};

function randomBelow(range) {
  if (!(range > 0 && range < INT_LIMIT)) throw errors.outOfRange('max - min', 'from 1 to 2^48 - 1', range);
  // Draws from the last, incomplete run of the range would favour small results.
  var limit = INT_LIMIT - (INT_LIMIT % range);
  var draw;
  do draw = exports.randomBytes(INT_BYTES).readUIntBE(0, INT_BYTES);
  while (draw >= limit);
  return draw % range;
}

exports.randomInt = function (min, max, callback) {
  if (max === undefined || typeof max === 'function') return exports.randomInt(0, min === undefined ? null : min, max);
  if (!Number.isSafeInteger(min)) throw errors.invalidType('min', 'a safe integer', min);
  if (!Number.isSafeInteger(max)) throw errors.invalidType('max', 'a safe integer', max);
  var value = min + randomBelow(max - min);
  return callback ? process.nextTick(callback, undefined, value) : value;
};
