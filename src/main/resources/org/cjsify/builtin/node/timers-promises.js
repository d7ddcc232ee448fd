'use strict';

var onAbort = require('./abort-listener.js');
var asyncIterator = require('./async-iterator.js');
var immediate = require('./immediate.js');

function wait(start, cancel, delay, value, options) {
  return new Promise(function (resolve, reject) {
    var stopListening = onAbort(options, function (error) {
      cancel(handle);
      reject(error);
    });
    var handle = start(function () {
      stopListening();
      resolve(value);
    }, delay);
  });
}

exports.setTimeout = function (delay, value, options) {
  return wait(setTimeout, clearTimeout, delay, value, options);
};

exports.setImmediate = function (value, options) {
  return wait(immediate.setImmediate, immediate.clearImmediate, 0, value, options);
};

exports.setInterval = function (delay, value, options) {
  return asyncIterator(function (push, end) {
    var stopListening;
    try {
      stopListening = onAbort(options, end);
    } catch (error) {
      return end(error);
    }
    var handle = setInterval(push.bind(null, value), delay);
    return function () {
      stopListening();
      clearInterval(handle);
    };
  });
};

exports.scheduler = {
  wait: function (delay, options) {
    return exports.setTimeout(delay, undefined, options);
  },
  yield: function () {
    return exports.setImmediate();
  },
};
