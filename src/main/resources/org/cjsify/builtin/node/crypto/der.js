'use strict';

// The part of ASN.1's Distinguished Encoding Rules (X.690) that keys and signatures use.

var INTEGER = 0x02;
var BIT_STRING = 0x03;
var OCTET_STRING = 0x04;
var NULL = 0x05;
var OBJECT_IDENTIFIER = 0x06;
var SEQUENCE = 0x30;
var CONSTRUCTED = 0x20;
var EXPLICIT = 0xa0;

// Each value is `{tag, content, whole}`, and a constructed one has `items` too.
function readAll(bytes) {
  var values = [];
  for (var at = 0; at < bytes.length; ) {
    var length = bytes.readUInt8(at + 1);
    var start = at + 2 + (length < 0x80 ? 0 : length - 0x80);
    var end = start + (length < 0x80 ? length : bytes.readUIntBE(at + 2, length - 0x80));
    if (end > bytes.length) throw new RangeError('A DER value is cut short');
    var content = bytes.slice(start, end);
    values.push({ tag: bytes[at], content: content, whole: bytes.slice(at, end), items: bytes[at] & CONSTRUCTED ? readAll(content) : null });
    at = end;
  }
  return values;
}

exports.read = function (bytes) {
  return readAll(bytes)[0];
};

function withoutLeadingZeros(bytes) {
  var start = 0;
  while (start < bytes.length - 1 && bytes[start] === 0) start++;
  return bytes.slice(start);
}

exports.unsignedOf = function (value) {
  if (value.tag !== INTEGER) throw new TypeError('A DER value is no integer');
  return withoutLeadingZeros(value.content);
};

// The first byte counts unused bits, and keys have none.
exports.bitsOf = function (value) {
  return value.content.slice(1);
};

exports.explicitIn = function (items, number) {
  var found = items.find(function (item) {
    return item.tag === EXPLICIT + number;
  });
  return found && found.items[0];
};

function write(tag, parts) {
  var content = Buffer.concat(parts);
  var digits = [];
  for (var rest = content.length; rest > 0; rest >>>= 8) digits.unshift(rest & 0xff);
  var length = content.length < 0x80 ? [content.length] : [0x80 + digits.length].concat(digits);
  return Buffer.concat([Buffer.from([tag].concat(length)), content]);
}

exports.NULL = write(NULL, []);

exports.sequence = function (items) {
  return write(SEQUENCE, items);
};

exports.explicit = function (number, item) {
  return write(EXPLICIT + number, [item]);
};

exports.octets = function (bytes) {
  return write(OCTET_STRING, [bytes]);
};

exports.bits = function (bytes) {
  return write(BIT_STRING, [Buffer.alloc(1), bytes]);
};

// Takes big-endian bytes.
exports.unsigned = function (bytes) {
  var digits = withoutLeadingZeros(Buffer.from(bytes));
  return write(INTEGER, [Buffer.alloc(digits[0] >>> 7), digits]);
};

exports.oid = function (dotted) {
  var arcs = dotted.split('.').map(Number);
  var parts = [arcs[0] * 40 + arcs[1]].concat(arcs.slice(2)).map(function (arc) {
    var digits = [arc & 0x7f];
    while ((arc >>>= 7)) digits.unshift(0x80 | (arc & 0x7f));
    return Buffer.from(digits);
  });
  return write(OBJECT_IDENTIFIER, parts);
};

// The one of `rows` whose `oid` this value is, or undefined.
exports.findByOid = function (rows, value) {
  return rows.find(function (row) {
    return exports.oid(row.oid).equals(value.whole);
  });
};
