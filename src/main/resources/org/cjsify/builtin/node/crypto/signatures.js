'use strict';

var signWithDsa = require('browserify-sign/browser/sign.js');
var verifyWithDsa = require('browserify-sign/browser/verify.js');
var parseKey = require('parse-asn1');
var Writable = require('stream').Writable;
var errors = require('../errors.js');
var bytes = require('./bytes.js');
var curves = require('./curves.js');
var der = require('./der.js');
var digests = require('./digests.js');
var objects = require('./key-object.js');
var rsa = require('./rsa.js');

function isRaw(options) {
  return options.dsaEncoding === 'ieee-p1363';
}

// Each takes a key, the hash of the message, its digest, and the options that came with the key.
var SCHEMES = {
  rsa: rsa,
  ec: {
    sign: function (key, hashed, digest, options) {
      var signature = curves.ecdsa(key.curve).sign(hashed, key.d);
      var pair = [signature.r, signature.s].map(function (number) {
        return number.toArrayLike(Buffer, 'be', key.curve.size);
      });
      return isRaw(options) ? Buffer.concat(pair) : der.sequence(pair.map(der.unsigned));
    },
    verify: function (key, hashed, digest, options, signature) {
      var size = key.curve.size;
      if (isRaw(options) && signature.length !== 2 * size) return false;
      var given = isRaw(options) ? { r: signature.slice(0, size), s: signature.slice(size) } : signature;
      try {
        return curves.ecdsa(key.curve).verify(hashed, given, key.type.writePublic(key));
      } catch (malformed) {
        return false;
      }
    },
  },
};

// DSA keys have no key objects here, but their PEM text signs and verifies.
function isDsa(source) {
  try {
    return parseKey(source).type === 'dsa';
  } catch (another) {
    return false;
  }
}

function schemeOf(key) {
  if (!SCHEMES[key.type.name]) throw errors.coded(Error, 'ERR_CRYPTO_UNSUPPORTED_OPERATION', 'Unsupported crypto operation');
  return SCHEMES[key.type.name];
}

function makeSigningStream(Type) {
  Object.setPrototypeOf(Type.prototype, Writable.prototype);
  Type.prototype.update = function (data, encoding) {
    this._state.update(bytes.bytesOf(data, 'data', encoding));
    return this;
  };
  Type.prototype._write = function (chunk, encoding, done) {
    this.update(chunk, encoding);
    done();
  };
}

function start(stream, algorithm, options) {
  Writable.call(stream, options);
  stream._digest = digests.named(algorithm);
  stream._state = stream._digest.hash.create();
}

function Sign(algorithm, options) {
  if (!(this instanceof Sign)) return new Sign(algorithm, options);
  start(this, algorithm, options);
}

function Verify(algorithm, options) {
  if (!(this instanceof Verify)) return new Verify(algorithm, options);
  start(this, algorithm, options);
}

makeSigningStream(Sign);
makeSigningStream(Verify);

Sign.prototype.sign = function (source, encoding) {
  var hashed = Buffer.from(this._state.digest());
  if (isDsa(source)) return bytes.encoded(signWithDsa(hashed, source, this._digest.name, 'dsa'), encoding);
  var key = objects.privateKeyOf(source);
  return bytes.encoded(schemeOf(key).sign(key, hashed, this._digest, source), encoding);
};

Verify.prototype.verify = function (source, given, encoding) {
  var hashed = Buffer.from(this._state.digest());
  var signature = bytes.bytesOf(given, 'signature', encoding);
  if (isDsa(source)) return verifyWithDsa(signature, hashed, source, 'dsa');
  var key = objects.publicKeyOf(source);
  return schemeOf(key).verify(key, hashed, this._digest, source, signature);
};

function isEdwards(algorithm, source) {
  return algorithm == null && !isDsa(source) && objects.publicKeyOf(source).type.name === 'ed25519';
}

function sign(algorithm, data, source) {
  if (!isEdwards(algorithm, source)) return new Sign(algorithm || 'sha256').update(data).sign(source);
  return Buffer.from(curves.eddsa().sign(bytes.bytesOf(data, 'data'), objects.privateKeyOf(source).d).toBytes());
}

function verify(algorithm, data, source, given) {
  if (!isEdwards(algorithm, source)) return new Verify(algorithm || 'sha256').update(data).verify(source, given);
  var message = bytes.bytesOf(data, 'data');
  var signature = Array.from(bytes.bytesOf(given, 'signature'));
  try {
    return curves.eddsa().verify(message, signature, Array.from(objects.publicKeyOf(source).x));
  } catch (malformed) {
    return false;
  }
}

exports.Sign = Sign;
exports.Verify = Verify;

exports.createSign = function (algorithm, options) {
  return new Sign(algorithm, options);
};

exports.createVerify = function (algorithm, options) {
  return new Verify(algorithm, options);
};

exports.sign = function (algorithm, data, source, callback) {
  return callback ? bytes.callingBack(sign)(algorithm, data, source, callback) : sign(algorithm, data, source);
};

exports.verify = function (algorithm, data, source, signature, callback) {
  return callback ? bytes.callingBack(verify)(algorithm, data, source, signature, callback) : verify(algorithm, data, source, signature);
};
