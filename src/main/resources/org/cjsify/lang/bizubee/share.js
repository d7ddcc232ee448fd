/* exported share */

/**
 * Puts a class's `name: value` members on its prototype. It is copied into compiled files, where
 * the name of any global may be taken, so it uses none.
 *
 * @param {Function} target
 * @param {Record<string | symbol, unknown>} values
 */
function share(target, values) {
  const objects = /** @type {ObjectConstructor} */ ({}.constructor);
  for (const key of [...objects.keys(values), ...objects.getOwnPropertySymbols(values)]) {
    const value = values[key];
    const descriptor = typeof value === 'function'
      ? { value, writable: true, enumerable: true, configurable: true }
      : { get: () => value, set: void 0, configurable: true };
    objects.defineProperty(target.prototype, key, descriptor);
  }
  return target;
}
