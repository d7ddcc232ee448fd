// As lazy.js, for a module that awaits or needs one that does: the function gives a promise. `needs`
// gives the functions of the modules that come first. The order is the language's, whose names for
// these steps are Evaluate, InnerModuleEvaluation and AsyncModuleExecutionFulfilled.
(function define(needs, body, awaits) {
  // A module is evaluating while it has a place on the stack and no root of its cycle yet. It has
  // a turn for as long as it is waiting, or running.
  var own = {needs: needs, body: body, awaits: awaits, waitsFor: 0, dependents: []};

  function visit(module, stack) {
    if (module.failure) throw module.failure[0];
    if (module.place) return;
    module.place = module.lowest = stack.push(module);
    module.needs().forEach(function (run) {
      var need = run.module;
      if (!need) return void run();
      visit(need, stack);
      if (need.root) need = need.root;
      else module.lowest = Math.min(module.lowest, need.lowest);
      if (need.failure) throw need.failure[0];
      if (need.turn) {
        module.waitsFor++;
        need.dependents.push(module);
      }
    });
    if (module.waitsFor || module.awaits) module.turn = define.turns = (define.turns || 0) + 1;
    if (!module.waitsFor) execute(module);
    while (module.lowest === module.place && stack.length >= module.place) stack.pop().root = module;
  }

  function execute(module) {
    var result = (0, module.body)();
    if (module.awaits) result.then(function () { finish(module); }, function (error) { fail(module, error); });
  }

  function settle(module) {
    module.turn = 0;
    if (module.resolve) module.resolve();
  }

  function finish(module) {
    var ready = [];
    if (module.failure) return;
    settle(module);
    (function gather(done) {
      done.dependents.forEach(function (dependent) {
        if (dependent.failure || dependent.root.failure || --dependent.waitsFor) return;
        ready.push(dependent);
        if (!dependent.awaits) gather(dependent);
      });
    })(module);
    ready.sort(function (a, b) { return a.turn - b.turn; }).forEach(function (next) {
      if (next.failure) return;
      try {
        execute(next);
      } catch (error) {
        return fail(next, error);
      }
      if (!next.awaits) settle(next);
    });
  }

  function fail(module, error) {
    if (module.failure) return;
    module.failure = [error];
    module.turn = 0;
    if (module.reject) module.reject(error);
    module.dependents.forEach(function (dependent) { fail(dependent, error); });
  }

  function evaluate() {
    var module = own.root || own;
    return module.promise || (module.promise = new Promise(function (resolve, reject) {
      var stack = [];
      module.resolve = resolve;
      module.reject = reject;
      try {
        visit(module, stack);
      } catch (error) {
        stack.forEach(function (each) { each.failure = [error]; });
        throw error;
      }
      if (!module.turn) resolve();
    }));
  }

  evaluate.module = own;
  return evaluate;
});
