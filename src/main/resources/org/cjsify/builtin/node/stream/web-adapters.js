'use strict';

// `toWeb` and `fromWeb`, between Node's streams and the page's.

var Stream = require('stream');
var errors = require('../errors.js');

function check(name, wanted, value, member) {
  if (!value || !value[member]) throw errors.invalidType(name, 'an instance of ' + wanted, value);
}

function ignore() {}

// A web stream takes a close that came too early for an abort.
function reasonOf(error) {
  return error.code === 'ERR_STREAM_PREMATURE_CLOSE' ? errors.aborted(error) : error;
}

function byteLengthOf(chunk) {
  return chunk.byteLength === undefined ? chunk.length : chunk.byteLength;
}

function strategyOf(objectMode, highWaterMark) {
  return objectMode ? { highWaterMark: highWaterMark } : { highWaterMark: highWaterMark, size: byteLengthOf };
}

Stream.Readable.toWeb = function (readable, options) {
  check('streamReadable', 'stream.Readable', readable, '_readableState');
  var objectMode = readable.readableObjectMode;
  var cancelled = false;
  var source = {
    start: function (controller) {
      if (!Stream.isReadable(readable)) return controller.close();
      readable.pause().on('error', ignore);
      readable.on('data', function (chunk) {
        if (cancelled) return;
        controller.enqueue(Buffer.isBuffer(chunk) && !objectMode ? new Uint8Array(chunk) : chunk);
        if (controller.desiredSize <= 0) readable.pause();
      });
      Stream.finished(readable, { writable: false }, function (error) {
        if (error) controller.error(reasonOf(error));
        else if (!cancelled) controller.close();
      });
    },
    pull: function () {
      readable.resume();
    },
    cancel: function (reason) {
      cancelled = true;
      Stream.destroy(readable, reason);
    },
  };
  return new ReadableStream(source, (options && options.strategy) || strategyOf(objectMode, readable.readableHighWaterMark));
};

Stream.Writable.toWeb = function (writable) {
  check('streamWritable', 'stream.Writable', writable, '_writableState');
  var finished = Stream.promises.finished(writable, { readable: false }).catch(function (error) {
    throw reasonOf(error);
  });
  var sink = {
    start: function (controller) {
      writable.on('error', ignore);
      finished.catch(controller.error.bind(controller));
    },
    write: function (chunk) {
      if (writable.write(chunk)) return undefined;
      return new Promise(function (resolve, reject) {
        writable.once('drain', resolve);
        finished.then(resolve, reject);
      });
    },
    close: function () {
      if (!writable.writableEnded) writable.end();
      return finished;
    },
    abort: function (reason) {
      Stream.destroy(writable, reason);
    },
  };
  return new WritableStream(sink, { highWaterMark: writable.writableHighWaterMark });
};

Stream.Duplex.toWeb = function (duplex) {
  return { readable: Stream.Readable.toWeb(duplex), writable: Stream.Writable.toWeb(duplex) };
};

// Calls `done` outside the promise, so that what it throws is reported as any other exception.
function callBack(promise, done) {
  promise.then(
    function () {
      process.nextTick(done);
    },
    function (error) {
      process.nextTick(done, error || errors.aborted());
    }
  );
}

// Makes a Node stream read from a web stream. Returns what releases that, given an error or null.
function readFrom(web, stream) {
  check('readableStream', 'ReadableStream', web, 'getReader');
  var reader = web.getReader();
  function fail(error) {
    Stream.destroy(stream, error);
  }
  reader.closed.catch(fail);
  stream._read = function () {
    reader.read().then(function (step) {
      stream.push(step.done ? null : step.value);
    }, fail);
  };
  return function (error) {
    return reader.cancel(error).catch(ignore);
  };
}

// Makes a Node stream write to a web stream. Returns what releases that, given an error or null.
function writeTo(web, stream) {
  check('writableStream', 'WritableStream', web, 'getWriter');
  var writer = web.getWriter();
  writer.closed.catch(function (error) {
    Stream.destroy(stream, error);
  });
  stream._write = function (chunk, encoding, done) {
    callBack(writer.write(chunk), done);
  };
  stream._final = function (done) {
    callBack(writer.close(), done);
  };
  return function (error) {
    return (error ? writer.abort(error) : writer.close()).catch(ignore);
  };
}

function releasingOnDestroy(stream, releases) {
  stream._destroy = function (error, done) {
    var released = releases.map(function (release) {
      return release(error);
    });
    callBack(Promise.all(released), done.bind(null, error));
  };
  return stream;
}

Stream.Readable.fromWeb = function (web, options) {
  var readable = new Stream.Readable(options);
  return releasingOnDestroy(readable, [readFrom(web, readable)]);
};

Stream.Writable.fromWeb = function (web, options) {
  var writable = new Stream.Writable(options);
  return releasingOnDestroy(writable, [writeTo(web, writable)]);
};

Stream.Duplex.fromWeb = function (pair, options) {
  var duplex = new Stream.Duplex(Object.assign({ allowHalfOpen: false }, options));
  return releasingOnDestroy(duplex, [readFrom(pair.readable, duplex), writeTo(pair.writable, duplex)]);
};
