// The CommonJS loader. Like every file of this folder it is one ES5 function that names nothing
// outside itself but the language's globals, and it ships from its first parenthesis on.
//
// It gives a function that turns the definitions of one file into loaders: calling one runs its
// module, once, and gives the exports. A definition is [function, targets, id, specifiers, extras],
// less any unused tail, or else a function that is a loader already. A request is an index into the
// targets, or one of the specifiers. A target is the index of a definition; a negative one says how
// far that is past the highest so far, from the module's own on, which compresses better.
(function (hostRequire, hostModule) {
  var cache = Object.create(null);
  var count = 0;
  var main;

  function missing(name) {
    var error = new Error("Cannot find module '" + name + "'");
    error.code = 'MODULE_NOT_FOUND';
    throw error;
  }

  function loaderOf(definition, loaders) {
    var id = definition[2] || '/' + count++;
    var latest = loaders.length;
    var targets = (definition[1] || []).map(function (target) { return target < 0 ? (latest -= target) : target; });
    var prepared;

    function find(request) {
      var at = typeof request === 'number' ? request : (definition[3] || []).indexOf(request);
      return loaders[targets[at]] || (define.find && define.find(String(request), id));
    }

    // What the module's code will be given, which an ES module needs before it runs.
    function prepare() {
      if (prepared) return prepared;
      var module = {id: id, filename: id, exports: {}, loaded: false, parent: null, children: [], require: require};
      function require(request) {
        var target = find(request);
        return target ? target(module) : hostRequire ? hostRequire(request) : missing(request);
      }
      require.resolve = function (request) {
        var target = find(request);
        if (target) return target.extras.resolve ? target.extras.resolve() : target.id;
        return hostModule ? hostRequire.resolve(request) : missing(request);
      };
      require.cache = cache;
      require.main = main;
      // import() of a constant is a request whose loader gives a promise. A computed one is `i`, or
      // `n` where the default export of CommonJS is as in Node.
      var later = require.bind(null);
      later.i = function (request) { return define.later(request, false, find, require); };
      later.n = function (request) { return define.later(request, true, find, require); };
      return (prepared = {module: module, require: require, later: later});
    }

    function load(parent) {
      var module = cache[id];
      var children = parent ? parent.children : [];
      if (module) {
        if (children.indexOf(module) < 0) children.push(module);
        return module.exports;
      }
      var own = prepare();
      var done = false;
      module = cache[id] = own.module;
      if (parent) module.parent = parent;
      children.push(module);
      prepared = null;
      try {
        definition[0].call(module.exports, own.require, module, module.exports, own.later);
        done = module.loaded = true;
      } finally {
        if (!done) {
          delete cache[id];
          children.splice(children.indexOf(module), 1);
        }
      }
      return module.exports;
    }

    load.id = id;
    load.extras = definition[4] || {};
    load.prepare = prepare;
    // Makes it stand for the bundle, which Node ran as its main script or was asked to require.
    load.enter = function (isMain) {
      var own = prepare();
      if (isMain) main = own.require.main = own.module;
      else if (hostModule) own.module.parent = hostModule.parent;
    };
    return (define.byId[id] = load);
  }

  function define(definitions) {
    var loaders = [];
    definitions.forEach(function (definition) {
      loaders.push(typeof definition === 'function' ? definition : loaderOf(definition, loaders));
    });
    return loaders;
  }

  define.byId = Object.create(null);
  return define;
});
