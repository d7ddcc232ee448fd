/*! A licence comment. */
function* numbers(from, ...rest) {
  yield from;
  yield* rest;
}

exports.run = async function (list, { step = 1, ...others } = {}) {
  var total = 0;
  let [first, , third = 0x10] = list;
  outer: for (let i = 0; i < list.length; i += step) {
    for (const key in others) if (key === 'skip') continue outer;
    switch (typeof list[i]) {
      case 'number':
        total += list[i] * (2 + 3.5);
        break;
      default:
        throw new TypeError(`not a number: ${list[i]}`);
    }
  }
  for (const n of numbers(first, third)) total -= -n;
  while (total > 100) total >>= 1;
  do total++;
  while (!total);
  try {
    await others.done?.(total ?? null, 10n, void 0);
  } finally {
    delete others['done'];
  }
  return /^\d+$/.test(String.raw`${total}`) ? { total, [first]: true, get é() { return this; } } : [...list];
};
