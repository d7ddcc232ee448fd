// Fetches the files that a chunk needs side by side, and gives a promise that its stylesheets apply.
// `paths` are relative to `base`.
(function preload(base, paths) {
  var asked = preload.asked || (preload.asked = {});
  return Promise.all(typeof document === 'undefined' ? [] : paths.map(function (path) {
    var url = new URL(path, base).href;
    var style = /\.css$/.test(path);
    var onPage = Array.prototype.some.call(document.querySelectorAll('link[href]'), function (link) {
      return link.href === url && (!style || link.rel === 'stylesheet');
    });
    if (!asked[url] && !onPage) {
      asked[url] = new Promise(function (resolve, reject) {
        var link = document.createElement('link');
        link.rel = style ? 'stylesheet' : 'modulepreload';
        link.href = url;
        link.onload = resolve;
        link.onerror = function () {
          delete asked[url];
          link.remove();
          reject(new Error('Cannot load ' + url));
        };
        document.head.appendChild(link);
        if (!style) resolve();
      });
    }
    return asked[url];
  }));
});
