// Fetches the files that a chunk needs side by side, and gives a promise that its stylesheets apply.
// `paths` are relative to `base`. Many files have a copy of this, so its state is on the links.
(function (base, paths) {
  if (typeof document === 'undefined') return Promise.resolve();
  var links = {};
  document.querySelectorAll('link[rel~=stylesheet],link[rel=modulepreload]').forEach(function (link) {
    links[link.href.split('?')[0]] = link;
    try {
      for (var i = 0, rules = link.sheet.cssRules; rules[i].href; i++) links[new URL(rules[i].href, link.href)] = link;
    } catch (error) {
      // It has no more imports, or comes from an origin that hides them.
    }
  });
  return Promise.all(paths.map(function (path) {
    var url = new URL(path, base).href;
    var link = links[url];
    if (!link) {
      var style = /\.css$/.test(path);
      var nonced = document.querySelector('[nonce]');
      link = document.createElement('link');
      link.rel = style ? 'stylesheet' : 'modulepreload';
      link.href = url;
      if (nonced) link.nonce = nonced.nonce;
      link.applied = style && new Promise(function (resolve, reject) {
        link.onload = resolve;
        link.onerror = function () {
          link.remove();
          reject(new Error('Cannot load ' + url));
        };
      });
      document.head.appendChild(link);
    }
    return link.applied;
  }));
});
