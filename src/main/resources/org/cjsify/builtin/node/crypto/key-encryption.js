'use strict';

// Private keys under a passphrase: PKCS #8 with PBES2 (RFC 8018), PBKDF2 and AES-CBC.

var classic = require('crypto-browserify');
var errors = require('../errors.js');
var pbkdf2Sync = require('./derivation.js').pbkdf2Sync;
var der = require('./der.js');
var randomBytes = require('./random.js').randomBytes;

var PBES2 = '1.2.840.113549.1.5.13';
var PBKDF2 = '1.2.840.113549.1.5.12';
var ROUNDS = 2048;

var CIPHERS = [
  { name: 'aes-128-cbc', size: 16, oid: '2.16.840.1.101.3.4.1.2' },
  { name: 'aes-192-cbc', size: 24, oid: '2.16.840.1.101.3.4.1.22' },
  { name: 'aes-256-cbc', size: 32, oid: '2.16.840.1.101.3.4.1.42' },
];

var SHA256 = { name: 'sha256', oid: '1.2.840.113549.2.9' };
var HMACS = [{ name: 'sha1', oid: '1.2.840.113549.2.7' }, SHA256, { name: 'sha512', oid: '1.2.840.113549.2.11' }];

function through(cipher, bytes) {
  return Buffer.concat([cipher.update(bytes), cipher.final()]);
}

exports.decrypt = function (bytes, passphrase) {
  var items = der.read(bytes).items;
  var scheme = items[0].items[1].items;
  var derivation = scheme[0].items[1].items;
  var last = derivation[derivation.length - 1];
  var hmac = last.items ? der.findByOid(HMACS, last.items[0]) : HMACS[0];
  var cipher = der.findByOid(CIPHERS, scheme[1].items[0]);
  var rounds = parseInt(derivation[1].content.toString('hex'), 16);
  var key = pbkdf2Sync(passphrase, derivation[0].content, rounds, cipher.size, hmac.name);
  return through(classic.createDecipheriv(cipher.name, key, scheme[1].items[1].content), items[1].content);
};

exports.encrypt = function (bytes, passphrase, cipherName) {
  var cipher = CIPHERS.find(function (each) {
    return each.name === cipherName.toLowerCase();
  });
  if (!cipher) throw errors.coded(Error, 'ERR_CRYPTO_UNKNOWN_CIPHER', 'Unknown cipher');
  var salt = randomBytes(16);
  var iv = randomBytes(16);
  var key = pbkdf2Sync(passphrase, salt, ROUNDS, cipher.size, SHA256.name);
  var settings = [der.octets(salt), der.unsigned([ROUNDS >> 8, ROUNDS & 0xff]), der.sequence([der.oid(SHA256.oid), der.NULL])];
  var scheme = [der.sequence([der.oid(PBKDF2), der.sequence(settings)]), der.sequence([der.oid(cipher.oid), der.octets(iv)])];
  var hidden = through(classic.createCipheriv(cipher.name, key, iv), bytes);
  return der.sequence([der.sequence([der.oid(PBES2), der.sequence(scheme)]), der.octets(hidden)]);
};
