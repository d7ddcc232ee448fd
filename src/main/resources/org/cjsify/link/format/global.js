// Reads the global called `name`, or else the one that its `keys` lead to. A page's `let` or `const`
// is no key of the global object, so `declared` is the value of the first key as a variable.
(function (root, missing, name, keys, declared) {
  if (name in root) return root[name];
  var value = keys.reduce(function (owner, key, at) {
    return !at && declared !== undefined ? declared : owner === undefined || owner === null ? undefined : owner[key];
  }, root);
  return value === undefined ? missing(name) : value;
});
