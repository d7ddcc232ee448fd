// Prints a program of random generators and async functions, which prints a line for each.
// node random-coroutines.js FIRST_SEED COUNT
'use strict';

const [first, count] = process.argv.slice(2).map(Number);
let state;
let serial;
let pause;

function below(limit) {
  state = (Math.imul(state, 1103515245) + 12345) >>> 0;
  return (state >>> 8) % limit;
}
const pick = (choices) => choices[below(choices.length)];

function expression(depth, scope) {
  const e = () => expression(depth - 1, scope);
  const name = () => pick(scope.names);
  if (depth <= 0) return pick([name, name, () => `t(${serial++})`, () => `(${pause()} ${serial++})`])();
  return pick([
    () => `(${pause()} ${e()})`,
    () => `(${pause()} ${e()})`,
    () => `t(${e()})`,
    () => `(${e()} ${pick(['+', '-', '<', '&&', '||', '??', ',', '==='])} ${e()})`,
    () => `(${e()} ? ${e()} : ${e()})`,
    () => `(${name()} ${pick(['=', '+=', '||=', '&&=', '??='])} ${e()})`,
    () => `(box().n ${pick(['=', '+=', '||=', '&&=', '??='])} ${e()})`,
    () => `(o[key(${e()})] ${pick(['=', '+=', '||=', '??='])} ${e()})`,
    () => `o[key(${e()})]++`,
    () => `${name()}++`,
    () => `o.m(${e()}, ${e()})`,
    () => `o[${e()}, 'm'](${e()})`,
    () => `o[method(${e()})]()`,
    () => `box(${e()}).m?.(...[${e()}], ${e()})`,
    () => `new Box(${e()}, ${e()}).n`,
    () => `[${e()}, , ${e()}].join()`,
    () => `t({a: ${e()}, [${e()}]: ${e()}}).a`,
    () => `t({a: ${e()}, get g() { return ${name()}; }, b: ${e()}}).g`,
    () => `\`\${${e()}}:\${${e()}}\``,
    () => `([${name()} = ${e()}, o.n] = items(), ${name()})`,
    () => `({n: ${name()}, none: ${name()} = ${e()}} = o, ${name()})`,
    () => `(${pick(['typeof', '!', '-', 'void'])} ${e()})`,
    () => `(delete o[${e()}, 'gone'])`,
    () => `keep(() => ${name()})`,
    () => expression(0, scope),
  ])();
}

function block(depth, scope) {
  const own = `v${serial++}`;
  const declares = below(3) === 0;
  const inner = declares ? {...scope, names: [...scope.names, own]} : scope;
  const head = declares ? `let ${own}${below(2) ? '' : ` = ${expression(1, scope)}`}; keep(() => ${own});` : '';
  return `{ ${head} ${Array.from({length: 1 + below(2)}, () => statement(depth - 1, inner)).join(' ')} }`;
}

function loop(depth, scope) {
  const label = `l${serial++}`;
  const n = `i${serial++}`;
  const e = () => expression(1, scope);
  const body = (...names) => block(depth, {
    names: [...scope.names, ...names],
    jumps: [...scope.jumps, 'break', 'continue', `break ${label}`, `continue ${label}`],
  });
  return `${label}: ` + pick([
    () => `for (let ${n} = 0; keep(() => ${n}), ${n} < 2; ${n}++, ${e()}) ${body()}`,
    () => `for (let ${n} of items()) ${body(n)}`,
    () => `for (let ${n} in {x: ${e()}, y: 2}) ${body(n)}`,
    () => `while (${e()}, coin()) ${body()}`,
    () => `do ${body()} while (${e()}, coin());`,
    () => `for ${scope.async ? 'await' : ''} (let ${n} of inner()) ${body(n)}`,
  ])();
}

function statement(depth, scope) {
  const e = () => expression(below(3), scope);
  const b = (more = {}) => block(depth, {...scope, ...more});
  const jump = () => `if (coin()) ${pick([...scope.jumps, ...scope.jumps, `return ${e()}`, `throw ${serial++}`])};`;
  if (depth <= 0) return pick([() => `t(${e()});`, () => `${pause()} ${serial++};`, jump])();
  const caught = `e${serial++}`;
  const handler = () => `catch (${caught}) { keep(() => ${caught}); ${b({names: [...scope.names, caught]})} }`;
  return pick([
    () => `try ${b()} ${handler()}`,
    () => `try ${b()} finally ${b()}`,
    () => `try ${b()} ${handler()} finally ${b()}`,
    () => `if (${e()}) ${b()} else ${b()}`,
    () => loop(depth, scope),
    () => loop(depth, scope),
    () => `${caught}: ${b({jumps: [...scope.jumps, `break ${caught}`]})}`,
    () => {
      const clause = () => b({jumps: [...scope.jumps, 'break']});
      return `switch (${e()}) { case 1: ${clause()} default: ${clause()} case ${e()}: ${clause()} }`;
    },
    () => statement(0, scope),
  ])();
}

function coroutine(seed) {
  state = Math.imul(seed, 2654435761) >>> 0;
  serial = 0;
  const [keywords, pauses] = pick([
    ['function*', ['yield', 'yield', 'yield', 'yield* inner(), yield']],
    ['function*', ['yield']],
    ['async function', ['await']],
    ['async function*', ['yield', 'await', 'await', 'yield* inner(), yield']],
  ]);
  pause = () => pick(pauses);
  const scope = {names: ['a', 'b'], jumps: [], async: keywords.startsWith('async')};
  return `[${seed}, ${keywords} (a) { var b = 2; ${statement(3, scope)} ${statement(1, scope)} }],`;
}

console.log(`
let log, kept, o, chance;
const t = (value) => (log.push(typeof value === 'object' ? 'object' : String(value)), value);
const coin = () => (chance = (chance * 75 + 74) % 65537) % 5 < 2;
const keep = (read) => kept.push(read);
const box = (value) => (t(value), o);
const key = (value) => (t(value), 'n');
const method = (value) => (t(value), 'm');
function Box(x, y) { this.n = [x, y].join(); }
function items() {
  let n = 0;
  return {[Symbol.iterator]() { return this; }, next: () => ({value: n, done: n++ > 2}), return: () => t({})};
}
function* inner() { try { yield 'first'; yield 'second'; } finally { t('left'); } }
async function drive(coroutine, start) {
  log = [], kept = [], chance = start;
  o = {n: 1, m(x, y) { return t([this === o, x, y].join()); }};
  const running = coroutine(1);
  for (let turn = 0; turn < 40; turn++) {
    try {
      const call = turn === start ? ['next', 'throw', 'return'][start % 3] : 'next';
      const step = await (running.next ? running[call](turn % 3) : running.then((value) => ({value, done: true})));
      t(step.value);
      if (step.done) break;
    } catch (error) {
      t('threw ' + error);
      break;
    }
  }
  return log.join() + ' ' + kept.map((read) => read()).join();
}
const all = [
${Array.from({length: count}, (_, i) => coroutine(first + i)).join('\n')}
];
(async () => {
  for (const [seed, coroutine] of all) {
    for (const start of [1, 2, 3, 4, 5, 6, 7, 8]) console.log(seed, start, await drive(coroutine, start));
  }
})();`);
