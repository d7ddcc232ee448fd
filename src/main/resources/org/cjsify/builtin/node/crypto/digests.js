'use strict';

var blake2 = require('@noble/hashes/blake2');
var legacy = require('@noble/hashes/legacy');
var sha2 = require('@noble/hashes/sha2');
var sha3 = require('@noble/hashes/sha3');
var errors = require('../errors.js');

var NIST = '2.16.840.1.101.3.4.2.';

// Each digest's name, its function, and the object identifier that an RSA signature names it by.
var DIGESTS = [
  ['blake2b512', blake2.blake2b],
  ['blake2s256', blake2.blake2s],
  ['md5', legacy.md5, '1.2.840.113549.2.5'],
  ['ripemd160', legacy.ripemd160, '1.3.36.3.2.1'],
  ['sha1', legacy.sha1, '1.3.14.3.2.26'],
  ['sha224', sha2.sha224, NIST + 4],
  ['sha256', sha2.sha256, NIST + 1],
  ['sha3-224', sha3.sha3_224, NIST + 7],
  ['sha3-256', sha3.sha3_256, NIST + 8],
  ['sha3-384', sha3.sha3_384, NIST + 9],
  ['sha3-512', sha3.sha3_512, NIST + 10],
  ['sha384', sha2.sha384, NIST + 2],
  ['sha512', sha2.sha512, NIST + 3],
  ['sha512-224', sha2.sha512_224, NIST + 5],
  ['sha512-256', sha2.sha512_256, NIST + 6],
  ['shake128', sha3.shake128],
  ['shake256', sha3.shake256],
].map(function (row) {
  return { name: row[0], hash: row[1], oid: row[2] };
});

// RSA-SHA256, sha256WithRSAEncryption, SHA2-256, SHA-256  →  sha256
function plainName(name) {
  return name
    .toLowerCase()
    .replace(/^(rsa|dsa|ecdsa-with)-|withrsa(encryption)?$/, '')
    .replace(/^sha2?-/, 'sha')
    .replace(/^(rmd160|ripemd(-160)?)$/, 'ripemd160')
    .replace(/^dsa$/, 'sha1')
    .replace('shake-', 'shake')
    .replace('/', '-');
}

var NAMES = DIGESTS.map(function (digest) {
  return digest.name;
});

exports.names = function () {
  var forRsa = DIGESTS.filter(function (digest) {
    return digest.oid;
  }).map(function (digest) {
    return 'RSA-' + digest.name.toUpperCase().replace('512-', '512/');
  });
  return forRsa.concat(NAMES);
};

// The digest of any of OpenSSL's names for it, or undefined.
exports.find = function (name) {
  return DIGESTS[NAMES.indexOf(plainName(name))];
};

exports.named = function (name) {
  errors.checkType('algorithm', 'string', name);
  var digest = exports.find(name);
  if (!digest) throw errors.coded(TypeError, 'ERR_CRYPTO_INVALID_DIGEST', 'Invalid digest: ' + name);
  return digest;
};
