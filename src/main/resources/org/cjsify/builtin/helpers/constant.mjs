/**
 * Stands for a constant that had to be declared with `var`, where the program assigns to it.
 *
 * @param {unknown} held
 */
export function constant(held) {
  return {
    get value() { return held; },
    set value(given) { throw new TypeError('Assignment to constant variable.'); },
  };
}
