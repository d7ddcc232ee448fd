'use strict';

// An async iterator over values that arrive whether or not anyone waits for them.
// `start(push, end)` begins the flow and returns what stops it. `end` takes an error, or nothing.
module.exports = function (start) {
  var values = [];
  var waiting = [];
  var failure = null;
  var ended = false;
  var stop = null;

  function serve() {
    while (waiting.length && (values.length || ended)) {
      var reader = waiting.shift();
      if (values.length) {
        reader.resolve({ value: values.shift(), done: false });
      } else if (failure) {
        reader.reject(failure);
        failure = null;
      } else {
        reader.resolve({ value: undefined, done: true });
      }
    }
  }

  function push(value) {
    values.push(value);
    serve();
  }

  function end(error) {
    if (ended) return;
    ended = true;
    failure = error;
    if (stop) stop();
    serve();
  }

  var iterator = {
    next: function () {
      return new Promise(function (resolve, reject) {
        waiting.push({ resolve: resolve, reject: reject });
        serve();
      });
    },
    return: function () {
      end();
      return Promise.resolve({ value: undefined, done: true });
    },
    throw: end,
  };
  iterator[Symbol.asyncIterator] = function () {
    return iterator;
  };
  stop = start(push, end);
  return iterator;
};
