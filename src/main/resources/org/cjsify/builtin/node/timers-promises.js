'use strict';

var immediate = require('./immediate.js');

function abortError(signal) {
  var error = new Error('The operation was aborted');
  error.name = 'AbortError';
  error.code = 'ABORT_ERR';
  error.cause = signal.reason;
  return error;
}

function wait(start, cancel, delay, value, options) {
  var signal = options && options.signal;
  return new Promise(function (resolve, reject) {
    if (signal && signal.aborted) throw abortError(signal);
    var handle = start(function () {
      if (signal) signal.removeEventListener('abort', abort);
      resolve(value);
    }, delay);
    function abort() {
      cancel(handle);
      reject(abortError(signal));
    }
    if (signal) signal.addEventListener('abort', abort);
  });
}

exports.setTimeout = function (delay, value, options) {
  return wait(setTimeout, clearTimeout, delay, value, options);
};

exports.setImmediate = function (value, options) {
  return wait(immediate.setImmediate, immediate.clearImmediate, 0, value, options);
};
