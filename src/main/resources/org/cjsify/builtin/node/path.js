'use strict';

var posix = require('path-browserify-win32');
var errors = require('./errors.js');

var ALL = Infinity;

// How many of the first arguments of each function are paths.
var PATH_COUNTS = { basename: 1, dirname: 1, extname: 1, isAbsolute: 1, join: ALL, normalize: 1, parse: 1, relative: 2 };

function checkingPaths(method, count) {
  return function () {
    var checked = count === ALL ? arguments.length : count;
    for (var i = 0; i < checked; i++) errors.checkType('path', 'string', arguments[i]);
    return method.apply(undefined, arguments);
  };
}

[posix, posix.win32].forEach(function (path) {
  var resolve = path.resolve;
  // The package knows no current folder.
  path.resolve = checkingPaths(function () {
    return resolve.apply(undefined, [process.cwd()].concat(Array.prototype.slice.call(arguments)));
  }, ALL);
  Object.keys(PATH_COUNTS).forEach(function (name) {
    path[name] = checkingPaths(path[name], PATH_COUNTS[name]);
  });
});

module.exports = posix;
