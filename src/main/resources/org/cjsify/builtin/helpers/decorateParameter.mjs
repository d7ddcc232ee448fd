/**
 * Turns a parameter's decorator into one for its method or class.
 *
 * @param {number} index
 * @param {Function} decorator
 */
export function decorateParameter(index, decorator) {
  return (/** @type {object} */ target, /** @type {PropertyKey} */ key) => {
    decorator(target, key, index);
  };
}
