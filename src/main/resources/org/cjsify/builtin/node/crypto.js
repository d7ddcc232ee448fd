'use strict';

var crypto = require('crypto-browserify');

var RANDOM_BYTES = 6;
var RANDOM_LIMIT = Math.pow(256, RANDOM_BYTES);

// The packages encode digests with string_decoder, which lacks base64url.
function encodingWithBuffer(create) {
  return function (algorithm, key) {
    var hash = create(algorithm, key);
    var digest = hash.digest;
    hash.digest = function (encoding) {
      var bytes = digest.call(hash);
      return encoding && encoding !== 'buffer' ? bytes.toString(encoding) : bytes;
    };
    return hash;
  };
}

crypto.createHash = encodingWithBuffer(crypto.createHash);
crypto.createHmac = encodingWithBuffer(crypto.createHmac);

crypto.webcrypto = global.crypto;
crypto.subtle = global.crypto && global.crypto.subtle;

crypto.getRandomValues = function (array) {
  return global.crypto.getRandomValues(array);
};

// The page's own randomUUID exists only on secure origins.
crypto.randomUUID = function () {
  var bytes = crypto.randomBytes(16);
  bytes[6] = (bytes[6] & 0x0f) | 0x40;
  bytes[8] = (bytes[8] & 0x3f) | 0x80;
  return bytes.toString('hex').replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
};

function randomBelow(range) {
  if (!(range > 0 && range < RANDOM_LIMIT && range % 1 === 0)) {
    throw new RangeError('The range of randomInt must be a whole number from 1 to 2^48 - 1');
  }
  // Draws from the last, incomplete run of the range would favour small results.
  var limit = RANDOM_LIMIT - (RANDOM_LIMIT % range);
  var draw;
  do draw = crypto.randomBytes(RANDOM_BYTES).readUIntBE(0, RANDOM_BYTES);
  while (draw >= limit);
  return draw % range;
}

crypto.randomInt = function (min, max, callback) {
  if (typeof max !== 'number') return crypto.randomInt(0, min, max);
  var value = min + randomBelow(max - min);
  return callback ? process.nextTick(callback, undefined, value) : value;
};

function bytesOf(data) {
  if (data instanceof ArrayBuffer) return new Uint8Array(data);
  if (!ArrayBuffer.isView(data)) throw new TypeError('timingSafeEqual compares buffers');
  return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
}

crypto.timingSafeEqual = function (first, second) {
  var a = bytesOf(first);
  var b = bytesOf(second);
  if (a.length !== b.length) throw new RangeError('Input buffers must have the same byte length');
  var difference = 0;
  for (var i = 0; i < a.length; i++) difference |= a[i] ^ b[i];
  return difference === 0;
};

module.exports = crypto;
