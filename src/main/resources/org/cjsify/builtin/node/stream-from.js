'use strict';

function iteratorOf(source) {
  // Node makes one chunk of these, though they are iterable.
  var iterable = typeof source === 'string' || Buffer.isBuffer(source) ? [source] : Object(source);
  var method = iterable[Symbol.asyncIterator] || iterable[Symbol.iterator];
  if (!method) throw new TypeError('The source of Readable.from must be iterable');
  return method.call(iterable);
}

module.exports = function from(Readable, source, options) {
  var iterator = iteratorOf(source);
  var readable = new Readable(Object.assign({ objectMode: true }, options));

  function next() {
    return iterator.next();
  }

  function pushStep(step) {
    if (step.done) return readable.push(null);
    return Promise.resolve(step.value).then(function (value) {
      if (value === null) throw new TypeError('A stream cannot carry null');
      readable.push(value);
    });
  }

  readable._read = function () {
    Promise.resolve().then(next).then(pushStep).catch(readable.destroy.bind(readable));
  };

  readable._destroy = function (error, done) {
    new Promise(function (resolve) {
      resolve(iterator.return && iterator.return());
    }).then(done.bind(null, error), done);
  };

  return readable;
};
