/* global $jscomp */
'use strict';
require('cjsify:es5/prototypes.js');
require('cjsify:es5/es6/symbol.js');

var hasIterators = typeof Symbol.iterator === 'symbol';
var arrayValues = hasIterators && Array.prototype.values;
var arrayIterator = arrayValues && Object.getPrototypeOf([].values());
var arrayNext = arrayValues && arrayIterator.next;

/** Checks what an iterator's method gave. */
var checked = $jscomp.iteratorResult = function (result) {
  if (!$jscomp.isObject(result)) throw new TypeError('Iterator result ' + String(result) + ' is not an object');
  return result;
};

/** Walks an iterator. It is `done` while it calls one, since an iterator that throws is not closed. */
function Cursor(iterator) {
  this.iterator = checked(iterator);
  this.advance = iterator.next;
  this.done = false;
  this.value = undefined;
}

/** Moves on, and gives whether there is a `value`. A hole in a pattern `skips` reading it. */
Cursor.prototype.next = function (skips) {
  if (this.done) return false;
  this.done = true;
  var result = checked(this.advance.call(this.iterator));
  if (result.done) return false;
  if (!skips) this.value = result.value;
  this.done = false;
  return true;
};

Cursor.prototype.step = function () {
  return this.next() ? this.value : undefined;
};

Cursor.prototype.skip = function () {
  this.next(true);
};

Cursor.prototype.rest = function () {
  var values = [];
  while (this.next()) values[values.length] = this.value;
  return values;
};

Cursor.prototype.close = function () {
  if (this.done) return;
  this.done = true;
  var method = this.iterator['return'];
  if (method !== undefined && method !== null) checked(method.call(this.iterator));
};

/** Closes because of an error. */
Cursor.prototype.abort = function () {
  try {
    this.close();
  } catch (later) {
    // The first error is the one that is thrown.
  }
};

/** Walks an array by index, which saves making an object for each step. */
function ArrayCursor(array) {
  this.array = array;
  this.index = 0;
  this.done = false;
  this.value = undefined;
}

ArrayCursor.prototype = Object.create(Cursor.prototype);

ArrayCursor.prototype.next = function () {
  this.done = this.done || this.index >= this.array.length;
  if (!this.done) this.value = this.array[this.index++];
  return !this.done;
};

ArrayCursor.prototype.close = function () {};

/** An ES5 engine has no iterators for its strings, `arguments` and lists of nodes. */
function elementsOf(value) {
  if (!hasIterators && Object(value) instanceof String) {
    return value.match(/[\ud800-\udbff][\udc00-\udfff]|[\s\S]/g) || [];
  }
  if (!hasIterators && typeof value === 'object' && typeof value.length === 'number') return value;
  throw new TypeError(typeof value + ' is not iterable');
}

function iteratorFrom(iterable, method) {
  if (method !== undefined && method !== null) return checked(method.call(iterable));
  return Array.prototype[Symbol.iterator].call(elementsOf(iterable));
}

$jscomp.iteratorOf = function (iterable) {
  return iteratorFrom(iterable, iterable[Symbol.iterator]);
};

$jscomp.iterate = function (iterable) {
  var method = iterable[Symbol.iterator];
  if (method === arrayValues && Array.isArray(iterable) && arrayIterator.next === arrayNext) {
    return new ArrayCursor(iterable);
  }
  return new Cursor(iteratorFrom(iterable, method));
};

$jscomp.spread = function (iterable) {
  return $jscomp.iterate(iterable).rest();
};
