'use strict';

var errors = require('./errors.js');

// Calls `listener` with an AbortError when the signal of `options`, if any, is aborted, and returns
// what stops listening. Throws that error if the signal is aborted already.
module.exports = function (options, listener) {
  var signal = options ? options.signal : undefined;
  if (signal === undefined) return function () {};
  if (!('aborted' in Object(signal))) throw errors.invalidType('options.signal', 'an instance of AbortSignal', signal);
  if (signal.aborted) throw errors.aborted(signal.reason);
  function abort() {
    listener(errors.aborted(signal.reason));
  }
  signal.addEventListener('abort', abort);
  return function () {
    signal.removeEventListener('abort', abort);
  };
};
