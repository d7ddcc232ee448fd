const buffer = require('buffer');
const path = require('path');
const querystring = require('querystring');
const url = require('url');
const { StringDecoder } = require('string_decoder');
const { mixtures, outcome, outcomes } = require('./tools');

const ENCODINGS = ['utf8', 'utf16le', 'latin1', 'ascii', 'hex', 'base64', 'base64url'];
const byteRuns = mixtures(['61', 'c3a9', 'e282ac', 'f09f9880', 'e282', 'f09f', '80', 'ff', 'efbbbf', '3dd8'], 60, 4).map((text) => Buffer.from(text, 'hex'));
const paths = mixtures(['/', '/', '\\', '.', '..', 'a', 'b.c'], 100, 5).map((text, n) => (n % 5 ? text : `C:\\${text}`));
const urls = mixtures(['http://', 'x:', '//', '/', '\\', 'u:p@', 'Host.example', 'é', ':80', '?', 'a[]=1', '&', '#', ' ', '%', '..', '{'], 200, 6);

module.exports = {
  decoding: () => byteRuns.map((bytes) => [ENCODINGS.map((encoding) => bytes.toString(encoding)), buffer.isUtf8(bytes), buffer.isAscii(bytes)]),
  encoding: () => mixtures(['a', '1', 'f', 'z', 'é', '😀', '\ud83da', ' ', '-', '/'], 60, 6).map((text) => ['utf8', 'ucs2', 'latin1', 'ascii', 'hex'].map((encoding) => Buffer.from(text, encoding).toString('hex'))),
  base64: () => mixtures(['a', 'Z', '1', '-', '/', '\n', ' '], 40, 9).map((text) => Buffer.from(`${text}=`, 'base64').toString('hex')),
  bufferMethods: () =>
    outcomes(
      () => Buffer.alloc(4, 'ab1z', 'hex'),
      () => Buffer.alloc(4).write('-_8', 1, 'base64url'),
      () => Buffer.from('hex').indexOf('ZQ', 'base64url'),
      () => Buffer.from('abc').compare(new Uint8Array([97])),
      () => Buffer.concat([new Uint8Array([1]), Buffer.from([2])], 3),
      () => Buffer.isBuffer(Buffer.from('abc').subarray(1)),
      () => Buffer.from('abc').lastIndexOf(''),
      () => Buffer.from('abc').includes(''),
      () => Buffer.from(new Uint16Array([1, 258])),
      () => Buffer.copyBytesFrom(new Uint16Array([1, 258]), 1),
      () => Buffer.from('abcd').swap16().readUint16BE(1),
      () => Buffer.alloc(4).readUInt32BE(1),
      () => Buffer.alloc(2).writeUInt8(256),
      () => Buffer.from('a', 'none'),
      () => Buffer.from('a').toString('none'),
      () => Buffer.from(1),
      () => Buffer.alloc(-1),
      () => Buffer.alloc(3).utf8Write('éé', 1),
    ),
  stringDecoder: () =>
    ENCODINGS.map((encoding) => {
      const decoder = new StringDecoder(encoding);
      const whole = [Buffer.from('aé€😀'), Buffer.from('a😀', 'utf16le'), Buffer.from([0xe2, 0x82])];
      return whole.map((bytes) => [...Array.from(bytes, (byte) => decoder.write(new Uint8Array([byte]))), decoder.end()].join(''));
    }),
  pathParts: () => [path, require('path/win32')].map((each) => paths.map((text) => [each.parse(text), each.normalize(text), each.dirname(text), each.join(text, '..'), each.isAbsolute(text)])),
  pathPairs: () => paths.map((text, n) => [path.resolve('/r', text), path.relative(`/${text}`, `/${paths[n >> 1]}`), path.basename(text, '.c')]),
  pathRest: () => outcomes(() => path.format({ name: 'a', ext: 'b' }), () => path.join('a', 1), () => path.resolve(undefined), () => path.posix === path, () => path.win32.sep, () => ['a/b'].map(path.dirname)),
  queryParse: () => mixtures(['a', 'b', '=', '&', '+', '%', '%41', '%C3%A9', '%ff', '[]', '__proto__'], 150, 7).map((text) => querystring.parse(text)),
  queryRest: () =>
    outcomes(
      () => querystring.stringify({ a: [1, 'é', null], b: [], c: {}, d: NaN, 'e f': "!'()*~", g: true }),
      () => querystring.stringify({ a: 1, b: 2 }, ';;', '::', { encodeURIComponent: (text) => `<${text}>` }),
      () => querystring.parse('a::1+2;;b::2;;c', ';;', '::', { maxKeys: 2, decodeURIComponent: (text) => `<${text}>` }),
      () => Object.getPrototypeOf(querystring.parse()),
      () => querystring.escape('\ud83d'),
    ),
  urlParse: () => urls.map((text) => outcome(() => [url.parse(text, true), url.format(text), url.resolve('http://base.example/a/b?c', text)])),
  urlRest: () =>
    outcomes(
      () => url.format({ protocol: 'https', hostname: '::1', port: 8, pathname: 'a#', query: { a: [1, 2], b: { c: 1 } }, hash: 'h' }),
      () => url.format(new URL('http://u@mañana.example:81/p?q'), { unicode: true, search: false }),
      () => url.pathToFileURL('/a[b]^|~é\\\t"{}`/').href,
      () => url.fileURLToPath('file://host/a'),
      () => url.urlToHttpOptions(new URL('http://u:p@[::1]:81/p?q')),
      () => url.parse(1),
    ),
};
