'use strict';

// RSA with the paddings of RFC 8017, on the keys of key-types.js.

var blindedPower = require('browserify-rsa');
var BN = require('bn.js');
var errors = require('../errors.js');
var bytesOf = require('./bytes.js').bytesOf;
var padded = require('./bytes.js').padded;
var der = require('./der.js');
var digests = require('./digests.js');
var randomBytes = require('./random.js').randomBytes;

var PKCS1_PADDING = 1;
var NO_PADDING = 3;
var PSS_PADDING = 6;
var SALT_AS_DIGEST = -1;
var ANY_SALT = -2;

function tooLarge() {
  return errors.coded(Error, 'ERR_OSSL_RSA_DATA_TOO_LARGE_FOR_KEY_SIZE', 'Data too large for key size');
}

function undecodable() {
  return errors.coded(Error, 'ERR_OSSL_RSA_OAEP_DECODING_ERROR', 'Decoding error');
}

function fits(key, block) {
  return block.length <= key.n.length && padded(block, key.n.length).compare(key.n) < 0;
}

function withPublic(key, block) {
  if (!fits(key, block)) throw tooLarge();
  return new BN(block).toRed(BN.mont(new BN(key.n))).redPow(new BN(key.e)).fromRed().toArrayLike(Buffer, 'be', key.n.length);
}

function withPrivate(key, block) {
  if (!fits(key, block)) throw tooLarge();
  return blindedPower(block, {
    modulus: new BN(key.n),
    publicExponent: new BN(key.e),
    prime1: new BN(key.p),
    prime2: new BN(key.q),
    exponent1: new BN(key.dp),
    exponent2: new BN(key.dq),
    coefficient: new BN(key.qi),
  });
}

// Masks the bytes in place with MGF1.
function mask(bytes, seed, hash) {
  var counter = Buffer.alloc(4);
  for (var at = 0; at < bytes.length; at += hash.outputLen) {
    counter.writeUInt32BE(at / hash.outputLen, 0);
    var block = hash(Buffer.concat([seed, counter]));
    for (var i = 0; i < block.length && at + i < bytes.length; i++) bytes[at + i] ^= block[i];
  }
  return bytes;
}

// The index of the byte 1 that ends a run of zeros, or -1.
function separatorIn(bytes) {
  var at = bytes.findIndex(Boolean);
  return bytes[at] === 1 ? at : -1;
}

function nonZeroBytes(count) {
  var filler = randomBytes(count);
  for (var i = 0; i < count; i++) while (filler[i] === 0) filler[i] = randomBytes(1)[0];
  return filler;
}

// Type 1 is for the private key, and type 2 for the public one.
function padPkcs1(key, data, type) {
  var count = key.n.length - data.length - 3;
  if (count < 8) throw tooLarge();
  return Buffer.concat([Buffer.from([0, type]), type === 1 ? Buffer.alloc(count, 0xff) : nonZeroBytes(count), Buffer.alloc(1), data]);
}

function unpadPkcs1(block, type) {
  var end = block.indexOf(0, 2);
  var isFilled = type === 2 || block.slice(2, end).equals(Buffer.alloc(Math.max(end - 2, 0), 0xff));
  if (block[0] !== 0 || block[1] !== type || end < 10 || !isFilled) throw undecodable();
  return block.slice(end + 1);
}

function oaepOf(options) {
  var hash = digests.named(options.oaepHash || 'sha1').hash;
  return { hash: hash, label: Buffer.from(hash(bytesOf(options.oaepLabel || '', 'oaepLabel'))) };
}

function padOaep(key, data, oaep) {
  var zeros = key.n.length - data.length - 2 * oaep.label.length - 2;
  if (zeros < 0) throw tooLarge();
  var seed = randomBytes(oaep.label.length);
  var body = mask(Buffer.concat([oaep.label, Buffer.alloc(zeros), Buffer.from([1]), data]), seed, oaep.hash);
  return Buffer.concat([Buffer.alloc(1), mask(seed, body, oaep.hash), body]);
}

function unpadOaep(block, oaep) {
  var size = oaep.label.length;
  var body = block.slice(1 + size);
  mask(body, mask(block.slice(1, 1 + size), body, oaep.hash), oaep.hash);
  var at = separatorIn(body.slice(size));
  var hasLabel = body.slice(0, size).equals(oaep.label);
  if (block[0] !== 0 || !hasLabel || at < 0) throw undecodable();
  return body.slice(size + at + 1);
}

// A PSS block has one bit fewer than the modulus.
function pssShapeOf(key) {
  var bits = new BN(key.n).bitLength() - 1;
  var length = Math.ceil(bits / 8);
  return { length: length, firstByteMask: 0xff >> (8 * length - bits) };
}

function saltedHash(hash, hashed, salt) {
  return Buffer.from(hash(Buffer.concat([Buffer.alloc(8), hashed, salt])));
}

function saltLengthOf(options, hash) {
  if (options.saltLength === undefined) return ANY_SALT;
  return options.saltLength === SALT_AS_DIGEST ? hash.outputLen : options.saltLength;
}

function padPss(key, hashed, hash, saltLength) {
  var shape = pssShapeOf(key);
  var room = shape.length - hash.outputLen - 2;
  if (room < Math.max(saltLength, 0)) throw tooLarge();
  var salt = randomBytes(saltLength === ANY_SALT ? room : saltLength);
  var seal = saltedHash(hash, hashed, salt);
  var body = mask(Buffer.concat([Buffer.alloc(room - salt.length), Buffer.from([1]), salt]), seal, hash);
  body[0] &= shape.firstByteMask;
  return Buffer.concat([body, seal, Buffer.from([0xbc])]);
}

function isPssOf(key, block, hashed, hash, saltLength) {
  var shape = pssShapeOf(key);
  var start = block.length - shape.length;
  var body = block.slice(start, -hash.outputLen - 1);
  var seal = block.slice(-hash.outputLen - 1, -1);
  if ((start && block[0]) || body[0] > shape.firstByteMask || block[block.length - 1] !== 0xbc) return false;
  mask(body, seal, hash)[0] &= shape.firstByteMask;
  var at = separatorIn(body);
  var salt = body.slice(at + 1);
  return at >= 0 && (saltLength === ANY_SALT || salt.length === saltLength) && saltedHash(hash, hashed, salt).equals(seal);
}

function padDigestInfo(key, hashed, digest) {
  if (!digest.oid) throw errors.coded(Error, 'ERR_OSSL_RSA_INVALID_DIGEST', 'Invalid digest for RSA: ' + digest.name);
  return padPkcs1(key, der.sequence([der.sequence([der.oid(digest.oid), der.NULL]), der.octets(hashed)]), 1);
}

exports.sign = function (key, hashed, digest, options) {
  var isPss = options.padding === PSS_PADDING;
  return withPrivate(key, isPss ? padPss(key, hashed, digest.hash, saltLengthOf(options, digest.hash)) : padDigestInfo(key, hashed, digest));
};

exports.verify = function (key, hashed, digest, options, signature) {
  if (signature.length !== key.n.length || !fits(key, signature)) return false;
  var block = withPublic(key, signature);
  if (options.padding === PSS_PADDING) return isPssOf(key, block, hashed, digest.hash, saltLengthOf(options, digest.hash));
  return block.equals(padDigestInfo(key, hashed, digest));
};

exports.publicEncrypt = function (key, data, options) {
  if (options.padding === NO_PADDING) return withPublic(key, data);
  return withPublic(key, options.padding === PKCS1_PADDING ? padPkcs1(key, data, 2) : padOaep(key, data, oaepOf(options)));
};

exports.privateDecrypt = function (key, data, options) {
  var block = withPrivate(key, data);
  if (options.padding === NO_PADDING) return block;
  return options.padding === PKCS1_PADDING ? unpadPkcs1(block, 2) : unpadOaep(block, oaepOf(options));
};

exports.privateEncrypt = function (key, data, options) {
  return withPrivate(key, options.padding === NO_PADDING ? data : padPkcs1(key, data, 1));
};

exports.publicDecrypt = function (key, data, options) {
  var block = withPublic(key, data);
  return options.padding === NO_PADDING ? block : unpadPkcs1(block, 1);
};
