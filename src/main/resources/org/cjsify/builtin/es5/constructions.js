/* global $jscomp */
'use strict';

var MARK = '$jscomp$kind';
var kinds = typeof WeakMap === 'function' && new WeakMap();
var functions = Function.prototype;

/** Remembers a kind of function that ES5 lacks. */
$jscomp.setKind = function (fn, kind) {
  if (kinds) kinds.set(fn, kind);
  else Object.defineProperty(fn, MARK, {value: [fn, kind], configurable: true});
  return fn;
};

function kindOf(value) {
  if (typeof value !== 'function') return undefined;
  return kinds ? kinds.get(value) : value[MARK] && value[MARK][0] === value && value[MARK][1];
}

/** Marks what was an arrow, a method, a generator or an async function. */
$jscomp.nonConstructor = function (fn) {
  // Only a generator has a prototype of its own, and that has no constructor.
  if (fn.prototype && fn.prototype.constructor === fn) fn.prototype = undefined;
  return $jscomp.setKind(fn, 'method');
};

/** Hides a marked function from `new`, which throws once it has evaluated its arguments. */
$jscomp.constructible = function (value) {
  return kindOf(value) === 'method' ? undefined : value;
};

/** The first argument of `call` or `apply`. With no `this`, a class's constructor throws. */
$jscomp.receiver = function (fn, method, self) {
  return kindOf(fn) === 'class' && fn[method] === functions[method] ? undefined : self;
};
