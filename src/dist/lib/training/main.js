'use strict';
const path = require('path');
const { area, Square } = require('./shapes.mjs');

if (process.env.NODE_ENV !== 'production') exports.debug = require('./plain');
try {
  exports.optional = require('absent');
} catch (error) {
  exports.optional = error.code;
}

exports.parts = [require('./data'), require('./sums.bz'), require('./greet'), require('./wow')];
exports.packages = [require('browsed'), require('exported/part')];
exports.where = path.join(__dirname, Buffer.from('name').toString('hex'));
exports.area = area(new Square(2));
process.nextTick(() => require('./plain').run([1, 2, 3]));
