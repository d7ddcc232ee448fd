'use strict';

var first = null;
var last = null;
var channel = null;

function Immediate(callback, args) {
  this._callback = callback;
  this._args = args;
  this._next = null;
}

Immediate.prototype.ref = Immediate.prototype.unref = function () {
  return this;
};

Immediate.prototype.hasRef = function () {
  return true;
};

function runFirst() {
  var immediate = first;
  first = immediate._next;
  immediate._next = null;
  try {
    if (immediate._callback) immediate._callback.apply(immediate, immediate._args);
  } finally {
    // An open channel would keep a host such as Node from ever exiting.
    if (!first && channel) {
      channel.port1.close();
      channel = null;
    }
  }
}

// A message is a task of its own, without the 4 ms that browsers add to nested timeouts.
function requestTask() {
  if (!channel && typeof MessageChannel === 'function') {
    channel = new MessageChannel();
    channel.port1.onmessage = runFirst;
  }
  if (channel) channel.port2.postMessage(0);
  else setTimeout(runFirst, 0);
}

exports.setImmediate = function (callback) {
  if (typeof callback !== 'function') throw new TypeError('The callback must be a function');
  var immediate = new Immediate(callback, Array.prototype.slice.call(arguments, 1));
  if (first) last._next = immediate;
  else first = immediate;
  last = immediate;
  requestTask();
  return immediate;
};

exports.clearImmediate = function (immediate) {
  if (immediate instanceof Immediate) immediate._callback = null;
};
