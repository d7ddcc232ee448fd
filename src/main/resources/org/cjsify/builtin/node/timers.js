'use strict';

var immediate = require('./immediate.js');
var errors = require('./errors.js');

function Timeout(repeats, callback, delay, args) {
  errors.checkType('callback', 'function', callback);
  this._repeats = repeats;
  this._onTimeout = callback;
  this._delay = delay >= 1 && delay <= 0x7fffffff ? Number(delay) : 1;
  this._args = Array.prototype.slice.call(args, 2);
  this._hasRef = true;
  this.refresh();
}

// Browsers have no such methods, but a bundle may run on a host that does.
function passRefOn(timeout) {
  var method = timeout._hasRef ? 'ref' : 'unref';
  if (timeout._handle && timeout._handle[method]) timeout._handle[method]();
  return timeout;
}

function stop(timeout) {
  if (timeout._repeats) clearInterval(timeout._handle);
  else clearTimeout(timeout._handle);
}

function fire(timeout) {
  timeout._onTimeout.apply(timeout, timeout._args);
}

Timeout.prototype.refresh = function () {
  if (!this._onTimeout) return this;
  stop(this);
  this._handle = (this._repeats ? setInterval : setTimeout)(fire.bind(null, this), this._delay);
  return passRefOn(this);
};

Timeout.prototype.close = function () {
  stop(this);
  this._onTimeout = null;
  return this;
};

Timeout.prototype.ref = function () {
  this._hasRef = true;
  return passRefOn(this);
};

Timeout.prototype.unref = function () {
  this._hasRef = false;
  return passRefOn(this);
};

Timeout.prototype.hasRef = function () {
  return this._hasRef;
};

// The page's own clearTimeout turns its argument into a number, so it cancels these too.
Timeout.prototype.valueOf = function () {
  return Number(this._handle);
};

exports.setTimeout = function (callback, delay) {
  return new Timeout(false, callback, delay, arguments);
};

exports.setInterval = function (callback, delay) {
  return new Timeout(true, callback, delay, arguments);
};

exports.clearTimeout = exports.clearInterval = function (handle) {
  if (handle instanceof Timeout) handle.close();
  else clearTimeout(handle);
};

exports.setImmediate = immediate.setImmediate;
exports.clearImmediate = immediate.clearImmediate;
exports.promises = require('./timers-promises.js');

if (typeof Symbol === 'function' && Symbol.for) {
  exports.setTimeout[Symbol.for('nodejs.util.promisify.custom')] = exports.promises.setTimeout;
}
