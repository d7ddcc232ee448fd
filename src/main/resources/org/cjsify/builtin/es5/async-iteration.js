/* global $jscomp */
'use strict';
require('cjsify:es5/async.js');

var checked = $jscomp.iteratorResult;

/** Makes a plain iterator an async one, which awaits each value. */
function awaiting(iterator) {
  var next = iterator.next;
  function forward(kind) {
    return function (value) {
      var args = arguments;
      return new $jscomp.Promise(function (resolve, reject) {
        var method = kind === 'next' ? next : iterator[kind];
        if (kind !== 'next' && (method === undefined || method === null)) {
          if (kind === 'throw') reject(value);
          else resolve({value: value, done: true});
          return;
        }
        var result = checked(method.apply(iterator, args));
        var done = !!result.done;
        $jscomp.wait(result.value, function (settled) {
          resolve({value: settled, done: done});
        }, reject);
      });
    };
  }
  return {next: forward('next'), 'return': forward('return'), 'throw': forward('throw')};
}

/** Walks an async iterator for a `for await` loop, which awaits between the calls of a pair. */
function AsyncCursor(iterator) {
  this.iterator = iterator;
  this.advance = iterator.next;
  this.done = false;
  this.value = undefined;
}

AsyncCursor.prototype = {
  request: function () {
    this.done = true;
    return this.advance.call(this.iterator);
  },
  accept: function (result) {
    if (checked(result).done) return false;
    this.value = result.value;
    this.done = false;
    return true;
  },
  /** Closes the iterator, and gives whether there is a `value` to await. */
  leave: function () {
    if (this.done) return false;
    this.done = true;
    var method = this.iterator['return'];
    if (method === undefined || method === null) return false;
    this.value = method.call(this.iterator);
    return true;
  },
  left: checked
};

$jscomp.iterateAsync = function (iterable) {
  var method = iterable[Symbol.asyncIterator];
  var isPlain = method === undefined || method === null;
  return new AsyncCursor(isPlain ? awaiting($jscomp.iteratorOf(iterable)) : checked(method.call(iterable)));
};
