// Runs the ES module at `path` in a classic worker. Events that come while it loads are held back.
(function (path) {
  var types = ['message', 'connect'];
  var early = [];
  function hold(event) {
    event.stopImmediatePropagation();
    early.push(new self.MessageEvent(event.type, {data: event.data, ports: event.ports, source: event.source}));
  }
  types.forEach(function (type) { self.addEventListener(type, hold); });
  import(path).then(function () {
    types.forEach(function (type) { self.removeEventListener(type, hold); });
    early.forEach(function (event) { self.dispatchEvent(event); });
  }, function (error) {
    self.setTimeout(function () { throw error; });
  });
});
