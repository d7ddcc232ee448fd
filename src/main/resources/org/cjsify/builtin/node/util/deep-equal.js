'use strict';

// The comparisons of `assert.deepEqual`, `assert.deepStrictEqual` and `util.isDeepStrictEqual`.

var types = require('./types.js');

function isObject(value) {
  return value !== null && typeof value === 'object';
}

function isEnumerable(object, key) {
  return Object.prototype.propertyIsEnumerable.call(object, key);
}

function tagOf(value) {
  return Object.prototype.toString.call(value);
}

function bytesOf(data) {
  return data.buffer ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength) : new Uint8Array(data);
}

function sameElements(a, b) {
  if (a.length !== b.length) return false;
  for (var i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

function Comparison(strict) {
  this.strict = strict;
  // For each object that is being compared, those that it is being compared with.
  this.open = new Map();
}

Comparison.prototype.values = function (a, b) {
  if (!isObject(a) || !isObject(b)) {
    if (this.strict) return Object.is(a, b);
    // eslint-disable-next-line eqeqeq
    return !isObject(a) && !isObject(b) && (a == b || (a !== a && b !== b));
  }
  if (a === b) return true;
  if (this.strict && Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (tagOf(a) !== tagOf(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  var partners = this.open.get(a) || [];
  if (partners.indexOf(b) >= 0) return true;
  this.open.set(a, partners);
  partners.push(b);
  var equal = this.contents(a, b) && this.properties(a, b);
  partners.pop();
  return equal;
};

// What an object holds apart from its enumerable properties.
Comparison.prototype.contents = function (a, b) {
  if (Array.isArray(a)) return a.length === b.length;
  if (tagOf(a) === '[object Object]' && !(a instanceof Error)) return true;
  if (a instanceof Error || types.isNativeError(a)) return this.errors(a, b);
  if (types.isRegExp(a)) return String(a) === String(b) && a.lastIndex === b.lastIndex;
  if (!this.strict && (types.isFloat32Array(a) || types.isFloat64Array(a))) return sameElements(a, b);
  if (types.isArrayBufferView(a) || types.isAnyArrayBuffer(a)) return sameElements(bytesOf(a), bytesOf(b));
  if (types.isDate(a)) return types.isDate(b) && a.getTime() === b.getTime();
  if (types.isSet(a)) return types.isSet(b) && this.entries(a, b, false);
  if (types.isMap(a)) return types.isMap(b) && this.entries(a, b, true);
  if (types.isBoxedPrimitive(a)) return Object.is(a.valueOf(), b.valueOf());
  return tagOf(a) !== '[object URL]' || a.href === b.href;
};

Comparison.prototype.errors = function (a, b) {
  return ['message', 'name', 'cause', 'errors'].every(function (key) {
    return this.values(a[key], b[key]);
  }, this);
};

// Pairs each entry of one set or map with an equal one of the other.
Comparison.prototype.entries = function (a, b, isMap) {
  if (a.size !== b.size) return false;
  var unpaired = new Map(b.entries());
  var sought = Array.from(a.entries()).filter(function (entry) {
    var isShared = unpaired.has(entry[0]) && (!isMap || this.values(entry[1], unpaired.get(entry[0])));
    return !(isShared && unpaired.delete(entry[0]));
  }, this);
  var others = Array.from(unpaired);
  return sought.every(function (entry) {
    var index = others.findIndex(function (other) {
      return this.values(entry[0], other[0]) && (!isMap || this.values(entry[1], other[1]));
    }, this);
    return index >= 0 && others.splice(index, 1);
  }, this);
};

Comparison.prototype.keysOf = function (object) {
  var keys = Object.keys(object);
  // The elements, which come first, were compared as bytes.
  if (types.isTypedArray(object)) keys = keys.slice(object.length);
  return this.strict ? keys.concat(Object.getOwnPropertySymbols(object).filter(isEnumerable.bind(null, object))) : keys;
};

Comparison.prototype.properties = function (a, b) {
  var keys = this.keysOf(a);
  if (keys.length !== this.keysOf(b).length) return false;
  return keys.every(function (key) {
    return isEnumerable(b, key) && this.values(a[key], b[key]);
  }, this);
};

exports.isDeepEqual = function (a, b) {
  return new Comparison(false).values(a, b);
};

exports.isDeepStrictEqual = function (a, b) {
  return new Comparison(true).values(a, b);
};
