// The namespace object of an ES module, from a getter for each export. One that is `open` has names
// still to come from stars.js.
(function (getters, open) {
  var namespace = Object.create(null);
  Object.keys(getters).forEach(function (name) {
    Object.defineProperty(namespace, name, {get: getters[name], enumerable: true, configurable: open});
  });
  if (!getters.__esModule) Object.defineProperty(namespace, '__esModule', {value: true});
  if (typeof Symbol === 'function' && Symbol.toStringTag) {
    Object.defineProperty(namespace, Symbol.toStringTag, {value: 'Module'});
  }
  return open ? namespace : Object.seal(namespace);
});
