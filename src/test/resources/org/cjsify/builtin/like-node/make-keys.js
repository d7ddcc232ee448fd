// Prints keys, and what Node makes with them, for a page to read.
const crypto = require('crypto');

const data = Buffer.from('message');
const kinds = [
  ['rsa', { modulusLength: 1025 }],
  ['ec', { namedCurve: 'P-256' }],
  ['ec', { namedCurve: 'P-521' }],
  ['ec', { namedCurve: 'secp256k1' }],
  ['ed25519'],
  ['dsa', { modulusLength: 1024, divisorLength: 160 }],
];

const keys = kinds.map(([type, options]) => {
  const { privateKey: key, publicKey } = crypto.generateKeyPairSync(type, options);
  const digest = { ed25519: null, dsa: 'sha1' }[type];
  const algorithm = digest === undefined ? 'sha256' : digest;
  const made = {
    type,
    algorithm,
    privatePem: key.export({ format: 'pem', type: 'pkcs8' }),
    publicPem: publicKey.export({ format: 'pem', type: 'spki' }),
    locked: key.export({ format: 'pem', type: 'pkcs8', cipher: 'aes-256-cbc', passphrase: 'open' }),
    signature: crypto.sign(algorithm, data, key).toString('hex'),
  };
  if (type === 'ec') made.raw = crypto.sign('sha384', data, { key, dsaEncoding: 'ieee-p1363' }).toString('hex');
  if (type !== 'rsa') return made;
  return {
    ...made,
    pss: crypto.sign('sha256', data, { key, padding: 6, saltLength: -1 }).toString('hex'),
    oaep: crypto.publicEncrypt({ key: publicKey, oaepHash: 'sha256', oaepLabel: data }, data).toString('hex'),
  };
});

console.log(JSON.stringify(keys));
