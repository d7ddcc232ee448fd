'use strict';

// Reads and writes the keys of key-types.js as PEM, DER and JSON Web Keys.

var readPem = require('parse-asn1/fixProc.js');
var errors = require('../errors.js');
var bytesOf = require('./bytes.js').bytesOf;
var curves = require('./curves.js');
var der = require('./der.js');
var types = require('./key-types.js');

var JWK_TYPES = { RSA: types.rsa, EC: types.ec, OKP: types.ed25519 };

// Loaded on use, because it derives keys, and derivation takes key objects.
function encryption() {
  return require('./key-encryption.js');
}

function typeOf(algorithm) {
  return der.findByOid([types.rsa, types.ec, types.ed25519], algorithm.items[0]);
}

function readSpki(bytes) {
  var items = der.read(bytes).items;
  return typeOf(items[0]).readPublic(der.bitsOf(items[1]), items[0].items[1]);
}

function readPkcs8(bytes, passphrase) {
  var items = der.read(bytes).items;
  if (items.length === 2) return readPkcs8(encryption().decrypt(bytes, passphrase));
  return typeOf(items[1]).readPrivate(items[2].content, items[1].items[1]);
}

function readPkcs1(bytes) {
  return der.read(bytes).items.length === 2 ? types.rsa.readPublic(bytes) : types.rsa.readPrivate(bytes);
}

function readSec1(bytes) {
  return types.ec.readPrivate(bytes);
}

// The key follows the serial number, algorithm, issuer, validity and subject, and any version.
function readCertificate(bytes) {
  var fields = der.read(bytes).items[0].items;
  return readSpki(fields[der.explicitIn(fields, 0) ? 6 : 5].whole);
}

// By the `type` of a DER key, or the label of a PEM one.
var READERS = {
  spki: readSpki,
  pkcs1: readPkcs1,
  pkcs8: readPkcs8,
  sec1: readSec1,
  CERTIFICATE: readCertificate,
  'PUBLIC KEY': readSpki,
  'PRIVATE KEY': readPkcs8,
  'ENCRYPTED PRIVATE KEY': readPkcs8,
  'RSA PUBLIC KEY': readPkcs1,
  'RSA PRIVATE KEY': readPkcs1,
  'EC PRIVATE KEY': readSec1,
};

function namesIn(type, isPrivate) {
  return isPrivate ? type.publicNames.concat(type.privateNames) : type.publicNames;
}

function readJwk(jwk) {
  var type = JWK_TYPES[jwk.kty];
  if (!type || (jwk.kty === 'OKP' && jwk.crv !== 'Ed25519')) throw errors.invalidValue('key.kty', jwk.kty);
  var key = type === types.ec ? { type: type, curve: curves.named(jwk.crv) } : { type: type };
  namesIn(type, jwk.d).forEach(function (name) {
    errors.checkType('key.' + name, 'string', jwk[name]);
    key[name] = Buffer.from(jwk[name], 'base64url');
  });
  return key;
}

// Takes the options of `createPrivateKey`.
exports.read = function (options) {
  if (options.format === 'jwk') return readJwk(options.key);
  var bytes = Buffer.from(bytesOf(options.key, 'key', options.encoding));
  try {
    var found = options.format === 'der' ? { tag: options.type, data: bytes } : readPem(bytes, options.passphrase);
    return READERS[found.tag](found.data, options.passphrase);
  } catch (cause) {
    var error = errors.coded(Error, 'ERR_OSSL_UNSUPPORTED', 'The key is malformed, has another passphrase, or is of an unsupported kind');
    error.cause = cause;
    throw error;
  }
};

function writeJwk(key) {
  var jwk = key.type.jwkHeader(key);
  namesIn(key.type, key.d).forEach(function (name) {
    jwk[name] = key[name].toString('base64url');
  });
  return jwk;
}

function incompatible(what) {
  return errors.coded(Error, 'ERR_CRYPTO_INCOMPATIBLE_KEY_OPTIONS', 'The selected key encoding ' + what + '.');
}

// Gives the PEM label and the bytes.
function writeDer(key, options) {
  var type = key.type;
  var algorithm = der.sequence([der.oid(type.oid)].concat(type.parameters(key)));
  if (options.type === 'spki' && !key.d) return ['PUBLIC KEY', der.sequence([algorithm, der.bits(type.writePublic(key))])];
  if (options.type === 'pkcs8' && key.d) {
    var plain = der.sequence([der.unsigned([0]), algorithm, der.octets(type.writePrivate(key))]);
    if (!options.cipher) return ['PRIVATE KEY', plain];
    return ['ENCRYPTED PRIVATE KEY', encryption().encrypt(plain, options.passphrase, options.cipher)];
  }
  if (options.type !== 'pkcs1' && !(options.type === 'sec1' && key.d)) throw errors.invalidValue('options.type', options.type);
  var owner = options.type === 'pkcs1' ? types.rsa : types.ec;
  var name = owner.name.toUpperCase();
  if (type !== owner) throw incompatible(options.type + ' can only be used for ' + name + ' keys');
  if (options.cipher) throw incompatible(options.type + ' does not support encryption');
  return key.d ? [name + ' PRIVATE KEY', type.writePrivate(key, true)] : [name + ' PUBLIC KEY', type.writePublic(key)];
}

// Takes the options of a key object's `export`.
exports.write = function (key, options) {
  errors.checkType('options', 'object', options);
  if (options.format === 'jwk') return writeJwk(key);
  if (options.format !== 'der' && options.format !== 'pem') throw errors.invalidValue('options.format', options.format);
  var written = writeDer(key, options);
  if (options.format === 'der') return written[1];
  var lines = written[1].toString('base64').replace(/.{1,64}/g, '$&\n');
  return '-----BEGIN ' + written[0] + '-----\n' + lines + '-----END ' + written[0] + '-----\n';
};
