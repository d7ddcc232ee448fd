'use strict';

var timers = require('timers-browserify');
var immediate = require('./immediate.js');

timers.setImmediate = immediate.setImmediate;
timers.clearImmediate = immediate.clearImmediate;
timers.promises = require('./timers-promises.js');

// The package's own takes only its handles, and the page's setTimeout gives a number.
timers.clearTimeout = timers.clearInterval = function (handle) {
  if (handle && handle.close) handle.close();
  else clearTimeout(handle);
};

module.exports = timers;
