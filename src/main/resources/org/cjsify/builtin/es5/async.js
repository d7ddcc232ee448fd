/* global $jscomp */
'use strict';
require('cjsify:es5/coroutines.js');
require('cjsify:es5/function-kinds.js');
require('cjsify:es5/es6/promise/promise.js');

// The language's own promises stay the same when a program replaces the global.
var Promised = $jscomp.Promise = Promise;
var resolved = Promised.resolve;
var then = Promised.prototype.then;

/** `await value`, which takes as many turns as it does in the engine. */
var wait = $jscomp.wait = function (value, fulfilled, rejected) {
  var promise;
  try {
    promise = resolved.call(Promised, value);
  } catch (error) {
    rejected(error);
    return;
  }
  then.call(promise, fulfilled, rejected);
};

$jscomp.asyncFunction = $jscomp.functionKind('AsyncFunction', 'async function').mark;

/** Runs the body of an async function, which yields what it awaits. */
$jscomp.runAsync = function (body, args) {
  return new Promised(function (resolve, reject) {
    var coroutine = body.apply(undefined, args);
    function resume(kind, value) {
      var step;
      try {
        step = coroutine.resume(kind, value);
      } catch (error) {
        reject(error);
        return;
      }
      if (step.done) resolve(step.value);
      else wait(step.value, fulfilled, rejected);
    }
    function fulfilled(value) {
      resume('next', value);
    }
    function rejected(error) {
      resume('throw', error);
    }
    fulfilled();
  });
};
