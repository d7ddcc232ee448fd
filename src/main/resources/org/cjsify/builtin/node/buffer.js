'use strict';

var buffer = require('buffer/');
var Buffer = buffer.Buffer;
var proto = Buffer.prototype;

var byteLength = Buffer.byteLength;
var isEncoding = Buffer.isEncoding;
var toString = proto.toString;
var write = proto.write;

function isBase64Url(encoding) {
  return /^base64url$/i.test(encoding);
}

// The base64 decoder takes both alphabets.
function decodable(encoding) {
  return isBase64Url(encoding) ? 'base64' : encoding;
}

Buffer.isEncoding = function (encoding) {
  return typeof encoding === 'string' && (isBase64Url(encoding) || isEncoding(encoding));
};

Buffer.byteLength = function (value, encoding) {
  return byteLength(value, decodable(encoding));
};

proto.write = function (text) {
  var args = Array.prototype.slice.call(arguments, 1).map(decodable);
  // The package would take `1z` for a byte. Node stops there.
  if (/(^|,)hex(,|$)/i.test(args)) text = text.slice(0, /[^\da-f]|$/i.exec(text).index & ~1);
  return write.apply(this, [text].concat(args));
};

function decodeUtf8(bytes, options) {
  return new TextDecoder('utf-8', options).decode(new Uint8Array(bytes));
}

proto.toString = proto.toLocaleString = function (encoding, start, end) {
  var text = toString.call(this, decodable(encoding), start, end);
  if (isBase64Url(encoding)) return text.replace(/=/g, '').replace(/\+/g, '-').replace(/\//g, '_');
  // The package gives a U+FFFD for each byte of a cut character, and Node one for them all.
  var mayBeCut = text.indexOf('\ufffd\ufffd') >= 0 && /^utf-?8$/i.test(encoding || 'utf8') && global.TextDecoder;
  return mayBeCut ? decodeUtf8(this.slice(start > 0 ? start : 0, end), { ignoreBOM: true }) : text;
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

['compare', 'copy', 'equals', 'fill', 'indexOf', 'lastIndexOf'].forEach(function (name) {
  proto[name] = takingUint8Array(proto[name]);
});

// An empty needle is found wherever the search starts.
['indexOf', 'lastIndexOf'].forEach(function (name) {
  var search = proto[name];
  proto[name] = function (needle, offset, encoding) {
    if (Object(needle).length !== 0) return search.call(this, needle, decodable(offset), decodable(encoding));
    var start = typeof offset !== 'number' ? (name === 'indexOf' ? 0 : Infinity) : offset < 0 ? offset + this.length : offset;
    return Math.max(0, Math.min(start, this.length));
  };
});

Buffer.copyBytesFrom = function (array, offset, length) {
  var part = array.subarray(offset, length === undefined ? length : (offset || 0) + length);
  return Buffer.from(new Uint8Array(part.buffer, part.byteOffset, part.byteLength));
};

// Some packages call these undocumented methods of Node's for speed.
['ascii', 'base64', 'base64url', 'hex', 'latin1', 'ucs2', 'utf8'].forEach(function (encoding) {
  proto[encoding + 'Write'] = function (text, offset, length) {
    return this.write(text, offset || 0, length === undefined ? this.length : length, encoding);
  };
  proto[encoding + 'Slice'] = function (start, end) {
    return this.toString(encoding, start, end);
  };
});

var inspect = proto.inspect;
proto.inspect = function () {
  var more = this.length - buffer.INSPECT_MAX_BYTES;
  return inspect.call(this).replace('... ', '... ' + more + (more > 1 ? ' more bytes' : ' more byte'));
};
if (typeof Symbol === 'function' && Symbol.for) proto[Symbol.for('nodejs.util.inspect.custom')] = proto.inspect;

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

// The package's errors have no `code`.
function codeErrorsOf(owner, name) {
  var method = owner[name];
  owner[name] = function () {
    try {
      return method.apply(this, arguments);
    } catch (error) {
      var kind = /^Unknown enc/.test(error.message) ? 'UNKNOWN_ENCODING' : 'INVALID_ARG_TYPE';
      error.code = error.code || 'ERR_' + (error instanceof RangeError ? 'OUT_OF_RANGE' : kind);
      throw error;
    }
  };
}

['alloc', 'allocUnsafe', 'byteLength', 'concat', 'from'].forEach(codeErrorsOf.bind(null, Buffer));
Object.keys(proto).forEach(function (name) {
  if (/^(read|write|toString)/.test(name)) codeErrorsOf(proto, name);
});

buffer.constants = { MAX_LENGTH: buffer.kMaxLength, MAX_STRING_LENGTH: 536870888 };
buffer.kStringMaxLength = buffer.constants.MAX_STRING_LENGTH;
buffer.Blob = global.Blob;
buffer.File = global.File;
buffer.isAscii = function (bytes) {
  return !/[\x80-\xff]/.test(Buffer.from(bytes).toString('latin1'));
};
buffer.isUtf8 = function (bytes) {
  try {
    decodeUtf8(bytes, { fatal: true });
    return true;
  } catch (invalid) {
    return false;
  }
};
buffer.atob = function (text) {
  return atob(text);
};
buffer.btoa = function (text) {
  return btoa(text);
};

module.exports = buffer;
