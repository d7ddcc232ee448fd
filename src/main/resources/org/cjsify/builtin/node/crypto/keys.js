'use strict';

var bytesOf = require('./bytes.js').bytesOf;
var objects = require('./key-object.js');

var KeyObject = (exports.KeyObject = objects.KeyObject);

exports.createSecretKey = function (key, encoding) {
  return new KeyObject('secret', Buffer.from(bytesOf(key, 'key', encoding)));
};

exports.createPublicKey = function (key) {
  return new KeyObject('public', objects.publicKeyOf(key));
};

exports.createPrivateKey = function (key) {
  return new KeyObject('private', objects.privateKeyOf(key));
};
