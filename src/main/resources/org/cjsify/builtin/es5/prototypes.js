/* global $jscomp */
'use strict';

var owns = Object.prototype.hasOwnProperty;
var settable = !!Object.setPrototypeOf || {__proto__: []} instanceof Array;

$jscomp.isObject = function (value) {
  return typeof value === 'function' || (typeof value === 'object' && value !== null);
};

/** `__proto__: value` in a literal. An engine that cannot change a prototype gets its members. */
$jscomp.setPrototype = function (object, prototype) {
  if (prototype !== null && !$jscomp.isObject(prototype)) return object;
  if (Object.setPrototypeOf) return Object.setPrototypeOf(object, prototype);
  if (settable) {
    object.__proto__ = prototype;
    return object;
  }
  Object.getOwnPropertyNames(prototype || {}).forEach(function (key) {
    if (key === '__proto__' || key in object) return;
    Object.defineProperty(object, key, Object.getOwnPropertyDescriptor(prototype, key));
  });
  return Object.defineProperty(object, '__proto__', {value: prototype, configurable: true});
};

$jscomp.prototypeOf = function (object) {
  return !settable && owns.call(object, '__proto__') ? object.__proto__ : Object.getPrototypeOf(object);
};
