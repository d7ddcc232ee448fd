/* global $jscomp */
'use strict';
require('cjsify:es5/iteration.js');

// Runs the state machines that Closure Compiler makes of generators. A machine is a function of a
// `Machine`, whose members it knows by name. Address 1 is its start, and 0 its end.

var PAUSED = {};

function Machine() {
  this.nextAddress = 1;
  this.yieldResult = undefined;
  this.catchAddress = 0;
  this.finallyAddress = 0;
  /** The throw or return that is under way. */
  this.exit = null;
  /** For each `finally` block that is running, the exit that it interrupted. */
  this.interrupted = [];
  this.yielded = undefined;
  this.delegate = null;
}

Machine.prototype = {
  leave: function (kind, value) {
    this.exit = {kind: kind, value: value};
    this.nextAddress = (kind === 'throw' && this.catchAddress) || this.finallyAddress;
  },
  'yield': function (value, address) {
    this.yielded = value;
    this.nextAddress = address;
    return PAUSED;
  },
  yieldAll: function (iterable, address) {
    var iterator = iterable instanceof Coroutine ? iterable : $jscomp.iteratorOf(iterable);
    this.delegate = {iterator: iterator, next: iterator.next};
    return this['yield'](undefined, address);
  },
  'return': function (value) {
    this.leave('return', value);
  },
  jumpTo: function (address) {
    this.nextAddress = address;
  },
  jumpToEnd: function () {
    this.nextAddress = 0;
  },
  setCatchFinallyBlocks: function (catchAddress, finallyAddress) {
    this.catchAddress = catchAddress;
    if (finallyAddress !== undefined) this.finallyAddress = finallyAddress;
  },
  setFinallyBlock: function (address) {
    this.setCatchFinallyBlocks(0, address || 0);
  },
  leaveTryBlock: function (address, outerCatch) {
    this.nextAddress = address;
    this.catchAddress = outerCatch || 0;
  },
  enterCatchBlock: function (outerCatch) {
    var error = this.exit.value;
    this.exit = null;
    this.catchAddress = outerCatch || 0;
    return error;
  },
  enterFinallyBlock: function (outerCatch, outerFinally, depth) {
    this.interrupted[depth || 0] = this.exit;
    this.exit = null;
    this.setCatchFinallyBlocks(outerCatch || 0, outerFinally || 0);
  },
  leaveFinallyBlock: function (address, depth) {
    var exit = this.interrupted[depth || 0];
    if (exit) this.leave(exit.kind, exit.value);
    else this.nextAddress = address;
  },
  forIn: function (object) {
    var keys = [];
    var index = 0;
    for (var key in object) keys.push(key);
    return {
      getNext: function () {
        while (index < keys.length) {
          if (keys[index++] in Object(object)) return keys[index - 1];
        }
        return null;
      }
    };
  }
};

/** A generator as only helpers see it. */
function Coroutine(program) {
  this.program = program;
  this.machine = new Machine();
  this.running = false;
}

/** What `next`, `throw` and `return` do, by the name of the method. */
Coroutine.prototype.resume = function (kind, value) {
  if (this.running) throw new TypeError('Generator is already running');
  this.running = true;
  try {
    return run(this.program, this.machine, kind, value);
  } finally {
    this.running = false;
  }
};

['next', 'throw', 'return'].forEach(function (kind) {
  Coroutine.prototype[kind] = function (value) {
    return this.resume(kind, value);
  };
});

function run(program, machine, kind, value) {
  for (;;) {
    var passedOn = machine.delegate ? delegate(machine, kind, value) : deliver(machine, kind, value);
    if (passedOn) return passedOn;
    if (!proceed(program, machine)) return finish(machine);
    if (!machine.delegate) return {value: machine.yielded, done: false};
    kind = 'next';
    value = undefined;
  }
}

function deliver(machine, kind, value) {
  if (kind === 'next') machine.yieldResult = value;
  else machine.leave(kind, value);
}

/** One step of `yield*`. Gives the inner iterator's result, unless the machine is to go on. */
function delegate(machine, kind, value) {
  var iterator = machine.delegate.iterator;
  try {
    var method = kind === 'next' ? machine.delegate.next : iterator[kind];
    if (kind === 'next' || (method !== undefined && method !== null)) {
      var result = $jscomp.iteratorResult(method.call(iterator, value));
      if (!result.done) return result;
      value = result.value;
      if (kind === 'throw') kind = 'next';
    } else if (kind === 'throw') {
      method = iterator['return'];
      if (method !== undefined && method !== null) $jscomp.iteratorResult(method.call(iterator));
      throw new TypeError("The iterator does not provide a 'throw' method");
    }
  } catch (error) {
    kind = 'throw';
    value = error;
  }
  machine.delegate = null;
  deliver(machine, kind, value);
}

/** Runs the machine, and gives whether it paused before its end. */
function proceed(program, machine) {
  while (machine.nextAddress) {
    try {
      if (program(machine) === PAUSED) return true;
    } catch (error) {
      machine.leave('throw', error);
    }
  }
  return false;
}

function finish(machine) {
  var exit = machine.exit;
  machine.exit = null;
  machine.catchAddress = machine.finallyAddress = 0;
  if (exit && exit.kind === 'throw') throw exit.value;
  return {value: exit && exit.kind === 'return' ? exit.value : undefined, done: true};
}

/** What a jump out of a `finally` block throws, to be caught just outside it. */
$jscomp.JUMP = {};

$jscomp.generator = {
  createGenerator: function (fn, program) {
    return new Coroutine(program);
  }
};
