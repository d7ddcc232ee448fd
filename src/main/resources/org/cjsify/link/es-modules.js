// ES modules and import(). An ES module is a generator that takes the namespaces of its imports,
// yields its getters, and runs when it is resumed. A whole graph is linked before any of it runs,
// so that functions can be called across a cycle.
//
// Its linkage is [number of imports, Node's interop, has CommonJS exports, requests of its
// `export *`, names that those disagree on, re-exports]. A re-export is [name, request, name there],
// without the last for a whole namespace. CommonJS is imported through a view of its exports.
(function (loader) {
  var definitions = loader.definitions;
  var data = loader.bundle.data || [];
  var instances = [];
  var views = [];

  function expose(namespace, name, get) {
    Object.defineProperty(namespace, name, {get: get, enumerable: true, configurable: true});
  }

  // Names from CommonJS arrive late, so they are put in order when the last has come.
  function complete(namespace) {
    Object.keys(namespace).sort().forEach(function (name) {
      var get = Object.getOwnPropertyDescriptor(namespace, name).get;
      delete namespace[name];
      expose(namespace, name, get);
    });
    Object.seal(namespace);
  }

  function isEsModule(index) {
    var linkage = typeof index === 'number' && definitions[index][4];
    return linkage && !linkage[2];
  }

  function view(index, nodeInterop) {
    var pair = views[index] || (views[index] = {module: {exports: {}}});
    var key = nodeInterop || data.indexOf(index) >= 0 ? 1 : 0;
    if (!pair[key]) {
      expose((pair[key] = Object.create(null)), 'default', function () {
        var value = pair.module.exports;
        return !key && value && value.__esModule ? value['default'] : value;
      });
    }
    return pair[key];
  }

  loader.loaded = function (index, module) {
    var pair = views[index];
    if (!pair) return;
    var value = module.exports;
    pair.module = module;
    [pair[0], pair[1]].forEach(function (namespace) {
      if (!namespace || !Object.isExtensible(namespace)) return;
      if (Object(value) === value) {
        if (Object.setPrototypeOf) Object.setPrototypeOf(namespace, value);
        (Array.isArray(value) ? [] : Object.keys(value)).forEach(function (name) {
          if (Object.getOwnPropertyDescriptor(namespace, name)) return;
          expose(namespace, name, function () { return pair.module.exports[name]; });
        });
      }
      if (module.loaded) complete(namespace);
    });
  };

  function instance(index, queue) {
    if (!instances[index]) {
      var record = loader.prepare(index);
      var namespace = Object.create(null);
      if (isEsModule(index)) record.module.exports = namespace;
      queue.push((instances[index] = {record: record, definition: definitions[index], namespace: namespace}));
    }
    return instances[index];
  }

  function namespaceOf(target, nodeInterop, queue) {
    if (isEsModule(target)) return instance(target, queue).namespace;
    return typeof target === 'number' ? view(target, nodeInterop) : {};
  }

  function gather(owner, from, getters, seen) {
    var linkage = from.definition[4];
    Object.keys(from.getters).forEach(function (name) {
      if (!(name in getters) && (from === owner || name !== 'default')) getters[name] = from.getters[name];
    });
    (linkage[3] || []).forEach(function (request) {
      var target = from.definition[1][request];
      if (seen[target] || typeof target !== 'number') return;
      seen[target] = true;
      if (isEsModule(target)) gather(owner, instances[target], getters, seen);
      else owner.late.push(view(target, true));
    });
  }

  function passOn(getters, values, reexport) {
    var from = values[reexport[1] + 1];
    var name = reexport[2];
    Object.defineProperty(getters, reexport[0], {
      value: function () { return name === undefined ? from : from[name]; },
      enumerable: true
    });
  }

  function link(index) {
    var queue = [];
    var first = instance(index, queue);
    for (var i = 0; i < queue.length; i++) {
      var each = queue[i];
      var linkage = each.definition[4];
      var values = [loader.tools(each.record)];
      for (var k = 0; k < linkage[0]; k++) values.push(namespaceOf(each.definition[1][k], linkage[1], queue));
      each.body = each.definition[0].apply(undefined, values);
      each.getters = each.body.next().value || {};
      (linkage[5] || []).forEach(passOn.bind(null, each.getters, values));
    }
    queue.forEach(function (owner) {
      var getters = Object.create(null);
      owner.late = [];
      gather(owner, owner, getters, Object.create(null));
      (owner.definition[4][4] || []).forEach(function (name) { delete getters[name]; });
      Object.keys(getters).sort().forEach(function (name) { expose(owner.namespace, name, getters[name]); });
      if (!getters.__esModule) Object.defineProperty(owner.namespace, '__esModule', {value: true});
      if (typeof Symbol === 'function' && Symbol.toStringTag) {
        Object.defineProperty(owner.namespace, Symbol.toStringTag, {value: 'Module'});
      }
      if (!owner.late.length) Object.seal(owner.namespace);
    });
    return first;
  }

  function copyLateExports(owner) {
    owner.late.forEach(function (from) {
      Object.keys(from).forEach(function (name) {
        if (name === 'default' || name in owner.namespace) return;
        expose(owner.namespace, name, function () { return from[name]; });
      });
    });
  }

  function run(target, record) {
    var module = loader.load(target, record.module);
    loader.loaded(target, module);
  }

  loader.evaluate = function (index) {
    var own = link(index);
    if (own.failed) throw own.error;
    if (own.started) return;
    own.started = true;
    try {
      for (var k = 0; k < own.definition[4][0]; k++) {
        run(own.record.find(k), own.record);
        copyLateExports(own);
      }
      if (own.late.length) complete(own.namespace);
      own.body.next();
    } catch (error) {
      own.failed = true;
      own.error = error;
      throw error;
    }
  };

  function importLater(record, request, nodeInterop) {
    return Promise.resolve().then(function () {
      var target = record.find(request);
      if (target === undefined) {
        target = definitions.push([function (require, module) { module.exports = record.require(request); }]) - 1;
      }
      var namespace = isEsModule(target) ? link(target).namespace : view(target, nodeInterop);
      run(target, record);
      return namespace;
    });
  }

  loader.tools = function (record) {
    return {
      r: record.require,
      m: record.module,
      d: function (nameless) { Object.defineProperty(nameless, 'name', {value: 'default'}); },
      i: function (request) { return importLater(record, request, false); },
      n: function (request) { return importLater(record, request, true); }
    };
  };
});
