'use strict';

var Base = require('events/');
var onAbort = require('./abort-listener.js');
var asyncIterator = require('./async-iterator.js');
var errors = require('./errors.js');

var hasSymbols = typeof Symbol === 'function' && Symbol.for;
var ERROR_MONITOR = hasSymbols ? Symbol('events.errorMonitor') : 'events.errorMonitor';
var CAPTURE = hasSymbols ? Symbol('kCapture') : '_captureRejections';
var REJECTION = hasSymbols ? Symbol.for('nodejs.rejection') : 'nodejs.rejection';

// The package's own constructor takes no options.
function EventEmitter(options) {
  EventEmitter.init.call(this, options);
}

var proto = (EventEmitter.prototype = Base.prototype);
var listenerCount = proto.listenerCount;
Object.defineProperty(proto, 'constructor', { value: EventEmitter });

EventEmitter.init = function (options) {
  Base.init.call(this);
  if ((options && options.captureRejections) || EventEmitter.captureRejections) this[CAPTURE] = true;
};

function unhandled(value) {
  if (value instanceof Error) return value;
  var shown = typeof value === 'string' ? "'" + value + "'" : String(value);
  var error = errors.coded(Error, 'ERR_UNHANDLED_ERROR', 'Unhandled error. (' + shown + ')');
  error.context = value;
  return error;
}

function reportRejection(emitter, reason, type, args) {
  if (typeof emitter[REJECTION] === 'function') return emitter[REJECTION].apply(emitter, [reason, type].concat(args));
  // An error listener that rejects in turn would otherwise be called for ever.
  emitter[CAPTURE] = false;
  try {
    emitter.emit('error', reason);
  } finally {
    emitter[CAPTURE] = true;
  }
}

function captureRejection(emitter, result, type, args) {
  if (typeof result.then !== 'function') return;
  result.then(undefined, function (reason) {
    // Outside the promise, so that an error nobody listens for is thrown and not swallowed.
    queueMicrotask(reportRejection.bind(null, emitter, reason, type, args));
  });
}

proto.emit = function emit(type) {
  var args = [];
  for (var i = 1; i < arguments.length; i++) args.push(arguments[i]);
  var events = this._events || {};
  if (type === 'error') {
    if (events[ERROR_MONITOR]) this.emit.apply(this, [ERROR_MONITOR].concat(args));
    if (!events.error) throw unhandled(args[0]);
  }
  var found = this._events && events[type];
  if (!found) return false;
  var listeners = typeof found === 'function' ? [found] : found.slice();
  for (i = 0; i < listeners.length; i++) {
    var result = listeners[i].apply(this, args);
    if (result && this[CAPTURE]) captureRejection(this, result, type, args);
  }
  return true;
};

proto.listenerCount = function (type, listener) {
  if (listener == null) return listenerCount.call(this, type);
  return this.rawListeners(type).filter(function (each) {
    return each === listener || each.listener === listener;
  }).length;
};

['addListener', 'prependListener', 'once', 'prependOnceListener', 'removeListener'].forEach(function (name) {
  var method = proto[name];
  proto[name] = function (type, listener) {
    errors.checkType('listener', 'function', listener);
    return method.call(this, type, listener);
  };
});
proto.on = proto.addListener;
proto.off = proto.removeListener;

// Listens on an EventEmitter or an EventTarget, and returns what stops listening.
function listen(source, type, listener) {
  if (source && typeof source.on === 'function') {
    source.on(type, listener);
    return source.removeListener.bind(source, type, listener);
  }
  if (!source || !source.addEventListener) throw errors.invalidType('emitter', 'an instance of EventEmitter', source);
  source.addEventListener(type, listener);
  return source.removeEventListener.bind(source, type, listener);
}

// Hands `push` the arguments of each event, and `fail` an error or abort. Returns the functions that
// stop listening.
function follow(source, type, options, push, fail) {
  var stops = [
    onAbort(options, fail),
    listen(source, type, function () {
      push(Array.prototype.slice.call(arguments));
    }),
  ];
  if (type !== 'error' && source.on) stops.push(listen(source, 'error', fail));
  return stops;
}

function callEach(functions) {
  for (var i = 0; i < functions.length; i++) functions[i]();
}

EventEmitter.once = function (source, type, options) {
  return new Promise(function (resolve, reject) {
    var stops = follow(source, type, options, settle.bind(null, resolve), settle.bind(null, reject));
    function settle(how, value) {
      callEach(stops);
      how(value);
    }
  });
};

EventEmitter.on = function (source, type, options) {
  return asyncIterator(function (push, end) {
    var stops = follow(source, type, options, push, end);
    ((options && options.close) || []).forEach(function (closing) {
      stops.push(listen(source, closing, end.bind(null, null)));
    });
    return callEach.bind(null, stops);
  });
};

EventEmitter.addAbortListener = function (signal, listener) {
  if (!('aborted' in Object(signal))) throw errors.invalidType('signal', 'an instance of AbortSignal', signal);
  errors.checkType('listener', 'function', listener);
  if (signal.aborted) queueMicrotask(listener);
  else signal.addEventListener('abort', listener, { once: true });
  var disposable = Object.create(null);
  disposable[Symbol.dispose || Symbol.for('nodejs.dispose')] = signal.removeEventListener.bind(signal, 'abort', listener);
  return disposable;
};

EventEmitter.getEventListeners = function (emitter, type) {
  if (!emitter || !emitter.listeners) throw errors.invalidType('emitter', 'an instance of EventEmitter', emitter);
  return emitter.listeners(type);
};

EventEmitter.getMaxListeners = function (source) {
  return source._maxListeners === undefined ? Base.defaultMaxListeners : source._maxListeners;
};

EventEmitter.setMaxListeners = function (count) {
  var sources = Array.prototype.slice.call(arguments, 1);
  if (!sources.length) Base.defaultMaxListeners = count;
  sources.forEach(function (source) {
    proto.setMaxListeners.call(source, count);
  });
};

Object.defineProperty(EventEmitter, 'defaultMaxListeners', Object.getOwnPropertyDescriptor(Base, 'defaultMaxListeners'));
EventEmitter.EventEmitter = EventEmitter;
EventEmitter.listenerCount = Base.listenerCount;
EventEmitter.usingDomains = false;
EventEmitter.captureRejections = false;
EventEmitter.captureRejectionSymbol = REJECTION;
EventEmitter.errorMonitor = ERROR_MONITOR;

module.exports = EventEmitter;
