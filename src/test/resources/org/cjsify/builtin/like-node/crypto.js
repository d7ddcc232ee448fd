const crypto = require('crypto');
const { promisify, types } = require('util');
const { Readable, Transform } = require('stream');
const { outcome, outcomes } = require('./tools');
const allKeys = require('./keys.json');

const keys = allKeys.filter(({ type }) => type !== 'dsa');
const [rsa] = keys;
const data = Buffer.from('message');
const hex = (bytes) => Buffer.from(bytes).toString('hex');
const bytes = (text) => Buffer.from(text, 'hex');
const sorted = (object) => Object.entries(object).sort();

const DIGESTS =
  'md5 sha1 SHA224 sha-256 RSA-SHA384 sha512 sha512-224 sha512-256 sha3-224 sha3-256 sha3-384 sha3-512 ' +
  'ripemd160 rmd160 blake2b512 blake2s256 sha256WithRSAEncryption';

module.exports = {
  digests: () =>
    DIGESTS.split(' ').map((name) => [
      crypto.createHash(name).update('é').update('ff', 'hex').update(new Uint16Array([1])).digest('base64'),
      crypto.createHmac(name, 'k'.repeat(200)).update('').digest('latin1'),
    ]),
  hashObjects() {
    const hash = crypto.createHash('sha1').update('a');
    const copy = hash.copy().update('b');
    const hmac = crypto.createHmac('sha1', crypto.createSecretKey('k', 'utf8'));
    return outcomes(
      () => [hash.digest('hex'), copy.digest('hex'), hash instanceof crypto.Hash, hash instanceof Transform],
      () => hash.digest(),
      () => hash.update('c'),
      () => [hmac.digest('hex'), hmac.digest('hex')],
      () => crypto.createHash('shake128', { outputLength: 5 }).digest('hex'),
      () => crypto.createHash('shake256').digest('hex'),
      () => crypto.createHash('none'),
      () => crypto.createHmac('none', ''),
      () => crypto.createHash('md5').update(1),
      () => ['RSA-SHA256', 'RSA-SHA512/224', 'sha3-256'].map((name) => crypto.getHashes().includes(name)),
      () => crypto.hash('sha1', 'a'),
    );
  },
  hashStream: () => Readable.from(['a', 'b']).pipe(crypto.createHash('md5')).setEncoding('hex').toArray(),
  derivation: async () => [
    hex(crypto.pbkdf2Sync('p', new Uint8Array(2), 3, 70, 'sha512')),
    hex(crypto.hkdfSync('sha256', 'key', 'salt', 'info', 40)),
    hex(await promisify(crypto.scrypt)('p', 's', 20, { N: 16, r: 2 })),
    outcome(() => crypto.scryptSync('p', 's', 8, { N: 3 })),
    outcome(() => crypto.scryptSync('p', 's', 8, { N: 65536 })),
    outcome(() => crypto.pbkdf2Sync('p', 's', 0, 1, 'sha1')),
    outcome(() => crypto.pbkdf2Sync('p', 's', 1, 1)),
  ],
  random: async () => [
    crypto.randomBytes(70000).subarray(69000).some(Boolean),
    (await promisify(crypto.randomBytes)(3)).length,
    Array.from(crypto.randomFillSync(new Uint32Array(4), 1, 2), Boolean),
    outcomes(() => crypto.randomBytes(-1), () => crypto.randomInt(1.5), () => crypto.timingSafeEqual(data, Buffer.alloc(1))),
  ],
  ciphers: () =>
    [['aes-256-gcm', 32, 12], ['aes-128-ctr', 16, 16], ['aes-192-cbc', 24, 16], ['aes-128-ecb', 16], ['des-ede3-cbc', 24, 8]].map(([name, size, ivSize]) => {
      const key = crypto.createSecretKey(Buffer.alloc(size, 3));
      const iv = ivSize ? new Uint8Array(ivSize) : null;
      const cipher = crypto.createCipheriv(name, key, iv);
      const decipher = crypto.createDecipheriv(name, key, iv);
      const isGcm = name.endsWith('gcm');
      if (isGcm) [cipher, decipher].forEach((each) => each.setAAD(data));
      const hidden = cipher.update('sécret', 'utf8', 'base64url') + cipher.final('base64url');
      if (isGcm) decipher.setAuthTag(cipher.getAuthTag());
      return [hidden, decipher.update(hidden, 'base64url', 'utf8') + decipher.final('utf8')];
    }),
  async cipherStream() {
    const cipher = crypto.createCipheriv('aes-128-cbc', Buffer.alloc(16), Buffer.alloc(16));
    return hex(Buffer.concat(await Readable.from(['a', 'b']).pipe(cipher).toArray()));
  },
  cipherErrors: () =>
    outcomes(
      () => ((decipher) => [decipher.update(Buffer.alloc(16)), decipher.final()])(crypto.createDecipheriv('aes-128-ecb', Buffer.alloc(16), null)),
      () => crypto.createCipheriv('none', data, data),
      () => crypto.createCipheriv('aes-128-cbc', data, Buffer.alloc(16)),
      () => crypto.createCipheriv('aes-128-cbc', Buffer.alloc(16), data),
    ),
  secretKeys() {
    const key = crypto.createSecretKey(data);
    const made = crypto.generateKeySync('hmac', { length: 128 });
    return [
      [key.type, key.symmetricKeySize, key.asymmetricKeyType, hex(key.export()), key.export({ format: 'jwk' })],
      [key instanceof crypto.KeyObject, types.isKeyObject(key), key.equals(made), key.equals(key), made.symmetricKeySize],
      outcomes(() => crypto.createPrivateKey('secret'), () => crypto.createPublicKey(key)).map((error) => error instanceof Error),
    ];
  },
  keyFormats: () =>
    keys.map(({ privatePem, publicPem, locked }) => {
      const key = crypto.createPrivateKey(privatePem);
      const half = crypto.createPublicKey(key);
      const forms = ['pkcs8', 'pkcs1', 'sec1', 'spki'].flatMap((type) => [key, half].map((each) => outcome(() => each.export({ format: 'pem', type }))));
      const relocked = key.export({ format: 'der', type: 'pkcs8', cipher: 'aes-128-cbc', passphrase: 'again' });
      return [
        [key.type, half.type, key.asymmetricKeyType, half.asymmetricKeyDetails, forms],
        forms.filter((form) => typeof form === 'string').map((form) => crypto.createPublicKey(form).equals(half)),
        [sorted(key.export({ format: 'jwk' })), sorted(half.export({ format: 'jwk' }))],
        crypto.createPrivateKey({ key: key.export({ format: 'jwk' }), format: 'jwk' }).equals(key),
        crypto.createPrivateKey({ key: locked, passphrase: 'open' }).equals(key),
        crypto.createPrivateKey({ key: relocked, format: 'der', type: 'pkcs8', passphrase: 'again' }).equals(key),
        outcome(() => crypto.createPrivateKey(publicPem)) instanceof Error,
      ];
    }),
  signatures: () =>
    allKeys.map(({ algorithm, privatePem, publicPem, signature }) => [
      crypto.verify(algorithm, data, publicPem, bytes(signature)),
      crypto.verify(algorithm, Buffer.from('other'), publicPem, bytes(signature)),
      crypto.verify(algorithm, data, publicPem, crypto.sign(algorithm, data, privatePem)),
    ]),
  malformedSignatures: () => keys.map(({ algorithm, publicPem }) => crypto.verify(algorithm, data, publicPem, Buffer.alloc(64))),
  rawSignatures: () =>
    keys.filter(({ raw }) => raw).map(({ privatePem, raw }) => {
      const key = { key: crypto.createPrivateKey(privatePem), dsaEncoding: 'ieee-p1363' };
      const own = crypto.createSign('RSA-SHA384').update(data).sign(key, 'hex');
      return [own.length, ...[raw, own].map((each) => crypto.createVerify('sha384').update(data).verify(key, each, 'hex'))];
    }),
  rsa() {
    const key = crypto.createPrivateKey(rsa.privatePem);
    const pss = (saltLength) => ({ key, padding: crypto.constants.RSA_PKCS1_PSS_PADDING, saltLength });
    return [
      ['md5', 'sha1', 'sha512', 'sha3-256'].map((digest) => hex(crypto.sign(digest, data, key))),
      [undefined, -1, 32, 20].map((length) => crypto.verify('sha256', data, pss(length), bytes(rsa.pss))),
      [undefined, -1, 0].map((length) => crypto.verify('sha256', data, pss(length), crypto.sign('sha256', data, pss(length)))),
      String(crypto.privateDecrypt({ key, oaepHash: 'sha256', oaepLabel: data }, bytes(rsa.oaep))),
      outcome(() => crypto.privateDecrypt(key, bytes(rsa.oaep))),
      String(crypto.privateDecrypt(key, crypto.publicEncrypt(rsa.publicPem, data))),
      hex(crypto.privateEncrypt(key, data)),
      String(crypto.publicDecrypt(rsa.publicPem, crypto.privateEncrypt(key, data))),
      outcome(() => crypto.publicEncrypt(key, Buffer.alloc(100))),
    ];
  },
  generation: () =>
    Promise.all(
      [['rsa', { modulusLength: 512 }, 'sha1'], ['ec', { namedCurve: 'P-384' }, 'sha1'], ['ed25519', {}, null]].map(async ([type, options, digest]) => {
        const publicKeyEncoding = { type: 'spki', format: 'pem' };
        const { publicKey, privateKey } = await promisify(crypto.generateKeyPair)(type, { ...options, publicKeyEncoding });
        return [publicKey.length, privateKey.asymmetricKeyDetails, crypto.verify(digest, data, publicKey, crypto.sign(digest, data, privateKey))];
      }),
    ),
};
