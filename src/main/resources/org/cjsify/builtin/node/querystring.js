'use strict';

var querystring = require('querystring-es3');

querystring.escape = encodeURIComponent;
querystring.unescape = function (text) {
  try {
    return decodeURIComponent(text);
  } catch (malformed) {
    return unescape(text);
  }
};

module.exports = querystring;
