// What an action gives, or the error that it throws.
exports.outcome = (action) => {
  try {
    return action();
  } catch (error) {
    return error;
  }
};

exports.outcomes = (...actions) => actions.map(exports.outcome);

exports.settled = (promise) => promise.catch((error) => error);

// The same numbers on every run.
exports.seeded = (seed) => (limit) => (seed = (seed * 48271) % 2147483647) % limit;

// Texts made of the given pieces.
exports.mixtures = (pieces, count, most) => {
  const next = exports.seeded(7);
  return Array.from({ length: count }, () => Array.from({ length: next(most + 1) }, () => pieces[next(pieces.length)]).join(''));
};
