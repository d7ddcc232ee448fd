/* global $jscomp */
'use strict';

/** The first argument of a template's tag. */
$jscomp.template = function (strings, raw) {
  return Object.freeze(Object.defineProperty(strings, 'raw', {value: Object.freeze(raw)}));
};
