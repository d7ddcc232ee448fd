'use strict';

var url = require('unenv/node/url').default;
var path = require('path');
var punycode = require('punycode');
var errors = require('./errors.js');

var BEFORE_AND_HOST = /^([^/]*\/\/(?:[^/]*@)?)([^/:?#]*)/;
var FIELDS = 'protocol slashes auth host port hostname hash search query pathname path href'.split(' ');

var format = url.format;
var pathToFileURL = url.pathToFileURL;

// The package's own orders the fields differently, which shows in JSON.
function Url() {
  for (var i = 0; i < FIELDS.length; i++) this[FIELDS[i]] = null;
}

Url.prototype = url.Url.prototype;
Url.prototype.constructor = url.Url = Url;

// The package's `parse` logs a warning that Node 20 does not, so nothing below calls it.
function parse(text, parseQuery, slashesDenoteHost) {
  if (text instanceof Url) return text;
  var parsed = new Url();
  parsed.parse(text, parseQuery, slashesDenoteHost);
  return parsed;
}

url.parse = parse;

Url.prototype.resolve = function (relative) {
  return this.resolveObject(parse(relative, false, true)).format();
};

url.resolve = function (base, relative) {
  return parse(base, false, true).resolve(relative);
};

url.resolveObject = function (base, relative) {
  return base ? parse(base, false, true).resolveObject(relative) : relative;
};

url.format = function (value, options) {
  if (typeof value === 'string') return parse(value).format();
  if (!options || !options.unicode || !(value instanceof URL)) return format(value, options);
  var text = format(value, { auth: options.auth, fragment: options.fragment, search: options.search });
  return text.replace(BEFORE_AND_HOST, function (all, before, host) {
    return before + punycode.toUnicode(host);
  });
};

function percentEncode(character) {
  return '%' + (0x100 + character.charCodeAt(0)).toString(16).slice(1).toUpperCase();
}

url.pathToFileURL = function (file, options) {
  errors.checkType('path', 'string', file);
  if (options && options.windows) return pathToFileURL(file, options);
  var absolute = path.resolve(file);
  if (file.slice(-1) === '/' && absolute !== '/') absolute += '/';
  return new URL('file://' + absolute.replace(/[\t\n\r %\\?#[\]^|~]/g, percentEncode));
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
