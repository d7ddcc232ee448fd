/* global $jscomp */
'use strict';

var bind = Function.prototype.bind;
var apply = Function.prototype.apply;

/** Sets the name of a function, where the engine lets it be set. */
$jscomp.named = function (fn, name) {
  var old = Object.getOwnPropertyDescriptor(fn, 'name');
  if (!old || old.configurable) Object.defineProperty(fn, 'name', {value: name, configurable: true});
  return fn;
};

/** Calls a function without asking it for an `apply` of its own. */
$jscomp.apply = function (fn, self, args) {
  return apply.call(fn, self, args);
};

/** `new Type(...args)`. */
$jscomp.create = function (Type, args) {
  if (typeof Reflect === 'object' && Reflect.construct) return Reflect.construct(Type, args);
  return new (bind.apply(Type, [null].concat(args)))();
};

/** The value of a rest parameter. */
$jscomp.rest = function (args, from) {
  var rest = [];
  for (var i = from; i < args.length; i++) rest[i - from] = args[i];
  return rest;
};
