/* global $jscomp */

// `for await` over a plain iterable awaits each value, which Closure's own wrapper leaves out.
(function (Wrapper) {
  function settled(step) {
    return Promise.resolve(step.value).then(function (value) {
      return {value: value, done: step.done};
    });
  }

  $jscomp.AsyncIteratorFromSyncWrapper = function (iterator) {
    var wrapper = new Wrapper(iterator);
    ['next', 'throw', 'return'].forEach(function (name) {
      var advance = wrapper[name];
      if (advance) wrapper[name] = function (value) { return advance(value).then(settled); };
    });
    return wrapper;
  };
})($jscomp.AsyncIteratorFromSyncWrapper);
