// Runs an included script, which hands over an accessor for each of its top-level names.
(function (root, body) {
  var copies = [];
  body.call(root, function (name, get, set) {
    var before = root[name];
    try {
      Object.defineProperty(root, name, {get: get, set: set, enumerable: true, configurable: true});
    } catch (fixed) {
      copies.push(function () { root[name] = get(); });
    }
    return before;
  });
  copies.forEach(function (copy) { copy(); });
});
