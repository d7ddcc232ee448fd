'use strict';

var buffer = require('buffer/');
var Buffer = buffer.Buffer;
var proto = Buffer.prototype;

function isBase64Url(encoding) {
  return typeof encoding === 'string' && encoding.toLowerCase() === 'base64url';
}

// The base64 decoder takes both alphabets. The first argument is the text, never the encoding.
function readingBase64Url(method) {
  return function () {
    var args = Array.prototype.map.call(arguments, function (value, index) {
      return index > 0 && isBase64Url(value) ? 'base64' : value;
    });
    return method.apply(this, args);
  };
}

var isEncoding = Buffer.isEncoding;
var toString = proto.toString;

Buffer.isEncoding = function (encoding) {
  return isBase64Url(encoding) || isEncoding(encoding);
};
Buffer.byteLength = readingBase64Url(Buffer.byteLength);
proto.write = readingBase64Url(proto.write);
proto.toString = proto.toLocaleString = function (encoding, start, end) {
  if (!isBase64Url(encoding)) return toString.apply(this, arguments);
  var text = toString.call(this, 'base64', start, end);
  return text.replace(/=/g, '').replace(/\+/g, '-').replace(/\//g, '_');
};

// Node takes a Uint8Array wherever it takes a Buffer. The new Buffer shares the array's memory.
function takingUint8Array(method) {
  return function (first) {
    if (!(first instanceof Uint8Array) || Buffer.isBuffer(first)) return method.apply(this, arguments);
    var args = Array.prototype.slice.call(arguments);
    args[0] = Buffer.from(first.buffer, first.byteOffset, first.length);
    return method.apply(this, args);
  };
}

['copy', 'equals', 'fill', 'indexOf', 'lastIndexOf'].forEach(function (name) {
  proto[name] = takingUint8Array(proto[name]);
});

// Some packages call these undocumented methods of Node's for speed.
['ascii', 'base64', 'hex', 'latin1', 'ucs2', 'utf8'].forEach(function (encoding) {
  proto[encoding + 'Slice'] = function (start, end) {
    return toString.call(this, encoding, start, end);
  };
});

function viewOf(bytes) {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function addBigIntMethods(name, type, wrap) {
  ['BE', 'LE'].forEach(function (order) {
    proto['read' + name + order] = function (offset) {
      return viewOf(this)['get' + type](offset || 0, order === 'LE');
    };
    proto['write' + name + order] = function (value, offset) {
      if (BigInt[wrap](64, value) !== value) throw new RangeError('The value is out of range');
      viewOf(this)['set' + type](offset || 0, value, order === 'LE');
      return (offset || 0) + 8;
    };
  });
}

addBigIntMethods('BigInt64', 'BigInt64', 'asIntN');
addBigIntMethods('BigUInt64', 'BigUint64', 'asUintN');
addBigIntMethods('BigUint64', 'BigUint64', 'asUintN');

buffer.constants = { MAX_LENGTH: buffer.kMaxLength, MAX_STRING_LENGTH: 536870888 };
buffer.Blob = global.Blob;
buffer.atob = function (text) {
  return atob(text);
};
buffer.btoa = function (text) {
  return btoa(text);
};

module.exports = buffer;
