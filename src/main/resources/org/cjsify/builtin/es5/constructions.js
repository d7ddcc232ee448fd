/* global $jscomp */
'use strict';

var MARK = '$jscomp$nonConstructor';
var marked = typeof WeakMap === 'function' && new WeakMap();
var call = Function.prototype.call;
var apply = Function.prototype.apply;

/** Marks what was an arrow, a method, a generator or an async function. */
$jscomp.nonConstructor = function (fn) {
  // Only a generator has a prototype of its own, and that has no constructor.
  if (fn.prototype && fn.prototype.constructor === fn) fn.prototype = undefined;
  if (marked) marked.set(fn, true);
  else Object.defineProperty(fn, MARK, {value: fn});
  return fn;
};

/** Hides a marked function from `new`, which throws once it has evaluated its arguments. */
$jscomp.constructible = function (value) {
  var unfit = typeof value === 'function' && (marked ? marked.has(value) : value[MARK] === value);
  return unfit ? undefined : value;
};

/** The first argument of a class's `call` or `apply`. With no `this`, its constructor throws. */
$jscomp.receiver = function (method, self) {
  return method === call || method === apply ? undefined : self;
};
