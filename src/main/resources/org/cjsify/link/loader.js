// The module loader and the UMD wrapper, which every bundle holds. The other files of this folder
// are added only to bundles that need them. Each is one ES5 function, and ships from its first
// parenthesis on.
//
// A definition is [function, targets, id, specifiers, linkage], less any unused tail. A request is
// an index into the targets, or one of the specifiers. A target is the index of a definition, or
// the name of a module that is missing.
(function (defineAll, bundle) {
  var root = typeof globalThis === 'object' ? globalThis : typeof self === 'object' ? self : this;
  var host = typeof module === 'object' && module && module.exports ? module : null;
  var amd = !host && typeof define === 'function' && define.amd;
  var hostRequire = !amd && typeof require === 'function' && require;
  var services = {root: root};
  var definitions = defineAll(services);
  var cache = Object.create(null);
  var prepared = [];
  var main;
  var loader = {
    root: root, bundle: bundle, definitions: definitions, services: services,
    inCommonJs: !!host, hostRequire: hostRequire,
    idOf: idOf, prepare: prepare, load: load, missing: missing
  };

  function idOf(index) {
    return definitions[index][2] || '/' + index;
  }

  function missing(name) {
    var error = new Error("Cannot find module '" + name + "'");
    error.code = 'MODULE_NOT_FOUND';
    throw error;
  }

  function prepare(index) {
    if (prepared[index]) return prepared[index];
    var definition = definitions[index];
    var module = {id: idOf(index), exports: {}, loaded: false, parent: null, children: [], require: require};
    function find(request) {
      var at = typeof request === 'number' ? request : (definition[3] || []).indexOf(request);
      var target = (definition[1] || [])[at];
      if (typeof target === 'string') missing(target);
      return target === undefined && loader.find ? loader.find(String(request), module.id) : target;
    }
    function require(request) {
      var target = find(request);
      if (target !== undefined) return load(target, module).exports;
      return hostRequire ? hostRequire(request) : missing(request);
    }
    require.resolve = function (request) {
      var target = find(request);
      return target === undefined ? missing(request) : idOf(target);
    };
    require.cache = cache;
    require.main = main;
    if (bundle.own && index === 0) module = host;
    return (prepared[index] = {module: module, require: require, find: find, linkage: definition[4]});
  }

  function load(index, parent) {
    var id = idOf(index);
    var module = cache[id];
    var children = parent ? parent.children : [];
    if (module) {
      if (children.indexOf(module) < 0) children.push(module);
      return module;
    }
    var record = prepare(index);
    var done = false;
    module = cache[id] = record.module;
    if (parent) module.parent = parent;
    children.push(module);
    try {
      if (record.linkage) {
        loader.evaluate(index);
      } else {
        prepared[index] = null;
        definitions[index][0].call(module.exports, record.require, module, module.exports, loader.tools && loader.tools(record));
      }
      done = module.loaded = true;
    } finally {
      if (!done) {
        delete cache[id];
        children.splice(children.indexOf(module), 1);
      }
    }
    if (loader.loaded) loader.loaded(index, module);
    return module;
  }

  function start() {
    var entries = bundle.entries;
    var last;
    loader.supplied = amd && arguments;
    if (bundle.main && host && hostRequire.main === host) {
      last = prepare(entries[entries.length - 1]);
      main = last.require.main = last.module;
    } else if (bundle.main && host && !bundle.own) {
      prepare(entries[entries.length - 1]).module.parent = host.parent;
    }
    for (var i = 0; i < entries.length; i++) last = load(entries[i]);
    return last && last.exports;
  }

  bundle.parts.forEach(function (install) { install(loader); });
  if (host) {
    host.exports = start();
  } else if (amd) {
    define.apply(root, (bundle.amdId ? [bundle.amdId] : []).concat([bundle.externals || [], start]));
  } else {
    var exported = start();
    (bundle.globals || []).forEach(function (keys, at) {
      var declared = bundle.owners && bundle.owners()[at];
      var owner = declared || root;
      for (var i = declared ? 1 : 0; i < keys.length - 1; i++) owner = owner[keys[i]] || (owner[keys[i]] = {});
      owner[keys[i]] = exported;
    });
  }
});
