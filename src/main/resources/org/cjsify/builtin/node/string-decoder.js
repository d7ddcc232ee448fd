'use strict';

var decoders = require('string_decoder/');

// The package calls toString on its input, and a plain typed array's lists its numbers.
var write = decoders.StringDecoder.prototype.write;
decoders.StringDecoder.prototype.write = function (bytes) {
  var view = ArrayBuffer.isView(bytes) && !Buffer.isBuffer(bytes);
  return write.call(this, view ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength) : bytes);
};

module.exports = decoders;
