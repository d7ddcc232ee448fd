/* global $jscomp */
'use strict';
require('cjsify:es5/coroutines.js');
require('cjsify:es5/function-kinds.js');

var STATE = Symbol('generator');

// Where the engine has one, its prototype for iterators brings their helper methods.
var generators = Object.create(Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]())) || Object.prototype);

if (!generators[Symbol.iterator]) {
  $jscomp.member(generators, Symbol.iterator, function () {
    return this;
  });
}

['next', 'return', 'throw'].forEach(function (method) {
  $jscomp.member(generators, method, function (value) {
    return this[STATE].resume(method, value);
  });
});

var kind = $jscomp.functionKind('GeneratorFunction', 'function*', generators);

$jscomp.generatorFunction = kind.mark;

$jscomp.generatorObject = function (fn, coroutine) {
  return kind.instance(fn, STATE, coroutine);
};
