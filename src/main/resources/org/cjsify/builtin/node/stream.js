'use strict';

// Puts readable-stream's parts together. Its own entry does so with `new.target` in plain functions,
// which has no ES5 form, and leaves out the adapters for web streams.

var Stream = (module.exports = require('readable-stream/lib/internal/streams/legacy.js').Stream);
var states = require('readable-stream/lib/internal/streams/utils.js');
var marks = require('readable-stream/lib/internal/streams/state.js');
var operators = require('readable-stream/lib/internal/streams/operators.js');

Stream.Stream = Stream;
Stream.Readable = require('readable-stream/lib/internal/streams/readable.js');
Stream.Writable = require('readable-stream/lib/internal/streams/writable.js');
Stream.Duplex = require('readable-stream/lib/internal/streams/duplex.js');
Stream.Transform = require('readable-stream/lib/internal/streams/transform.js');
Stream.PassThrough = require('readable-stream/lib/internal/streams/passthrough.js');
Stream.addAbortSignal = require('readable-stream/lib/internal/streams/add-abort-signal.js').addAbortSignal;
Stream.compose = require('readable-stream/lib/internal/streams/compose.js');
Stream.destroy = require('readable-stream/lib/internal/streams/destroy.js').destroyer;
Stream.finished = require('readable-stream/lib/internal/streams/end-of-stream.js');
Stream.pipeline = require('readable-stream/lib/internal/streams/pipeline.js').pipeline;
Stream.duplexPair = require('./stream/duplex-pair.js');
Stream.getDefaultHighWaterMark = marks.getDefaultHighWaterMark;
Stream.setDefaultHighWaterMark = marks.setDefaultHighWaterMark;

['isDestroyed', 'isDisturbed', 'isErrored', 'isReadable', 'isWritable'].forEach(function (name) {
  Stream[name] = states[name];
});

// The parts ask this of every chunk that is not text. Node takes any typed array or DataView.
Stream._isArrayBufferView = Stream._isUint8Array = ArrayBuffer.isView;
Stream._uint8ArrayToBuffer = function (view) {
  return Buffer.from(view.buffer, view.byteOffset, view.byteLength);
};

function addOperator(name, method) {
  Object.defineProperty(Stream.Readable.prototype, name, { value: method, writable: true, configurable: true });
}

Object.keys(operators.promiseReturningOperators).forEach(function (name) {
  addOperator(name, operators.promiseReturningOperators[name]);
});

Object.keys(operators.streamReturningOperators).forEach(function (name) {
  addOperator(name, function () {
    return Stream.Readable.from(operators.streamReturningOperators[name].apply(this, arguments));
  });
});

require('./stream/web-adapters.js');

Stream.promises = require('readable-stream/lib/stream/promises.js');
Stream.finished[Symbol.for('nodejs.util.promisify.custom')] = Stream.promises.finished;
Stream.pipeline[Symbol.for('nodejs.util.promisify.custom')] = Stream.promises.pipeline;
