// Checks a read of a lazy module's `let`, `const` or class. Until its declaration has run, such a
// variable holds this very function.
(function initialized(value) {
  if (value === initialized) throw new ReferenceError('Cannot access a variable before initialization');
  return value;
});
