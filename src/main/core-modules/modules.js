// Which browser version stands for each of Node's core modules.
'use strict';

/**
 * A name that starts with `./` is one of our own modules, in `org/cjsify/builtin/node`. Any other
 * is a file of a package in `package.json`.
 * @type {Record<string, string>}
 */
exports.CORE_MODULES = {
  _stream_duplex: 'readable-stream/lib/_stream_duplex.js',
  _stream_passthrough: 'readable-stream/lib/_stream_passthrough.js',
  _stream_readable: 'readable-stream/lib/_stream_readable.js',
  _stream_transform: 'readable-stream/lib/_stream_transform.js',
  _stream_writable: 'readable-stream/lib/_stream_writable.js',
  assert: 'assert/',
  'assert/strict': './assert-strict.js',
  buffer: './buffer.js',
  console: './console.js',
  constants: 'constants-browserify',
  crypto: './crypto.js',
  domain: 'domain-browser',
  events: 'events/',
  http: 'stream-http',
  https: 'https-browserify',
  os: 'os-browserify',
  path: 'path-browserify',
  'path/posix': 'path-browserify',
  process: './process.js',
  punycode: 'punycode/',
  querystring: './querystring.js',
  stream: './stream.js',
  'stream/promises': './stream-promises.js',
  string_decoder: './string-decoder.js',
  sys: './util.js',
  timers: './timers.js',
  'timers/promises': './timers-promises.js',
  tty: 'tty-browserify',
  url: './url.js',
  util: './util.js',
  'util/types': './util-types.js',
  vm: './vm.js',
  zlib: './zlib.js',
};

/**
 * Files of packages that give way to one of our own modules, or with false to an empty object.
 * @type {Record<string, string | false>}
 */
exports.REPLACED_FILES = {
  // It only throws.
  'readable-stream/lib/internal/streams/from-browser.js': './stream-from.js',
  // It adds globals to the page.
  'setimmediate/setImmediate.js': false,
};
