'use strict';

var elliptic = require('elliptic');
var errors = require('../errors.js');

var made = {};

// `name` is OpenSSL's, `jwk` that of JSON Web Keys, and `size` the bytes of a coordinate.
exports.ALL = [
  { name: 'prime192v1', jwk: 'P-192', id: 'p192', size: 24, oid: '1.2.840.10045.3.1.1' },
  { name: 'secp224r1', jwk: 'P-224', id: 'p224', size: 28, oid: '1.3.132.0.33' },
  { name: 'prime256v1', jwk: 'P-256', id: 'p256', size: 32, oid: '1.2.840.10045.3.1.7' },
  { name: 'secp256k1', jwk: 'secp256k1', id: 'secp256k1', size: 32, oid: '1.3.132.0.10' },
  { name: 'secp384r1', jwk: 'P-384', id: 'p384', size: 48, oid: '1.3.132.0.34' },
  { name: 'secp521r1', jwk: 'P-521', id: 'p521', size: 66, oid: '1.3.132.0.35' },
];

exports.named = function (name) {
  var curve = exports.ALL.find(function (each) {
    return each.name === name || each.jwk === name;
  });
  if (!curve) throw errors.coded(TypeError, 'ERR_CRYPTO_INVALID_CURVE', 'Invalid EC curve name');
  return curve;
};

exports.ecdsa = function (curve) {
  return made[curve.id] || (made[curve.id] = new elliptic.ec(curve.id));
};

exports.eddsa = function () {
  return made.ed25519 || (made.ed25519 = new elliptic.eddsa('ed25519'));
};
