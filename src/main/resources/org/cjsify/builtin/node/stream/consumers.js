'use strict';

function chunksOf(source) {
  var chunks = [];
  return new Promise(function (resolve, reject) {
    // Not every browser can iterate over a web stream.
    var reader = source.getReader && source.getReader();
    var iterator = reader || (source[Symbol.asyncIterator] || source[Symbol.iterator]).call(source);
    function next() {
      Promise.resolve(reader ? reader.read() : iterator.next()).then(take).catch(reject);
    }
    function take(step) {
      if (step.done) return resolve(chunks);
      chunks.push(step.value);
      next();
    }
    next();
  });
}

function bytesOf(chunk) {
  if (ArrayBuffer.isView(chunk)) return Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  return Buffer.from(chunk instanceof ArrayBuffer ? chunk : String(chunk));
}

exports.buffer = function (source) {
  return chunksOf(source).then(function (chunks) {
    return Buffer.concat(chunks.map(bytesOf));
  });
};

exports.arrayBuffer = function (source) {
  return exports.buffer(source).then(function (bytes) {
    return new Uint8Array(bytes).buffer;
  });
};

exports.blob = function (source) {
  return chunksOf(source).then(function (chunks) {
    return new Blob(chunks);
  });
};

exports.text = function (source) {
  return exports.buffer(source).then(function (bytes) {
    return new TextDecoder().decode(bytes);
  });
};

exports.json = function (source) {
  return exports.text(source).then(JSON.parse);
};
