// What Bizubee imports as `standard`.

/**
 * Every key that `for...in` visits, inherited ones included.
 *
 * @param {object} object
 * @returns {Generator<string>}
 */
export function* keys(object) {
  for (const key in object) yield key;
}

/**
 * The numbers from `start` towards `end`, which is left out. Leaving a loop early does not close
 * it, so a later loop goes on from there.
 *
 * @param {number} start
 * @param {number} end
 * @param {number} [step] 1 if it is missing or zero
 * @returns {IterableIterator<number>}
 */
export function range(start, end, step) {
  const stride = step || 1;
  let next = start;
  return {
    next() {
      if (!(stride > 0 ? next < end : next > end)) return { value: undefined, done: true };
      const value = next;
      next += stride;
      return { value, done: false };
    },
    [Symbol.iterator]() {
      return this;
    },
  };
}

export default { keys, range };
