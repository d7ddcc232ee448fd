// Teaches the loader the requests that the build could not see: the id that require.resolve gave, or
// the path of an additional dependency. `paths` holds the loader for every spelling of those paths.
(function (define, paths) {
  function normalize(path) {
    var parts = [];
    path.split('/').forEach(function (part) {
      if (part === '..' && parts.length && parts[parts.length - 1] !== '..') parts.pop();
      else if (part && part !== '.') parts.push(part);
    });
    return '/' + parts.join('/');
  }

  define.find = function (request, fromId) {
    if (request in define.byId) return define.byId[request];
    var path = normalize(/^\.\.?(\/|$)/.test(request) ? fromId + '/../' + request : request);
    return paths[/(^|\/)\.{0,2}$/.test(request) ? normalize(path + '/index') : path];
  };
});
