// Teaches the loader import() of a request that the build could not see. What is not in the bundle
// goes to the host's own import() if it is a URL, or if `always` is set, and else to `require`.
(function (define, view, hostImport, always) {
  define.later = function (request, nodeInterop, find, require) {
    if (typeof request === 'number' && find(request)) return require(request);
    return new Promise(function (resolve) {
      resolve(String(request));
    }).then(function (name) {
      var target = find(name);
      if (target && target.extras.later) return target.extras.later();
      if (!target && (always || /^(\/\/|(?!node:)[a-z][a-z\d+.-]+:)/i.test(name))) return hostImport(name);
      return view(require(name), nodeInterop);
    });
  };
});
