/**
 * Applies the `experimentalDecorators` of a class, last first, and gives the class that results.
 *
 * @param {Function[]} decorators
 * @param {Function} target
 */
export function decorateClass(decorators, target) {
  return decorators.reduceRight((made, decorator) => (decorator && decorator(made)) || made, target);
}
