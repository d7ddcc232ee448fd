// Completes a namespace with what `export *` takes from CommonJS modules and externals, and puts all
// its names in order. `sources` are their exports.
(function (namespace, sources) {
  var getters = Object.create(null);
  Object.keys(namespace).forEach(function (name) {
    getters[name] = Object.getOwnPropertyDescriptor(namespace, name).get;
    delete namespace[name];
  });
  sources.forEach(function (source) {
    var names = typeof source === 'function' ? Object.keys : Object.getOwnPropertyNames;
    (Object(source) === source && !Array.isArray(source) ? names(source) : []).forEach(function (name) {
      if (name === 'default' || name in getters || name in namespace) return;
      getters[name] = function () { return source[name]; };
    });
  });
  Object.keys(getters).sort().forEach(function (name) {
    Object.defineProperty(namespace, name, {get: getters[name], enumerable: true});
  });
  Object.seal(namespace);
});
