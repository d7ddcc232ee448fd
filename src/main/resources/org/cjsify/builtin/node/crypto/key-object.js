'use strict';

var errors = require('../errors.js');
var bytesOf = require('./bytes.js').bytesOf;
var formats = require('./key-formats.js');
var publicHalfOf = require('./key-types.js').publicHalfOf;

// A Buffer, or a key of key-types.js. It is kept apart so that printing an object does not show it.
var contents = new WeakMap();

function KeyObject(type, content) {
  if (!content) throw errors.invalidType('handle', 'of type object', content);
  Object.defineProperty(this, 'type', { value: type });
  contents.set(this, content);
}

function addGetter(name, isOfSecret, read) {
  Object.defineProperty(KeyObject.prototype, name, {
    get: function () {
      return (this.type === 'secret') === isOfSecret ? read(contents.get(this)) : undefined;
    },
  });
}

addGetter('symmetricKeySize', true, function (secret) {
  return secret.length;
});

addGetter('asymmetricKeyType', false, function (key) {
  return key.type.name;
});

addGetter('asymmetricKeyDetails', false, function (key) {
  return key.type.details(key);
});

Object.defineProperty(KeyObject.prototype, Symbol.toStringTag, { value: 'KeyObject', configurable: true });

KeyObject.prototype.export = function (options) {
  var content = contents.get(this);
  if (this.type !== 'secret') return formats.write(content, options);
  return options && options.format === 'jwk' ? { kty: 'oct', k: content.toString('base64url') } : Buffer.from(content);
};

KeyObject.prototype.equals = function (other) {
  if (!(other instanceof KeyObject)) throw errors.invalidType('otherKeyObject', 'an instance of KeyObject', other);
  var asDer = { format: this.type === 'secret' ? 'buffer' : 'der', type: this.type === 'public' ? 'spki' : 'pkcs8' };
  return this.type === other.type && this.export(asDer).equals(other.export(asDer));
};

function wrongType(type, wanted) {
  return errors.coded(TypeError, 'ERR_CRYPTO_INVALID_KEY_OBJECT_TYPE', 'Invalid key object type ' + type + ', expected ' + wanted + '.');
}

// Takes whatever Node's functions take for an asymmetric key: alone, or as the `key` of options.
function asymmetricKeyOf(source) {
  var isOptions = source !== null && typeof source === 'object' && 'key' in source;
  var options = isOptions ? source : { key: source };
  if (!(options.key instanceof KeyObject)) return formats.read(options);
  if (options.key.type === 'secret') throw wrongType('secret', 'private or public');
  return contents.get(options.key);
}

exports.KeyObject = KeyObject;

exports.secretOf = function (source, name, encoding) {
  if (!(source instanceof KeyObject)) return bytesOf(source, name, encoding);
  if (source.type !== 'secret') throw wrongType(source.type, 'secret');
  return contents.get(source);
};

exports.publicKeyOf = function (source) {
  return publicHalfOf(asymmetricKeyOf(source));
};

exports.privateKeyOf = function (source) {
  var key = asymmetricKeyOf(source);
  if (!key.d) throw wrongType('public', 'private');
  return key;
};
