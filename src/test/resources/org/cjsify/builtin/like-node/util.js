const assert = require('assert');
const util = require('util');
const { outcome, outcomes, settled } = require('./tools');

function Point() {
  this.x = 1;
}

// Minifying may rename it.
Object.defineProperty(Point, 'name', { value: 'Point' });

const cycle = () => ((object) => (object.self = object))({});

// Made twice, so that each is compared with its like and not with itself.
const samples = () => [
  ...[null, undefined, 0, -0, NaN, 1, '1', '', true, BigInt(1), Symbol.for('s')],
  ...[{}, { x: 1 }, { x: '1' }, { x: undefined }, new Point(), Object.create(null), { [Symbol.for('s')]: 1 }, cycle()],
  ...[[], [1], ['1'], [undefined], Array(1), Object.assign([1], { x: 1 }), Object(1), Object('1'), Object(BigInt(1))],
  ...[new Date(0), new Date(1), /a/, /a/g, Object.assign(/a/g, { lastIndex: 1 })],
  ...[new Set([1]), new Set(['1']), new Set([{ x: 1 }, {}]), new Set([{}, { x: 1 }]), new Set([{}, {}])],
  ...[new Map([[1, {}]]), new Map([['1', {}]]), new Map([[{}, 1]]), new Map([[{}, 2]]), new WeakMap()],
  ...[new Uint8Array(1), Buffer.alloc(1), new Int8Array(1), new Float64Array([0]), new Float64Array([-0])],
  ...[new ArrayBuffer(1), new ArrayBuffer(2), new DataView(new ArrayBuffer(1))],
];
const errorSamples = () => [new Error('a'), new Error('b'), new TypeError('a'), new Error('a', { cause: 1 }), new URL('a:b'), new URL('a:c')];

const passes = (check) => (a, b) => outcome(() => check(a, b)) === undefined;

function equalPairs(equal) {
  const others = [...samples(), ...errorSamples()];
  return [...samples(), ...errorSamples()].map((a) => others.flatMap((b, n) => (equal(a, b) ? [n] : [])).join(' '));
}

module.exports = {
  inspect: () => samples().map((value) => util.inspect(value)),
  inspectOptions: () => [
    util.inspect({ a: { b: { c: { d: 1 } } }, list: Array(30).fill('word'), get g() { return 1; } }),
    util.inspect({ b: 'text', a: [1, 2, 3] }, { colors: true, sorted: true, maxArrayLength: 1, compact: false }),
    util.inspect({ [util.inspect.custom]: (depth, options) => options.stylize(`own ${depth}`, 'special') }),
    util.inspect(Object.assign(new RangeError('far'), { stack: 'RangeError: far', code: 1 })),
    util.inspect([Buffer.alloc(51), Buffer.alloc(60)]),
    util.format('%s %d %i %o %O', BigInt(1), '2', 3.5, [1], { a: Point }, Symbol('s')),
    util.formatWithOptions({ depth: 0 }, '%O', { a: {} }),
    [util.inspect.defaultOptions.depth, util.inspect.styles.number, util.stripVTControlCharacters('\x1b[1mb')],
    util.styleText(['red', 'bold'], 'a', { validateStream: false }),
  ],
  strictEquality: () => equalPairs(util.isDeepStrictEqual),
  looseEquality: () => equalPairs(passes(assert.deepEqual)),
  types() {
    const values = [...samples(), ...errorSamples(), Promise.resolve(), new Map().keys(), Object.create(Map.prototype), Point];
    const names = Object.keys(util.types).filter((name) => name !== 'isProxy').sort();
    return values.map((value) => names.filter((name) => util.types[name](value)).join());
  },
  assertions: async () => [
    outcomes(
      () => assert(false, 'own'),
      () => assert.strictEqual(1, 2),
      () => assert.equal(BigInt(1), 2),
      () => assert.deepStrictEqual({ a: 1, b: new Map([[1, 2]]) }, { a: 1, b: new Map([[1, 3]]) }),
      () => assert.notDeepStrictEqual([1], [1]),
      () => assert.throws(() => {}, TypeError),
      () => assert.throws(() => assert.fail('a'), { message: 'a', code: 'ERR_ASSERTION' }),
      () => assert.throws(() => assert.fail(new RangeError('far')), TypeError),
      () => assert.strict.throws(() => assert.fail(new RangeError('far')), /near/),
      () => assert.throws(() => assert.fail(new RangeError('far')), () => 1, 'own'),
      () => assert.throws(() => assert.fail(new RangeError('far')), Error),
      () => assert.throws(() => {}, /a/),
      () => assert.match('a', /b/),
      () => assert.ifError(0),
      () => assert.equal(NaN, NaN),
      () => assert.notEqual(NaN, NaN),
    ).map((error) => error && [error, error.message, error.operator, error instanceof assert.AssertionError]),
    await settled(assert.rejects(Promise.resolve())),
    await settled(assert.rejects(Promise.reject(new RangeError()), TypeError)),
    await assert.rejects(Promise.reject(new RangeError('far')), /far/),
  ],
  inherits() {
    function Child() {}
    Child.prototype.own = 2;
    util.inherits(Child, Point);
    return [new Child().own, new Child() instanceof Point, Child.super_ === Point, Object.keys(Child), outcome(() => util.inherits(Child))];
  },
  async callbacks() {
    const add = (a, done) => done(a ? null : new RangeError(), a + 1);
    const promising = util.promisify(add);
    const custom = util.promisify(Object.assign(() => {}, { [Symbol.for('nodejs.util.promisify.custom')]: () => 'own' }));
    const back = util.callbackify((a) => (a ? Promise.resolve(a) : Promise.reject(a)));
    const called = (a) => new Promise((resolve) => back(a, (...args) => resolve(args)));
    return [await promising(1), await settled(promising(0)), util.promisify(promising) === promising, custom(), await called(1), await called(0), back.length, outcome(() => util.promisify(1))];
  },
  utilRest() {
    process.noDeprecation = true;
    const Old = util.deprecate(Point, 'gone');
    return [new Old().x, new Old() instanceof Point, util.debuglog('a').enabled, util.toUSVString('😀\ud83d'), util.isBuffer(Buffer.alloc(0)), util.isPrimitive(1), util._extend({ a: 1 }, { b: 2 })];
  },
};
