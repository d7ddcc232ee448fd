// What the programs beside this share. Each prints a line for each function that it shows.
var shown = Promise.resolve();

function show(run) {
  shown = shown.then(run).then(JSON.stringify, function (error) {
    return 'throws ' + error.name;
  }).then(console.log);
}

/** An endless iterable that notes each call in `log`. */
function counting(log) {
  var n = 0;
  var iterator = {
    next: function () { log.push('next'); return {value: n++, done: false}; },
    return: function () { log.push('return'); return {}; },
  };
  iterator[Symbol.iterator] = function () { return iterator; };
  return iterator;
}
