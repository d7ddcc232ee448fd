/* global $jscomp */
'use strict';
require('cjsify:es5/objects.js');

var reflect = typeof Reflect === 'object' && Reflect.get && Reflect.set && Reflect;

function parentOf(home) {
  var parent = $jscomp.prototypeOf(home);
  if (parent === null) throw new TypeError('Cannot use a property of super, which is null');
  return parent;
}

function inherited(object, key) {
  for (; object; object = $jscomp.prototypeOf(object)) {
    var descriptor = Object.getOwnPropertyDescriptor(object, key);
    if (descriptor) return descriptor;
  }
  return {writable: true};
}

function set(parent, key, value, self) {
  if (reflect) return reflect.set(parent, key, value, self);
  var descriptor = inherited(parent, key);
  if (descriptor.set) {
    descriptor.set.call(self, value);
    return true;
  }
  var own = Object.getOwnPropertyDescriptor(self, key);
  if (!descriptor.writable || (own ? !own.writable : !Object.isExtensible(self))) return false;
  if (own) self[key] = value;
  else $jscomp.define(self, key, value);
  return true;
}

/** Reads `super[key]` in a method of `home`. */
$jscomp.superGet = function (home, self, key) {
  var parent = parentOf(home);
  if (reflect) return reflect.get(parent, key, self);
  var descriptor = inherited(parent, key);
  return descriptor.get ? descriptor.get.call(self) : descriptor.value;
};

/** An object whose `value` stands for `super[key]`, so that any kind of assignment can have it. */
$jscomp.superReference = function (home, self, key, strict) {
  return {
    get value() {
      return $jscomp.superGet(home, self, key);
    },
    set value(value) {
      if (!set(parentOf(home), key, value, self) && strict) {
        throw new TypeError('Cannot assign to a property of super');
      }
    }
  };
};

$jscomp.superDelete = function () {
  throw new ReferenceError("Unsupported reference to 'super'");
};
