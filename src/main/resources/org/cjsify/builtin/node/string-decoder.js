'use strict';

var Decoder = require('string_decoder/').StringDecoder;
var errors = require('./errors.js');

// The package lacks base64url, takes only Buffers, and cannot be used again after its end.
function StringDecoder(encoding) {
  if (encoding && !Buffer.isEncoding(encoding)) {
    throw errors.coded(TypeError, 'ERR_UNKNOWN_ENCODING', 'Unknown encoding: ' + encoding);
  }
  var isUrl = /^base64url$/i.test(encoding);
  this._decoder = new Decoder(isUrl ? 'base64' : encoding);
  this.encoding = isUrl ? 'base64url' : this._decoder.encoding;
}

function spelled(encoding, text) {
  return encoding === 'base64url' ? Buffer.from(text, 'base64').toString(encoding) : text;
}

StringDecoder.prototype.write = function (view) {
  if (typeof view === 'string') return view;
  if (!ArrayBuffer.isView(view)) throw errors.invalidType('buf', 'an instance of Buffer, TypedArray, or DataView', view);
  var bytes = Buffer.isBuffer(view) ? view : Buffer.from(view.buffer, view.byteOffset, view.byteLength);
  return spelled(this.encoding, this._decoder.write(bytes));
};

StringDecoder.prototype.end = function (view) {
  var text = (view === undefined ? '' : this.write(view)) + spelled(this.encoding, this._decoder.end());
  this._decoder = new Decoder(this._decoder.encoding);
  return text;
};

['lastChar', 'lastNeed', 'lastTotal'].forEach(function (name) {
  Object.defineProperty(StringDecoder.prototype, name, {
    get: function () {
      return this._decoder[name];
    },
  });
});

exports.StringDecoder = StringDecoder;
