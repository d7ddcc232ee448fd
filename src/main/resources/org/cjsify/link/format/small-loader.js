// The loader for modules that only call `require` and set exports. See loader.js.
(function (definitions) {
  var loaders = definitions.map(function (definition, latest) {
    var targets = (definition[1] || []).map(function (target) { return target < 0 ? (latest -= target) : target; });
    var module;
    function require(request) {
      return loaders[targets[request]]();
    }
    return typeof definition === 'function' ? definition : function () {
      if (!module) {
        var done;
        module = {exports: {}};
        try {
          definition[0].call(module.exports, require, module, module.exports, require);
          done = module;
        } finally {
          module = done;
        }
      }
      return module.exports;
    };
  });
  return loaders;
});
