'use strict';

var zlib = require('browserify-zlib');

zlib.constants = {};
Object.keys(zlib).forEach(function (name) {
  if (name.indexOf('Z_') === 0) zlib.constants[name] = zlib[name];
});

module.exports = zlib;
