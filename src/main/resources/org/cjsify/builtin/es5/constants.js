/* global $jscomp */
'use strict';

/** An object whose `value` stands for a constant, so that any kind of assignment throws. */
$jscomp.readOnly = function (constant) {
  return Object.defineProperty({}, 'value', {
    get: function () {
      return constant;
    },
    set: function () {
      throw new TypeError('Assignment to constant variable.');
    }
  });
};
