// Requests that the build could not see: the id that require.resolve gave, or the path of an
// additional dependency. `bundle.paths` holds every spelling of those paths.
(function (loader) {
  var paths = loader.bundle.paths || {};
  var ids;

  function normalize(path) {
    var parts = [];
    path.split('/').forEach(function (part) {
      if (part === '..' && parts.length && parts[parts.length - 1] !== '..') parts.pop();
      else if (part && part !== '.') parts.push(part);
    });
    return '/' + parts.join('/');
  }

  loader.find = function (request, fromId) {
    if (!ids) {
      ids = Object.create(null);
      loader.definitions.forEach(function (definition, index) { ids[loader.idOf(index)] = index; });
    }
    if (request in ids) return ids[request];
    var path = normalize(/^\.\.?(\/|$)/.test(request) ? fromId + '/../' + request : request);
    return paths[/(^|\/)\.{0,2}$/.test(request) ? normalize(path + '/index') : path];
  };
});
