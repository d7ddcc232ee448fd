'use strict';

var os = require('os-browserify');

os.devNull = '/dev/null';

os.availableParallelism = function () {
  return (global.navigator && global.navigator.hardwareConcurrency) || 1;
};

module.exports = os;
