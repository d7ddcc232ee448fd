// Gives a function that runs a module's statements the first time that it is called. If they threw,
// it throws the same again each time.
(function (body) {
  var failure;
  return function () {
    var run = body;
    if (run) {
      body = null;
      try {
        run();
      } catch (error) {
        failure = [error];
      }
    }
    if (failure) throw failure[0];
  };
});
