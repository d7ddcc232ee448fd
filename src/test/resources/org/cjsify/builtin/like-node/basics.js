// One ordinary use of each core module.
const { once } = require('events');
const { Readable, Transform, PassThrough } = require('stream');
const { finished, pipeline } = require('stream/promises');
const crypto = require('crypto');
const timers = require('timers/promises');
const url = require('url');
const util = require('util');
const zlib = require('zlib');

const thrown = (action) => {
  try {
    action();
  } catch (error) {
    return error.name;
  }
  return 'nothing thrown';
};

const collect = async (stream) => {
  const chunks = [];
  for await (const chunk of stream) chunks.push(String(chunk));
  return chunks;
};

module.exports = {
  assert: () => [
    thrown(() => require('assert').deepEqual([1], ['1'])),
    thrown(() => require('assert/strict').deepEqual([1], ['1'])),
  ],
  buffer() {
    const bytes = Buffer.alloc(12).subarray(2);
    return [
      Buffer === require('buffer').Buffer,
      Buffer.from([251, 255, 254, 1]).toString('base64url'),
      Buffer.from('-__-AQ', 'base64url').toString('hex'),
      Buffer.from('base64url').toString(),
      Buffer.byteLength('-__-AQ', 'base64url'),
      bytes.writeBigInt64LE(BigInt(-2), 1),
      bytes.toString('hex'),
      String(bytes.readBigUInt64BE(1)),
      thrown(() => bytes.writeBigUInt64BE(BigInt(-1))),
      thrown(() => bytes.readBigInt64BE(3)),
      Buffer.from('ab').equals(new Uint8Array([97, 98])),
      Buffer.from('ab').includes(new Uint8Array([98])),
      Buffer.from('ab').copy(new Uint8Array(1)),
      Buffer.from('abc').utf8Slice(1, 2),
      require('buffer').atob('aGk='),
    ];
  },
  console: () => require('console') === console,
  constants: () => require('constants').O_RDWR,
  async crypto() {
    const key = Buffer.alloc(16, 1);
    const cipher = crypto.createCipheriv('aes-128-cbc', key, key);
    const [a, b] = [crypto.createECDH('secp256k1'), crypto.createECDH('secp256k1')];
    const [publicA, publicB] = [a.generateKeys(), b.generateKeys()];
    return [
      crypto.createHash('sha256').update('abc').digest('base64url'),
      crypto.createHmac('md5', 'k').update('abc').digest('hex'),
      Buffer.concat([cipher.update('secret'), cipher.final()]).toString('hex'),
      (await util.promisify(crypto.pbkdf2)('p', 's', 2, 8, 'sha1')).toString('hex'),
      crypto.timingSafeEqual(a.computeSecret(publicB), b.computeSecret(publicA)),
      crypto.timingSafeEqual(key, Buffer.alloc(16)),
      /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/.test(crypto.randomUUID()),
      [crypto.randomInt(1), crypto.randomInt(7, 8), thrown(() => crypto.randomInt(3, 3))],
    ];
  },
  domain: () => new Promise((resolve) => require('domain').create().bind(resolve)('bound')),
  async events() {
    const bell = new (require('events'))();
    process.nextTick(() => bell.emit('ring', 1, 2));
    return once(bell, 'ring');
  },
  http: () => [require('http').STATUS_CODES[404], typeof require('https').request],
  os: () => [require('os').EOL, require('os').endianness(), require('tty').isatty(-1)],
  path: () => [require('path').relative('/a/b', '/a/c/d'), require('path/posix').extname('a.b')],
  process: () => [require('process') === process, process.on('exit', () => {}) === process],
  punycode: () => require('punycode').toASCII('mañana.example'),
  querystring: () => [
    require('querystring').parse('a=1&a=2&b=%C3%A9'),
    require('querystring').escape('a b/é'),
    require('querystring').unescape('%C3%A9'),
  ],
  async stream() {
    const upper = new Transform({
      transform: (chunk, _, done) => done(null, String(chunk).toUpperCase()),
    });
    const seen = [];
    upper.on('data', (chunk) => seen.push(String(chunk)));
    await pipeline(Readable.from(['a', Promise.resolve('b')]), upper);
    const failing = Readable.from(
      (async function* () {
        yield 1;
        throw new RangeError('dry');
      })(),
    );
    return [
      seen,
      await finished(failing.resume()).catch((error) => error.message),
      await collect(Readable.from('whole')),
      require('_stream_passthrough') === PassThrough,
      require('_stream_readable') === Readable,
      require('_stream_transform') === Transform,
      require('_stream_duplex') === require('stream').Duplex,
      require('_stream_writable') === require('stream').Writable,
    ];
  },
  string_decoder() {
    const decoder = new (require('string_decoder').StringDecoder)();
    return [decoder.write(Buffer.from([0xe2, 0x82])), decoder.write(new Uint8Array([0xac])), decoder.write(new Uint8Array([65]))];
  },
  async timers() {
    const stop = new AbortController();
    const stopped = timers.setTimeout(60000, 'late', { signal: stop.signal });
    stop.abort();
    require('timers').clearTimeout(require('timers').setTimeout(() => console.log('wrong'), 0));
    return [
      await stopped.catch((error) => error.name),
      await timers.setTimeout(2, 'waited'),
      await timers.setImmediate('soon'),
      require('timers').setImmediate === setImmediate,
    ];
  },
  url: () => [
    url.parse('http://host.example/p?q=1', true).query.q,
    new url.URL('../b?x=1', 'http://host.example/a/c').href,
    url.format(new url.URL('http://u:p@host.example/?q#f'), { auth: false, fragment: false }),
    url.fileURLToPath('file:///a%20b/c.js'),
    url.pathToFileURL('/a b/#1%?.js').href,
    thrown(() => url.fileURLToPath('http://host.example/')),
    url.domainToASCII('mañana.example'),
    url.domainToUnicode('xn--maana-pta.example'),
  ],
  util: () => [
    util.format('%s:%d', 'a', 1, { b: [2] }),
    util.format('%i %f %O%c %% %j %s', '2.5', '1.5x', { a: 1 }, 'color: red', [1]),
    util.format(1, 'a', '%%'),
    new util.TextDecoder().decode(new util.TextEncoder().encode('é')),
    String(util.inspect.custom),
    require('util/types').isMap(new Map()),
    require('sys') === util,
  ],
  vm: () => require('vm').runInThisContext('typeof Script + (6 * 7)'),
  async zlib() {
    const packed = await util.promisify(zlib.gzip)('text '.repeat(3));
    return [String(zlib.gunzipSync(new Uint8Array(packed))), zlib.constants.Z_BEST_COMPRESSION];
  },
};
