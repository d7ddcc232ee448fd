/* global $jscomp */
'use strict';
require('cjsify:es5/objects.js');
require('cjsify:es5/es6/symbol.js');

function hide(object, key, value) {
  Object.defineProperty(object, key, {value: value, configurable: true});
}

/**
 * Makes what the engine would have for a kind of function, such as `GeneratorFunction`.
 *
 * @param {string} name that of the functions' constructor
 * @param {string} keywords how such a function starts
 * @param {object} [instances] what the objects that such a function gives inherit from
 */
$jscomp.functionKind = function (name, keywords, instances) {
  var kind = Object.create(Function.prototype);
  // Only the engine can compile text, so this works where the engine has such functions.
  function Kind() {
    return Function('return ' + keywords + '(){}')().constructor.apply(null, arguments);
  }
  Kind.prototype = kind;
  hide(kind, 'constructor', $jscomp.named(Kind, name));
  if (Symbol.toStringTag) hide(kind, Symbol.toStringTag, name);
  if (instances) {
    hide(kind, 'prototype', instances);
    hide(instances, 'constructor', kind);
    if (Symbol.toStringTag) hide(instances, Symbol.toStringTag, name.replace('Function', ''));
  }
  return {
    mark: function (fn) {
      fn.prototype = instances && Object.create(instances);
      return $jscomp.setPrototype(fn, kind);
    },
    /** The object that a call of `fn` gives. It keeps `state` under a key that is not listed. */
    instance: function (fn, key, state) {
      var own = typeof fn === 'function' && $jscomp.prototypeOf(fn) === kind && fn.prototype;
      return Object.defineProperty(Object.create($jscomp.isObject(own) ? own : instances), key, {value: state});
    }
  };
};
