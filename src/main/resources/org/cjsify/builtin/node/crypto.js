'use strict';

var classic = require('crypto-browserify');
var bytesOf = require('./crypto/bytes.js').bytesOf;
var errors = require('./errors.js');

(
  'Cipher Decipher DiffieHellman DiffieHellmanGroup constants createCipher createDecipher ' +
  'createDiffieHellman createDiffieHellmanGroup createECDH getCiphers getDiffieHellman'
)
  .split(' ')
  .forEach(function (name) {
    exports[name] = classic[name];
  });

Object.assign(
  exports,
  require('./crypto/ciphers.js'),
  require('./crypto/derivation.js'),
  require('./crypto/generation.js'),
  require('./crypto/hashes.js'),
  require('./crypto/keys.js'),
  require('./crypto/random.js'),
  require('./crypto/signatures.js')
);

Object.assign(exports.constants, { RSA_PSS_SALTLEN_DIGEST: -1, RSA_PSS_SALTLEN_MAX_SIGN: -2, RSA_PSS_SALTLEN_AUTO: -2 });

exports.webcrypto = global.crypto;
exports.subtle = global.crypto && global.crypto.subtle;

exports.getCurves = function () {
  return ['prime192v1', 'prime256v1', 'secp224r1', 'secp256k1', 'secp384r1', 'secp521r1'];
};

exports.getFips = function () {
  return 0;
};

exports.timingSafeEqual = function (first, second) {
  if (typeof first === 'string' || typeof second === 'string') throw errors.invalidType('buf1', 'an instance of Buffer', '');
  var a = bytesOf(first, 'buf1');
  var b = bytesOf(second, 'buf2');
  if (a.length !== b.length) {
    throw errors.coded(RangeError, 'ERR_CRYPTO_TIMING_SAFE_EQUAL_LENGTH', 'Input buffers must have the same byte length');
  }
  var difference = 0;
  for (var i = 0; i < a.length; i++) difference |= a[i] ^ b[i];
  return difference === 0;
};
