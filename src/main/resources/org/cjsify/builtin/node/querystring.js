'use strict';

var errors = require('./errors.js');

var ESCAPES = /(%[\da-f]{2})+/gi;

function decodeLeniently(escapes) {
  var bytes = escapes.slice(1).split('%').map(function (hex) {
    return parseInt(hex, 16);
  });
  if (typeof TextDecoder !== 'function') return String.fromCharCode.apply(null, bytes);
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(new Uint8Array(bytes));
}

// A `%` that starts no escape stays, and bytes that are not UTF-8 become U+FFFD.
exports.unescape = function (text) {
  try {
    return decodeURIComponent(text);
  } catch (malformed) {
    return text.replace(ESCAPES, decodeLeniently);
  }
};

exports.escape = function (text) {
  try {
    return encodeURIComponent(text);
  } catch (error) {
    throw error instanceof URIError ? errors.coded(URIError, 'ERR_INVALID_URI', 'URI malformed') : error;
  }
};

function textOf(value) {
  var type = typeof value;
  var hasText = type === 'string' || type === 'boolean' || type === 'bigint' || (type === 'number' && isFinite(value));
  return hasText ? String(value) : '';
}

exports.stringify = exports.encode = function (object, separator, equals, options) {
  if (object === null || typeof object !== 'object') return '';
  var encode = (options && options.encodeURIComponent) || exports.escape;
  var pairs = [];
  Object.keys(object).forEach(function (key) {
    var values = Array.isArray(object[key]) ? object[key] : [object[key]];
    for (var i = 0; i < values.length; i++) pairs.push(encode(key) + (equals || '=') + encode(textOf(values[i])));
  });
  return pairs.join(separator || '&');
};

function decoderOf(options) {
  var custom = options && options.decodeURIComponent;
  return function (text) {
    if (!custom) return exports.unescape(text.replace(/\+/g, ' '));
    try {
      return text && custom(text.replace(/\+/g, '%20'));
    } catch (malformed) {
      return exports.unescape(text.replace(/\+/g, ' '));
    }
  };
}

exports.parse = exports.decode = function (text, separator, equals, options) {
  var object = Object.create(null);
  if (typeof text !== 'string') return object;
  var decode = decoderOf(options);
  var maxKeys = options && typeof options.maxKeys === 'number' ? options.maxKeys : 1000;
  var sign = String(equals || '=');
  text.split(String(separator || '&'), maxKeys > 0 && isFinite(maxKeys) ? maxKeys : undefined).forEach(function (pair) {
    if (!pair) return;
    var at = pair.indexOf(sign);
    var key = decode(at < 0 ? pair : pair.slice(0, at));
    var value = at < 0 ? '' : decode(pair.slice(at + sign.length));
    if (object[key] === undefined) object[key] = value;
    else if (Array.isArray(object[key])) object[key].push(value);
    else object[key] = [object[key], value];
  });
  return object;
};
