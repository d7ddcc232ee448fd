'use strict';

var zlib = require('browserify-zlib');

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

module.exports = zlib;
