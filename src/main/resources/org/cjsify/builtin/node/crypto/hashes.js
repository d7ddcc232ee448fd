'use strict';

var hmac = require('@noble/hashes/hmac').hmac;
var Transform = require('stream').Transform;
var errors = require('../errors.js');
var bytes = require('./bytes.js');
var digests = require('./digests.js');
var secretOf = require('./key-object.js').secretOf;

function finalized() {
  return errors.coded(Error, 'ERR_CRYPTO_HASH_FINALIZED', 'Digest already called');
}

function update(data, encoding) {
  if (this._digest) throw finalized();
  this._state.update(bytes.bytesOf(data, 'data', encoding));
  return this;
}

function finish(stream) {
  if (!stream._digest) stream._digest = stream._state.digest();
  return stream._digest;
}

function makeDigestStream(Type) {
  Object.setPrototypeOf(Type.prototype, Transform.prototype);
  Type.prototype.update = update;
  Type.prototype._transform = function (chunk, encoding, done) {
    this.update(chunk, encoding);
    done();
  };
  Type.prototype._flush = function (done) {
    done(null, Buffer.from(finish(this)));
  };
}

function startState(algorithm, options) {
  errors.checkType('algorithm', 'string', algorithm);
  var digest = digests.find(algorithm);
  if (!digest) throw new Error('Digest method not supported');
  var length = options && options.outputLength;
  if (length === undefined || length === null || length === digest.hash.outputLen) return digest.hash.create();
  if (!/^shake/.test(digest.name)) throw errors.coded(Error, 'ERR_OSSL_EVP_NOT_XOF_OR_INVALID_LENGTH', 'Not XOF or invalid length');
  return digest.hash.create({ dkLen: length });
}

function Hash(algorithm, options) {
  if (!(this instanceof Hash)) return new Hash(algorithm, options);
  Transform.call(this, options);
  this._state = algorithm instanceof Hash ? algorithm._state.clone() : startState(algorithm, options);
}

makeDigestStream(Hash);

Hash.prototype.copy = function (options) {
  if (this._digest) throw finalized();
  return new Hash(this, options);
};

Hash.prototype.digest = function (encoding) {
  if (this._isTaken) throw finalized();
  this._isTaken = true;
  return bytes.encoded(finish(this), encoding);
};

function Hmac(algorithm, key, options) {
  if (!(this instanceof Hmac)) return new Hmac(algorithm, key, options);
  Transform.call(this, options);
  this._state = hmac.create(digests.named(algorithm).hash, secretOf(key, 'key', options && options.encoding));
}

makeDigestStream(Hmac);

Hmac.prototype.digest = function (encoding) {
  var digest = this._isTaken ? [] : finish(this);
  this._isTaken = true;
  return bytes.encoded(digest, encoding);
};

exports.Hash = Hash;
exports.Hmac = Hmac;
exports.getHashes = digests.names;

exports.createHash = function (algorithm, options) {
  return new Hash(algorithm, options);
};

exports.createHmac = function (algorithm, key, options) {
  return new Hmac(algorithm, key, options);
};

exports.hash = function (algorithm, data, encoding) {
  return bytes.encoded(startState(algorithm).update(bytes.bytesOf(data, 'input')).digest(), encoding || 'hex');
};
