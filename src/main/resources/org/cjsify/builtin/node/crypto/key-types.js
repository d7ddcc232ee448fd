'use strict';

// The kinds of asymmetric key, and how each is spelled in DER and as a JSON Web Key.
//
// A key is an object with its `type`, one of these, and Buffers named as in a JSON Web Key. Only a
// private key has `d`. A `type` reads and writes what is inside SPKI (`...Public`) and PKCS #8
// (`...Private`), and the `parameters` that follow its object identifier there.

var padded = require('./bytes.js').padded;
var curves = require('./curves.js');
var der = require('./der.js');

var RSA_NUMBERS = ['n', 'e', 'd', 'p', 'q', 'dp', 'dq', 'qi'];
var UNCOMPRESSED = Buffer.from([4]);

function readNumbers(key, names, items) {
  names.forEach(function (name, index) {
    key[name] = der.unsignedOf(items[index]);
  });
  return key;
}

function writeNumbers(key, names) {
  return names.map(function (name) {
    return der.unsigned(key[name]);
  });
}

function bitLengthOf(number) {
  return number.length * 8 - (Math.clz32(number[0]) - 24);
}

var rsa = {
  name: 'rsa',
  oid: '1.2.840.113549.1.1.1',
  publicNames: ['n', 'e'],
  privateNames: RSA_NUMBERS.slice(2),
  parameters: function () {
    return [der.NULL];
  },
  readPublic: function (bytes) {
    return readNumbers({ type: rsa }, rsa.publicNames, der.read(bytes).items);
  },
  readPrivate: function (bytes) {
    return readNumbers({ type: rsa }, RSA_NUMBERS, der.read(bytes).items.slice(1));
  },
  writePublic: function (key) {
    return der.sequence(writeNumbers(key, rsa.publicNames));
  },
  writePrivate: function (key) {
    return der.sequence([der.unsigned([0])].concat(writeNumbers(key, RSA_NUMBERS)));
  },
  jwkHeader: function () {
    return { kty: 'RSA' };
  },
  details: function (key) {
    return { modulusLength: bitLengthOf(key.n), publicExponent: BigInt('0x' + key.e.toString('hex')) };
  },
};

function curveOf(parameters) {
  var curve = der.findByOid(curves.ALL, parameters);
  if (!curve) throw new TypeError('The curve is not supported');
  return curve;
}

function ecKeyAt(curve, point) {
  var x = point.getX().toArrayLike(Buffer, 'be', curve.size);
  return { type: ec, curve: curve, x: x, y: point.getY().toArrayLike(Buffer, 'be', curve.size) };
}

var ec = {
  name: 'ec',
  oid: '1.2.840.10045.2.1',
  publicNames: ['x', 'y'],
  privateNames: ['d'],
  fromSecret: function (d, curve) {
    return Object.assign(ecKeyAt(curve, curves.ecdsa(curve).keyFromPrivate(d).getPublic()), { d: padded(d, curve.size) });
  },
  parameters: function (key) {
    return [der.oid(key.curve.oid)];
  },
  readPublic: function (bytes, parameters) {
    var curve = curveOf(parameters);
    var point = curves.ecdsa(curve).keyFromPublic(bytes).getPublic();
    if (!point.validate()) throw new RangeError('The point is not on the curve');
    return ecKeyAt(curve, point);
  },
  readPrivate: function (bytes, parameters) {
    var items = der.read(bytes).items;
    return ec.fromSecret(items[1].content, curveOf(parameters || der.explicitIn(items, 0)));
  },
  writePublic: function (key) {
    return Buffer.concat([UNCOMPRESSED, key.x, key.y]);
  },
  // On its own, as SEC 1, it names the curve too.
  writePrivate: function (key, isAlone) {
    var curve = isAlone ? [der.explicit(0, der.oid(key.curve.oid))] : [];
    return der.sequence([der.unsigned([1]), der.octets(key.d)].concat(curve, [der.explicit(1, der.bits(ec.writePublic(key)))]));
  },
  jwkHeader: function (key) {
    return { kty: 'EC', crv: key.curve.jwk };
  },
  details: function (key) {
    return { namedCurve: key.curve.name };
  },
};

var ed25519 = {
  name: 'ed25519',
  oid: '1.3.101.112',
  publicNames: ['x'],
  privateNames: ['d'],
  fromSecret: function (d) {
    return { type: ed25519, x: Buffer.from(curves.eddsa().keyFromSecret(d).getPublic()), d: d };
  },
  parameters: function () {
    return [];
  },
  readPublic: function (bytes) {
    return { type: ed25519, x: bytes };
  },
  readPrivate: function (bytes) {
    return ed25519.fromSecret(der.read(bytes).content);
  },
  writePublic: function (key) {
    return key.x;
  },
  writePrivate: function (key) {
    return der.octets(key.d);
  },
  jwkHeader: function () {
    return { kty: 'OKP', crv: 'Ed25519' };
  },
  details: function () {
    return {};
  },
};

exports.rsa = rsa;
exports.ec = ec;
exports.ed25519 = ed25519;

exports.publicHalfOf = function (key) {
  var half = Object.assign({}, key);
  key.type.privateNames.forEach(function (name) {
    delete half[name];
  });
  return half;
};
