'use strict';

var classic = require('crypto-browserify');
var errors = require('../errors.js');
var bytesOf = require('./bytes.js').bytesOf;
var objects = require('./key-object.js');
var rsa = require('./rsa.js');

// The package takes neither key objects nor typed arrays, and gives its errors no code.
function symmetric(create) {
  return function (algorithm, key, iv, options) {
    errors.checkType('cipher', 'string', algorithm);
    if (classic.getCiphers().indexOf(algorithm.toLowerCase()) < 0) throw errors.coded(Error, 'ERR_CRYPTO_UNKNOWN_CIPHER', 'Unknown cipher');
    var secret = objects.secretOf(key, 'key');
    var bits = /^aes-?(\d+)/i.exec(algorithm);
    if (bits && secret.length * 8 !== Number(bits[1])) throw errors.coded(RangeError, 'ERR_CRYPTO_INVALID_KEYLEN', 'Invalid key length');
    var vector = iv === null ? Buffer.alloc(0) : bytesOf(iv, 'iv');
    try {
      return adapted(create(algorithm, Buffer.from(secret), Buffer.from(vector)), options || {});
    } catch (wrongLength) {
      throw errors.coded(TypeError, 'ERR_CRYPTO_INVALID_IV', 'Invalid initialization vector');
    }
  };
}

function adapted(cipher, options) {
  var final = cipher.final;
  var getAuthTag = cipher.getAuthTag;
  ['setAAD', 'setAuthTag'].forEach(function (name) {
    var method = cipher[name];
    cipher[name] = function (data, encoding) {
      method.call(cipher, Buffer.from(bytesOf(data, 'buffer', typeof encoding === 'string' ? encoding : undefined)));
      return cipher;
    };
  });
  cipher.final = function (encoding) {
    try {
      return final.call(cipher, encoding);
    } catch (error) {
      if (error.message === 'unable to decrypt data') error.code = 'ERR_OSSL_BAD_DECRYPT';
      throw error;
    }
  };
  cipher.getAuthTag = function () {
    return getAuthTag.call(cipher).slice(0, options.authTagLength);
  };
  return cipher;
}

exports.createCipheriv = exports.Cipheriv = symmetric(classic.createCipheriv);
exports.createDecipheriv = exports.Decipheriv = symmetric(classic.createDecipheriv);

['publicEncrypt', 'publicDecrypt', 'privateEncrypt', 'privateDecrypt'].forEach(function (name) {
  exports[name] = function (source, data) {
    var key = /^public/.test(name) ? objects.publicKeyOf(source) : objects.privateKeyOf(source);
    if (key.type.name !== 'rsa') throw errors.invalidValue('key', key.type.name);
    return rsa[name](key, bytesOf(data, 'buffer', source.encoding), source);
  };
});
