'use strict';

var zlib = require('browserify-zlib');
var finished = require('stream').finished;
var crc32 = require('pako/lib/zlib/crc32.js');

zlib.constants = {};
Object.keys(zlib).forEach(function (name) {
  if (name.indexOf('Z_') === 0) zlib.constants[name] = zlib[name];
});

// The package takes only text and Buffers.
function takingAnyBytes(method) {
  return function (input) {
    var args = Array.prototype.slice.call(arguments);
    if (input instanceof ArrayBuffer) args[0] = Buffer.from(input);
    if (ArrayBuffer.isView(input)) args[0] = Buffer.from(input.buffer, input.byteOffset, input.byteLength);
    return method.apply(this, args);
  };
}

'deflate deflateRaw gzip gunzip inflate inflateRaw unzip'.split(' ').forEach(function (name) {
  zlib[name] = takingAnyBytes(zlib[name]);
  zlib[name + 'Sync'] = takingAnyBytes(zlib[name + 'Sync']);
});

// The package emits `close` itself, and calls this at the stream's end, when streams now close anyway.
Object.getPrototypeOf(zlib.Gzip.prototype).close = function (callback) {
  if (callback) finished(this, callback);
  if (!this.readableEnded) this.destroy();
};

zlib.crc32 = function (data, start) {
  var bytes = ArrayBuffer.isView(data) ? Buffer.from(data.buffer, data.byteOffset, data.byteLength) : Buffer.from(data);
  return crc32(start || 0, bytes, bytes.length, 0) >>> 0;
};

module.exports = zlib;
