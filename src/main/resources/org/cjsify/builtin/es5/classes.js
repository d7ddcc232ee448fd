/* global $jscomp */
'use strict';
require('cjsify:es5/constructions.js');
require('cjsify:es5/functions.js');
require('cjsify:es5/prototypes.js');

var isObject = $jscomp.isObject;
var isPrototypeOf = Object.prototype.isPrototypeOf;
var owns = Object.prototype.hasOwnProperty;

var construct = typeof Reflect === 'object' && Reflect.construct;

function requireConstructor(value) {
  try {
    if (construct) construct(Object, [], value);
    if (typeof $jscomp.constructible(value) === 'function') return;
  } catch (notConstructor) {
    // The message below says more than the engine's.
  }
  throw new TypeError('Class extends value is not a constructor or null');
}

/** An object that `new` has just made has no keys. A loop finds that out without making a list. */
function isEmpty(object) {
  for (var key in object) return !owns.call(object, key);
  return true;
}

/** Makes a function a class. `Parent` is given only if the class has `extends`. */
$jscomp.defineClass = function (name, Type, Parent) {
  var prototype = Type.prototype;
  if (arguments.length > 2) {
    if (Parent !== null) requireConstructor(Parent);
    prototype = Object.create(Parent && Parent.prototype, {
      constructor: {value: Type, writable: true, configurable: true}
    });
    if (Parent) $jscomp.setPrototype(Type, Parent);
  }
  Object.defineProperty(Type, 'prototype', {value: prototype, writable: false});
  return $jscomp.named($jscomp.setKind(Type, 'class'), name);
};

/** Finds `new.target` from the object that a constructor got, and throws if there was no `new`. */
$jscomp.newTarget = function (self, Type) {
  var prototype = isObject(self) && isEmpty(self) ? Object.getPrototypeOf(self) : null;
  if (prototype === Type.prototype) return Type;
  // Reflect.construct may give any prototype, but the object then has no hidden keys either.
  var mayBeNew = prototype && prototype !== Object.prototype
    && (isPrototypeOf.call(Type.prototype, self) || !Object.getOwnPropertyNames(self).length);
  if (!mayBeNew) {
    throw new TypeError('Class constructor ' + Type.name + " cannot be invoked without 'new'");
  }
  var Target = prototype.constructor;
  if (typeof Target !== 'function' || Target.prototype !== prototype) {
    Target = function () {};
    Target.prototype = prototype;
  }
  return Target;
};

/** `super(...args)`. */
$jscomp.superCall = function (Type, args, Target) {
  var Parent = $jscomp.prototypeOf(Type);
  if (construct) return construct(Parent, args, Target);
  if (/\[native code]/.test(Function.prototype.toString.call(Parent))) {
    return $jscomp.setPrototype($jscomp.create(Parent, $jscomp.rest(args, 0)), Target.prototype);
  }
  var self = Object.create(Target.prototype);
  var result = $jscomp.apply(Parent, self, args);
  return isObject(result) ? result : self;
};

/** What `super()` made, unless `this` has a value already. */
$jscomp.bindThis = function (made, self) {
  if (self !== undefined) throw new ReferenceError('Super constructor may only be called once');
  return made;
};

/** `this`, where `super()` may not have run. */
$jscomp.bound = function (self) {
  if (self === undefined) throw new ReferenceError("Must call super constructor before using 'this'");
  return self;
};

/** What `new` gives when the constructor of a derived class returns `result`. */
$jscomp.constructed = function (result, self) {
  if (isObject(result)) return result;
  if (result !== undefined) throw new TypeError('Derived constructors may only return object or undefined');
  return $jscomp.bound(self);
};
