// Which browser version stands for each of Node's core modules.
'use strict';

/**
 * A name that starts with `./` is one of our own modules, in `org/cjsify/builtin/node`. Any other
 * is a file of a package in `package.json`.
 * @type {Record<string, string>}
 */
exports.CORE_MODULES = {
  _stream_duplex: './stream/duplex.js',
  _stream_passthrough: './stream/passthrough.js',
  _stream_readable: './stream/readable.js',
  _stream_transform: './stream/transform.js',
  _stream_writable: './stream/writable.js',
  assert: './assert.js',
  'assert/strict': './assert-strict.js',
  buffer: './buffer.js',
  console: './console.js',
  constants: 'constants-browserify',
  crypto: './crypto.js',
  domain: 'domain-browser',
  events: './events.js',
  http: 'stream-http',
  https: 'https-browserify',
  os: './os.js',
  path: './path.js',
  'path/posix': './path.js',
  'path/win32': './path-win32.js',
  perf_hooks: './perf-hooks.js',
  process: './process.js',
  punycode: 'punycode/',
  querystring: './querystring.js',
  stream: './stream.js',
  'stream/consumers': './stream/consumers.js',
  'stream/promises': './stream/promises.js',
  'stream/web': './stream/web.js',
  string_decoder: './string-decoder.js',
  sys: './util.js',
  timers: './timers.js',
  'timers/promises': './timers-promises.js',
  tty: 'tty-browserify',
  url: './url.js',
  util: './util.js',
  'util/types': './util/types.js',
  vm: './vm.js',
  zlib: './zlib.js',
};

/**
 * Requests of the packages that are sent elsewhere, mostly so that a bundle has one version of each
 * core module. The first row whose `from` starts the requesting file's path in `node_modules` wins.
 * `to` is written as in `CORE_MODULES`, and without it the request is left alone.
 * @type {{from: string, request: string, to?: string}[]}
 */
exports.REDIRECTS = [
  // It overrides `destroy` to abort the request, which later streams call once they finish.
  { from: 'stream-http/', request: 'readable-stream' },
  { from: '', request: 'readable-stream', to: './stream.js' },
  { from: '', request: 'process/', to: './process.js' },
  { from: '', request: 'string_decoder/', to: './string-decoder.js' },
  { from: '', request: 'util/', to: './util.js' },
  { from: 'assert/', request: './internal/util/comparisons', to: './util/deep-equal.js' },
  { from: 'readable-stream/', request: '../../lib/stream.js', to: './stream.js' },
  // The package's browser version only reads the global, and this is asked for where there is none.
  { from: '', request: 'abort-controller', to: 'abort-controller/dist/abort-controller.js' },
  // Its own `addAbortListener` works without `Symbol.dispose`, and is used if `events` has none.
  { from: 'readable-stream/lib/ours/util.js', request: 'events', to: 'events/' },
  { from: 'unenv/', request: './punycode.mjs', to: 'punycode/' },
  { from: 'unenv/', request: '../../punycode.mjs', to: 'punycode/' },
];
