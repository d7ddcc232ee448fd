'use strict';

// How the functions of `crypto` take data and give results.

var errors = require('../errors.js');

// A Buffer of text or of any binary value, whose memory it shares.
exports.bytesOf = function (data, name, encoding) {
  if (typeof data === 'string') return Buffer.from(data, encoding === 'buffer' ? undefined : encoding);
  if (ArrayBuffer.isView(data)) return Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  if (data instanceof ArrayBuffer) return Buffer.from(data);
  throw errors.invalidType(name, 'of type string or an instance of Buffer, TypedArray, or DataView', data);
};

exports.encoded = function (bytes, encoding) {
  var buffer = Buffer.from(bytes);
  return Buffer.isEncoding(encoding) ? buffer.toString(encoding) : buffer;
};

exports.padded = function (bytes, length) {
  return bytes.length < length ? Buffer.concat([Buffer.alloc(length - bytes.length), bytes]) : bytes;
};

// The form of a function that takes a callback last. Like Node, it throws at a wrong argument.
exports.callingBack = function (method) {
  return function () {
    var args = Array.prototype.slice.call(arguments);
    var callback = args.pop();
    errors.checkType('callback', 'function', callback);
    setImmediate(callback, null, method.apply(undefined, args));
  };
};
