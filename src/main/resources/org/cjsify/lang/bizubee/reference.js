/* exported reference */

/**
 * Stands for a member of `super` in a function where JavaScript does not allow that word.
 *
 * @param {() => unknown} read
 * @param {(value: unknown) => void} write
 */
function reference(read, write) {
  return {
    get value() {
      return read();
    },
    set value(value) {
      write(value);
    },
  };
}
