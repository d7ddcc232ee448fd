// An object whose `default` is the default import of a CommonJS module with these exports.
(function (value) {
  return value && value.__esModule ? value : {default: value};
});
