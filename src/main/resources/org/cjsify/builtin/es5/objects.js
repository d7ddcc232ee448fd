/* global $jscomp */
'use strict';
require('cjsify:es5/constructions.js');
require('cjsify:es5/functions.js');
require('cjsify:es5/prototypes.js');

var defineProperty = Object.defineProperty;
var describe = Object.getOwnPropertyDescriptor;

function keysOf(object) {
  if (typeof Reflect === 'object' && Reflect.ownKeys) return Reflect.ownKeys(object);
  var names = Object.getOwnPropertyNames(object);
  return Object.getOwnPropertySymbols ? names.concat(Object.getOwnPropertySymbols(object)) : names;
}

function nameOf(key) {
  if (typeof key !== 'symbol') return String(key);
  return key.description === undefined ? '' : '[' + key.description + ']';
}

/** Converts a computed key once, so that its `toString` runs once and at the right time. */
$jscomp.key = function (value) {
  if (!$jscomp.isObject(value)) return typeof value === 'symbol' ? value : String(value);
  // Only the engine can convert an object to a symbol.
  var holder = Object.create(null);
  holder[value] = true;
  return keysOf(holder)[0];
};

/** Defines a property or field, past any setter. If `names`, an anonymous value gets the key's name. */
$jscomp.define = function (object, key, value, names) {
  var name = names && describe(value, 'name');
  if (names && (!name || (name.value === '' && !name.writable))) $jscomp.named(value, nameOf(key));
  if (key in object) {
    defineProperty(object, key, {value: value, writable: true, enumerable: true, configurable: true});
  } else {
    // Assigning is far faster, and with no such key to inherit it does the same.
    object[key] = value;
  }
};

/** Defines a method, or the getter or setter that `slot` names. */
$jscomp.member = function (object, key, fn, slot, enumerable) {
  var accessor = slot === 'get' || slot === 'set';
  var descriptor = {enumerable: !!enumerable, configurable: true};
  key = $jscomp.key(key);
  descriptor[slot || 'value'] = $jscomp.named(fn, (accessor ? slot + ' ' : '') + nameOf(key));
  if (!accessor) descriptor.writable = true;
  // A class hides its members, and is made once. An object literal may be made in a hot loop.
  if (!enumerable) $jscomp.nonConstructor(fn);
  defineProperty(object, key, descriptor);
};

/** An object spread, or a rest pattern with the keys that were `taken` before it. */
$jscomp.copy = function (target, source, taken) {
  if (source === null || source === undefined) return target;
  var object = Object(source);
  var keys = keysOf(object);
  for (var i = 0; i < keys.length; i++) {
    if (taken && taken.indexOf(keys[i]) >= 0) continue;
    var descriptor = describe(object, keys[i]);
    if (descriptor && descriptor.enumerable) $jscomp.define(target, keys[i], object[keys[i]]);
  }
  return target;
};

/** What an object pattern does first. */
$jscomp.coercible = function (value) {
  if (value === null || value === undefined) throw new TypeError('Cannot destructure ' + value);
  return value;
};
