// Throws as Node does for a module that is not there.
(function (name) {
  var error = new Error("Cannot find module '" + name + "'");
  error.code = 'MODULE_NOT_FOUND';
  throw error;
});
