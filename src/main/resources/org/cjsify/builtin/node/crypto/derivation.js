'use strict';

var hkdf = require('@noble/hashes/hkdf').hkdf;
var pbkdf2 = require('@noble/hashes/pbkdf2').pbkdf2;
var scrypt = require('@noble/hashes/scrypt').scrypt;
var errors = require('../errors.js');
var bytes = require('./bytes.js');
var digests = require('./digests.js');
var secretOf = require('./key-object.js').secretOf;

var SCRYPT_MEMORY = 32 * 1024 * 1024;

function checkCount(name, value, least) {
  errors.checkType(name, 'number', value);
  if (value % 1 !== 0 || value < least || value > 0x7fffffff) {
    throw errors.outOfRange(name, '>= ' + least + ' && <= 2147483647', value);
  }
}

exports.pbkdf2Sync = function (password, salt, iterations, length, digest) {
  checkCount('iterations', iterations, 1);
  checkCount('keylen', length, 0);
  var hash = digests.named(digest).hash;
  return Buffer.from(pbkdf2(hash, bytes.bytesOf(password, 'password'), bytes.bytesOf(salt, 'salt'), { c: iterations, dkLen: length }));
};

exports.hkdfSync = function (digest, key, salt, info, length) {
  checkCount('length', length, 0);
  var hash = digests.named(digest).hash;
  return new Uint8Array(hkdf(hash, secretOf(key, 'ikm'), bytes.bytesOf(salt, 'salt'), bytes.bytesOf(info, 'info'), length)).buffer;
};

exports.scryptSync = function (password, salt, length, options) {
  checkCount('keylen', length, 0);
  var given = options || {};
  var N = given.N || given.cost || 16384;
  var r = given.r || given.blockSize || 8;
  var p = given.p || given.parallelization || 1;
  if (N < 2 || N & (N - 1) || 128 * r * (N + p + 2) > (given.maxmem || SCRYPT_MEMORY)) {
    throw errors.coded(RangeError, 'ERR_CRYPTO_INVALID_SCRYPT_PARAMS', 'Invalid scrypt params');
  }
  var settings = { N: N, r: r, p: p, dkLen: length, maxmem: given.maxmem || SCRYPT_MEMORY };
  return Buffer.from(scrypt(bytes.bytesOf(password, 'password'), bytes.bytesOf(salt, 'salt'), settings));
};

exports.hkdf = bytes.callingBack(exports.hkdfSync);
exports.pbkdf2 = bytes.callingBack(exports.pbkdf2Sync);
exports.scrypt = bytes.callingBack(exports.scryptSync);
