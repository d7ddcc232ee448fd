// What the host supplies, and the globals of included scripts. The definitions that the linker
// writes for them reach these functions through `services`.
(function (loader) {
  var root = loader.root;
  var host = loader.services;
  var copies = [];

  host.global = function (name) {
    if (name in root) return root[name];
    var value = root;
    name.split('.').forEach(function (key) { value = value === undefined || value === null ? undefined : value[key]; });
    return value === undefined ? loader.missing(name) : value;
  };

  host.require = function (name) {
    var hostRequire = loader.hostRequire;
    return hostRequire ? hostRequire(name) : loader.missing(name);
  };

  host.external = function (name, global) {
    if (loader.supplied) return loader.supplied[loader.bundle.externals.indexOf(name)];
    return loader.inCommonJs ? host.require(name) : host.global(global);
  };

  host.script = function (body) {
    body.call(root, function (name, get, set) {
      var before = root[name];
      try {
        Object.defineProperty(root, name, {get: get, set: set, enumerable: true, configurable: true});
      } catch (fixed) {
        copies.push(function () { root[name] = get(); });
      }
      return before;
    });
    while (copies.length) copies.shift()();
  };
});
