'use strict';

var vm = require('vm-browserify');

// The package's direct eval would run the code among the package's own variables.
vm.Script.prototype.runInThisContext = function () {
  return global.eval(this.code);
};

module.exports = vm;
