// The namespace object of a module that is no ES module, which shows the keys of its exports. What
// those inherit or hide can be read too, but for a `then`, which would make a promise of it.
(function (value, nodeInterop) {
  var namespace = Object.create(null);
  function expose(name, enumerable) {
    if (name in namespace) return;
    Object.defineProperty(namespace, name, {
      enumerable: enumerable,
      get: function () {
        return name !== 'default' || (!nodeInterop && value && value.__esModule) ? value[name] : value;
      }
    });
  }
  var keyed = Object(value) === value && !Array.isArray(value);
  (keyed ? Object.keys(value) : []).concat('default').sort().forEach(function (name) { expose(name, true); });
  for (var owner = keyed && value; owner && (owner === value || Object.getPrototypeOf(owner)); owner = Object.getPrototypeOf(owner)) {
    Object.getOwnPropertyNames(owner).forEach(function (name) {
      if (name !== 'then') expose(name, false);
    });
  }
  if (typeof Symbol === 'function' && Symbol.toStringTag) {
    Object.defineProperty(namespace, Symbol.toStringTag, {value: 'Module'});
  }
  return Object.seal(namespace);
});
