'use strict';

var url = require('url/');
var path = require('path');
var punycode = require('punycode');

var format = url.format;

url.URL = global.URL;
url.URLSearchParams = global.URLSearchParams;

url.format = function (value, options) {
  if (!url.URL || !(value instanceof url.URL)) return format(value);
  var copy = new URL(value.href);
  var keep = options || {};
  if (keep.auth === false) copy.username = copy.password = '';
  if (keep.search === false) copy.search = '';
  if (keep.fragment === false) copy.hash = '';
  return copy.href;
};

url.fileURLToPath = function (value) {
  var parsed = new URL(value);
  if (parsed.protocol !== 'file:') throw new TypeError('The URL must be of scheme file');
  if (parsed.hostname) throw new TypeError('The host of a file URL must be empty');
  if (/%2f/i.test(parsed.pathname)) throw new TypeError('A file URL cannot hold an encoded /');
  return decodeURIComponent(parsed.pathname);
};

url.pathToFileURL = function (file) {
  var absolute = path.resolve(file);
  if (file.slice(-1) === '/' && absolute !== '/') absolute += '/';
  return new URL('file://' + absolute.replace(/[%\\?#\s]/g, encodeURIComponent));
};

url.domainToASCII = function (domain) {
  try {
    return new URL('http://' + domain).hostname;
  } catch (invalid) {
    return '';
  }
};

url.domainToUnicode = function (domain) {
  return punycode.toUnicode(url.domainToASCII(domain));
};

module.exports = url;
