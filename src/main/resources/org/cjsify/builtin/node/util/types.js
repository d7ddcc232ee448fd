'use strict';

// Where a built-in method works only on the real thing, calling it is the test: a prototype or a
// `Symbol.toStringTag` can be forged. The rest go by the tag.

function tagOf(value) {
  return Object.prototype.toString.call(value).slice(8, -1);
}

function isObject(value) {
  return value !== null && typeof value === 'object';
}

function branded(type, member) {
  var descriptor = global[type] && Object.getOwnPropertyDescriptor(global[type].prototype, member);
  var method = descriptor && (descriptor.get || descriptor.value);
  return function (value) {
    // Exceptions are slow, so plain objects and arrays, the usual values, do not get that far.
    if (!method || !isObject(value) || Array.isArray(value)) return false;
    if (Object.getPrototypeOf(value) === Object.prototype) return false;
    try {
      method.call(value);
      return true;
    } catch (another) {
      return false;
    }
  };
}

function tagged(pattern) {
  return function (value) {
    return pattern.test(tagOf(value));
  };
}

function anyOf(names) {
  return function (value) {
    return names.some(function (name) {
      return exports[name](value);
    });
  };
}

exports.isArrayBuffer = branded('ArrayBuffer', 'byteLength');
exports.isSharedArrayBuffer = branded('SharedArrayBuffer', 'byteLength');
exports.isAnyArrayBuffer = anyOf(['isArrayBuffer', 'isSharedArrayBuffer']);
exports.isDataView = branded('DataView', 'buffer');
exports.isDate = branded('Date', 'getTime');
exports.isMap = branded('Map', 'has');
exports.isSet = branded('Set', 'has');
exports.isWeakMap = branded('WeakMap', 'has');
exports.isWeakSet = branded('WeakSet', 'has');
exports.isCryptoKey = branded('CryptoKey', 'type');

var boxed = ['BigInt', 'Boolean', 'Number', 'String', 'Symbol'].map(function (type) {
  exports['is' + type + 'Object'] = branded(type, 'valueOf');
  return 'is' + type + 'Object';
});
exports.isBoxedPrimitive = anyOf(boxed);

exports.isArgumentsObject = tagged(/^Arguments$/);
exports.isAsyncFunction = tagged(/^Async(Generator)?Function$/);
exports.isGeneratorFunction = tagged(/^(Async)?GeneratorFunction$/);
exports.isGeneratorObject = tagged(/^(Async)?Generator$/);
exports.isKeyObject = tagged(/^KeyObject$/);
exports.isMapIterator = tagged(/^Map Iterator$/);
exports.isModuleNamespaceObject = tagged(/^Module$/);
exports.isPromise = tagged(/^Promise$/);
exports.isRegExp = tagged(/^RegExp$/);
exports.isSetIterator = tagged(/^Set Iterator$/);

exports.isNativeError = function (value) {
  var tag = tagOf(value);
  return tag === 'Error' || (tag !== 'Object' && tag !== 'DOMException' && value instanceof Error);
};

exports.isArrayBufferView = function (value) {
  return ArrayBuffer.isView(value);
};

exports.isTypedArray = function (value) {
  return ArrayBuffer.isView(value) && 'BYTES_PER_ELEMENT' in value;
};

'BigInt64 BigUint64 Float32 Float64 Int8 Int16 Int32 Uint8 Uint8Clamped Uint16 Uint32'.split(' ').forEach(function (type) {
  exports['is' + type + 'Array'] = function (value) {
    return ArrayBuffer.isView(value) && tagOf(value) === type + 'Array';
  };
});

// Only native code makes an external value.
exports.isExternal = function () {
  return false;
};
