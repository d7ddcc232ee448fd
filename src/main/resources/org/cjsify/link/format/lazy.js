// Gives a function that runs a module's statements the first time that it is called. If they threw,
// it throws the same again each time. The modules of a cycle fail together, so they share a `state`.
(function (body, state) {
  state = state || {};
  return function () {
    var run = body;
    if (run) {
      body = null;
      try {
        run();
      } catch (error) {
        state.failure = [error];
      }
    }
    if (state.failure) throw state.failure[0];
  };
});
