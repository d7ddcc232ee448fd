'use strict';

var Stream = require('stream-browserify');

Stream.promises = require('./stream-promises.js');

module.exports = Stream;
