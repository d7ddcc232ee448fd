/**
 * Applies the `experimentalDecorators` of a member, last first.
 *
 * @param {Function[]} decorators
 * @param {object} target the prototype, or for a static member the class
 * @param {PropertyKey} key
 * @param {boolean} described false for a field, which has no descriptor
 */
export function decorateMember(decorators, target, key, described) {
  const descriptor = decorators.reduceRight(
    (made, decorator) => (decorator && decorator(target, key, made)) || made,
    described ? Object.getOwnPropertyDescriptor(target, key) : undefined,
  );
  if (descriptor) Object.defineProperty(target, key, descriptor);
}
