'use strict';

var Duplex = require('readable-stream/lib/internal/streams/duplex.js');

// Makes what is written to one stream come out of another, at the pace of the reader.
function connect(from, to) {
  var whenRead = null;
  from._write = function (chunk, encoding, done) {
    if (chunk.length === 0) return process.nextTick(done);
    to.push(chunk);
    whenRead = done;
  };
  from._final = function (done) {
    to.once('end', done);
    to.push(null);
  };
  to._read = function () {
    var done = whenRead;
    whenRead = null;
    if (done) done();
  };
}

module.exports = function duplexPair(options) {
  var pair = [new Duplex(options), new Duplex(options)];
  connect(pair[0], pair[1]);
  connect(pair[1], pair[0]);
  return pair;
};
