// What Bizubee imports as `bizubee lib` or `bizubee utils`.

/**
 * The own enumerable string keys of an object, in `for...in` order.
 *
 * @param {object} object
 * @returns {Generator<string>}
 */
export function* keys(object) {
  for (const key in object) {
    if (Object.prototype.hasOwnProperty.call(object, key)) yield key;
  }
}

export const symbols = {
  asyncIterator: Symbol.asyncIterator,
  asyncIterable: Symbol.asyncIterator,
  observer: Symbol.asyncIterator,
};

export default { keys, symbols };
