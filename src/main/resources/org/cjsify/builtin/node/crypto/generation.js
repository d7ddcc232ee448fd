'use strict';

var errors = require('../errors.js');
var bytes = require('./bytes.js');
var curves = require('./curves.js');
var KeyObject = require('./key-object.js').KeyObject;
var types = require('./key-types.js');
var randomBytes = require('./random.js').randomBytes;

// A composite number passes a round with a chance of at most 1 in 4, and a random one far less.
var PRIMALITY_ROUNDS = 24;

// The arithmetic is on BigInts, whose literals have no ES5 form.
var ZERO = BigInt(0);
var ONE = BigInt(1);

function numberOf(buffer) {
  return BigInt('0x' + buffer.toString('hex'));
}

function bufferOf(number) {
  var hex = number.toString(16);
  return Buffer.from(hex.length % 2 ? '0' + hex : hex, 'hex');
}

function randomNumber(bits) {
  return BigInt.asUintN(bits, numberOf(randomBytes(Math.ceil(bits / 8))));
}

function power(base, exponent, modulus) {
  var result = ONE;
  for (; exponent > ZERO; exponent >>= ONE) {
    if (exponent & ONE) result = (result * base) % modulus;
    base = (base * base) % modulus;
  }
  return result;
}

// By Euclid's extended algorithm. Undefined if the two share a factor.
function inverse(number, modulus) {
  var older = [modulus, ZERO];
  var newer = [number % modulus, ONE];
  while (newer[0] > ZERO) {
    var quotient = older[0] / newer[0];
    var next = [older[0] - quotient * newer[0], older[1] - quotient * newer[1]];
    older = newer;
    newer = next;
  }
  return older[0] === ONE ? (older[1] + modulus) % modulus : undefined;
}

function passesMillerRabin(candidate, base) {
  var last = candidate - ONE;
  var exponent = last;
  while (!(exponent & ONE)) exponent >>= ONE;
  var value = power(base, exponent, candidate);
  if (value === ONE) return true;
  for (; exponent < last; exponent <<= ONE) {
    if (value === last) return true;
    value = (value * value) % candidate;
  }
  return false;
}

function isProbablePrime(candidate, bits) {
  for (var divisor = 3; divisor < 2000; divisor += 2) if (candidate % BigInt(divisor) === ZERO) return false;
  for (var round = 0; round < PRIMALITY_ROUNDS; round++) {
    if (!passesMillerRabin(candidate, randomNumber(bits - 1))) return false;
  }
  return true;
}

// With both top bits set, the product of two has exactly the sum of their lengths.
function randomPrime(bits, e) {
  for (;;) {
    var candidate = randomNumber(bits) | (BigInt(3) << BigInt(bits - 2)) | ONE;
    if (inverse(e, candidate - ONE) && isProbablePrime(candidate, bits)) return candidate;
  }
}

function generateRsa(options) {
  var bits = options.modulusLength;
  var exponent = options.publicExponent === undefined ? 0x10001 : options.publicExponent;
  errors.checkType('options.modulusLength', 'number', bits);
  if (!(bits >= 512 && bits % 1 === 0)) throw errors.outOfRange('options.modulusLength', 'an integer >= 512', bits);
  if (exponent < 3 || exponent % 2 !== 1) throw errors.invalidValue('options.publicExponent', exponent);
  var e = BigInt(exponent);
  var p = randomPrime(bits - (bits >> 1), e);
  var q = randomPrime(bits >> 1, e);
  var d = inverse(e, (p - ONE) * (q - ONE));
  var numbers = { n: p * q, e: e, d: d, p: p, q: q, dp: d % (p - ONE), dq: d % (q - ONE), qi: inverse(q, p) };
  var key = { type: types.rsa };
  for (var name in numbers) key[name] = bufferOf(numbers[name]);
  return key;
}

function generateEc(options) {
  var curve = curves.named(options.namedCurve);
  var order = BigInt(curves.ecdsa(curve).n.toString());
  // Eight more bytes than needed leave the remainder with no bias to speak of.
  return types.ec.fromSecret(bufferOf((numberOf(randomBytes(curve.size + 8)) % (order - ONE)) + ONE), curve);
}

function generateAsymmetric(type, options) {
  if (type === 'rsa') return generateRsa(options);
  if (type === 'ec') return generateEc(options);
  if (type === 'ed25519') return types.ed25519.fromSecret(randomBytes(32));
  throw errors.invalidValue('type', type);
}

function exported(keyObject, encoding) {
  return encoding ? keyObject.export(encoding) : keyObject;
}

exports.generateKeyPairSync = function (type, given) {
  var options = given || {};
  var key = generateAsymmetric(type, options);
  return {
    publicKey: exported(new KeyObject('public', types.publicHalfOf(key)), options.publicKeyEncoding),
    privateKey: exported(new KeyObject('private', key), options.privateKeyEncoding),
  };
};

exports.generateKeyPair = function (type, options, callback) {
  if (typeof options === 'function') return exports.generateKeyPair(type, undefined, options);
  errors.checkType('callback', 'function', callback);
  var pair = exports.generateKeyPairSync(type, options);
  setImmediate(callback, null, pair.publicKey, pair.privateKey);
};

exports.generateKeyPair[Symbol.for('nodejs.util.promisify.custom')] = function (type, options) {
  return new Promise(function (resolve) {
    resolve(exports.generateKeyPairSync(type, options));
  });
};

exports.generateKeySync = function (type, options) {
  if (type !== 'hmac' && type !== 'aes') throw errors.invalidValue('type', type);
  errors.checkType('options.length', 'number', options.length);
  if (type === 'aes' && [128, 192, 256].indexOf(options.length) < 0) throw errors.invalidValue('options.length', options.length);
  return new KeyObject('secret', randomBytes(options.length >>> 3));
};

exports.generateKey = bytes.callingBack(exports.generateKeySync);
