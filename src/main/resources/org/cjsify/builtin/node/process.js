'use strict';

var ticks = [];
var nextIndex = 0;
var scheduled = false;
var folder = '/';
var start = Date.now();

function schedule() {
  scheduled = true;
  if (typeof queueMicrotask === 'function') queueMicrotask(runTicks);
  else setTimeout(runTicks, 0);
}

function runTicks() {
  try {
    while (nextIndex < ticks.length) {
      var tick = ticks[nextIndex];
      ticks[nextIndex++] = null;
      tick.callback.apply(undefined, tick.args);
    }
  } finally {
    // A callback that throws is reported by the host, and does not cancel the others.
    ticks = ticks.slice(nextIndex);
    nextIndex = 0;
    scheduled = false;
    if (ticks.length) schedule();
  }
}

function nextTick(callback) {
  if (typeof callback !== 'function') throw new TypeError('The callback must be a function');
  ticks.push({ callback: callback, args: Array.prototype.slice.call(arguments, 1) });
  if (!scheduled) schedule();
}

function chdir(to) {
  var names = [];
  (to.charAt(0) === '/' ? to : folder + '/' + to).split('/').forEach(function (name) {
    if (name === '..') names.pop();
    else if (name && name !== '.') names.push(name);
  });
  folder = '/' + names.join('/');
}

function uptime() {
  return (typeof performance === 'object' ? performance.now() : Date.now() - start) / 1e3;
}

function hrtime(since) {
  var nanos = Math.round(uptime() * 1e9) - (since ? since[0] * 1e9 + since[1] : 0);
  var seconds = Math.floor(nanos / 1e9);
  return [seconds, nanos - seconds * 1e9];
}

hrtime.bigint = function () {
  return BigInt(Math.round(uptime() * 1e9));
};

function none() {
  return [];
}

function constant(value) {
  return function () {
    return value;
  };
}

var emulated = {
  title: 'browser',
  browser: true,
  platform: 'browser',
  // The build replaces this with an object of NODE_ENV and the variables that --define gives.
  env: CJSIFY_DEFINED_ENV, // eslint-disable-line no-undef
  argv: [],
  execArgv: [],
  version: '',
  versions: {},
  nextTick: nextTick,
  cwd: function () {
    return folder;
  },
  chdir: chdir,
  hrtime: hrtime,
  uptime: uptime,
  umask: constant(0),
  emit: constant(false),
  emitWarning: constant(undefined),
  listenerCount: constant(0),
  listeners: none,
  eventNames: none,
};

'on once off addListener prependListener prependOnceListener removeListener removeAllListeners setMaxListeners'
  .split(' ')
  .forEach(function (name) {
    emulated[name] = constant(emulated);
  });

// Taking a place in the queue now puts the main script's ticks ahead of its promises, as in Node.
if (typeof queueMicrotask === 'function') schedule();

module.exports = emulated;
