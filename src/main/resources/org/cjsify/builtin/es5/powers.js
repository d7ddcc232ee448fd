/* global $jscomp */
'use strict';

var pow = Math.pow;

/** `base ** exponent`. There are no BigInt literals in ES5, but BigInt() may make such values. */
$jscomp.power = function (base, exponent) {
  if (typeof base !== 'bigint' || typeof exponent !== 'bigint') return pow(base, exponent);
  if (exponent < 0) throw new RangeError('Exponent must be non-negative');
  var one = BigInt(1);
  var result = one;
  for (; exponent > 0; exponent >>= one) {
    if (exponent & one) result *= base;
    if (exponent > one) base *= base;
  }
  return result;
};
