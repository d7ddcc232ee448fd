/* global $jscomp */
'use strict';
require('cjsify:es5/async-iteration.js');

var STATE = Symbol('async generator');
var wait = $jscomp.wait;

/** What a body yields when it awaits a `value`, or delegates to a `cursor`. */
function Signal(value, cursor) {
  this.value = value;
  this.cursor = cursor;
}

/** Serves the calls of one async generator's methods, one at a time. */
function Server(coroutine) {
  var server = this;
  this.coroutine = coroutine;
  this.requests = [];
  this.started = false;
  this.finished = false;
  this.delegate = null;
  this.sendNext = function (value) { server.send('next', value); };
  this.sendThrow = function (error) { server.send('throw', error); };
}

Server.prototype = {
  enqueue: function (request) {
    if (this.requests.push(request) === 1) this.serve();
  },
  serve: function () {
    var server = this;
    var kind = this.requests[0].kind;
    var value = this.requests[0].value;
    this.finished = this.finished || (!this.started && kind !== 'next');
    this.started = true;
    if (kind === 'return' && this.finished) {
      wait(value, function (settled) { server.give(settled, true); }, function (error) { server.answer('reject', error); });
    } else if (kind === 'return') {
      wait(value, function (settled) { server.send('return', settled); }, this.sendThrow);
    } else if (!this.finished) {
      this.send(kind, value);
    } else if (kind === 'throw') {
      this.answer('reject', value);
    } else {
      this.give(undefined, true);
    }
  },
  give: function (value, done) {
    this.answer('resolve', {value: value, done: done});
  },
  answer: function (how, value) {
    this.requests[0][how](value);
    this.requests.shift();
    if (this.requests.length) this.serve();
  },
  send: function (kind, value) {
    if (this.delegate) this.forward(kind, value);
    else this.resume(kind, value);
  },
  resume: function (kind, value) {
    var server = this;
    var step;
    this.delegate = null;
    try {
      step = this.coroutine.resume(kind, value);
    } catch (error) {
      this.finished = true;
      this.answer('reject', error);
      return;
    }
    this.finished = step.done;
    if (step.done) {
      this.give(step.value, true);
    } else if (!(step.value instanceof Signal)) {
      wait(step.value, function (settled) { server.give(settled, false); }, this.sendThrow);
    } else if (step.value.cursor) {
      this.delegate = step.value.cursor;
      this.forward('next', undefined);
    } else {
      wait(step.value.value, this.sendNext, this.sendThrow);
    }
  },
  /** One step of `yield*`. */
  forward: function (kind, value) {
    var server = this;
    var cursor = this.delegate;
    var answer, then;
    function fail(error) {
      server.resume('throw', error);
    }
    try {
      var method = kind === 'next' ? cursor.advance : cursor.iterator[kind];
      if (kind === 'next' || (method !== undefined && method !== null)) {
        answer = method.call(cursor.iterator, value);
        then = function (result) { server.receive(kind, result); };
      } else if (kind === 'return') {
        answer = value;
        then = function (settled) { server.resume('return', settled); };
      } else {
        answer = cursor.leave() ? cursor.value : undefined;
        then = function () { fail(new TypeError("The iterator does not provide a 'throw' method")); };
      }
    } catch (error) {
      fail(error);
      return;
    }
    wait(answer, then, fail);
  },
  receive: function (kind, result) {
    var done, value;
    try {
      done = $jscomp.iteratorResult(result).done;
      value = result.value;
    } catch (error) {
      this.resume('throw', error);
      return;
    }
    if (done) this.resume(kind === 'return' ? 'return' : 'next', value);
    else this.give(value, false);
  }
};

var iterators = {};
var generators = Object.create(iterators);

$jscomp.member(iterators, Symbol.asyncIterator, function () {
  return this;
});

['next', 'return', 'throw'].forEach(function (method) {
  $jscomp.member(generators, method, function (value) {
    var generator = this;
    return new $jscomp.Promise(function (resolve, reject) {
      generator[STATE].enqueue({kind: method, value: value, resolve: resolve, reject: reject});
    });
  });
});

var kind = $jscomp.functionKind('AsyncGeneratorFunction', 'async function*', generators);

$jscomp.asyncGeneratorFunction = kind.mark;

$jscomp.asyncGeneratorObject = function (fn, coroutine) {
  return kind.instance(fn, STATE, new Server(coroutine));
};

$jscomp.awaited = function (value) {
  return new Signal(value, null);
};

$jscomp.delegated = function (iterable) {
  return new Signal(undefined, $jscomp.iterateAsync(iterable));
};
