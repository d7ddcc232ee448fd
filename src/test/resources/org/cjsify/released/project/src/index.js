exports.describe = function () {
  var size = [require('./name.txt'), require('./area')(3), require('units')];
  return size.concat(process.env.API, require('./node'), require('legacy')).join(' ');
};
