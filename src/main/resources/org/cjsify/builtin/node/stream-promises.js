'use strict';

var Stream = require('stream-browserify');

function promising(method) {
  return function () {
    var args = Array.prototype.slice.call(arguments);
    return new Promise(function (resolve, reject) {
      args.push(function (error) {
        if (error) reject(error);
        else resolve();
      });
      method.apply(undefined, args);
    });
  };
}

exports.finished = promising(Stream.finished);
exports.pipeline = promising(Stream.pipeline);
