// The `sass` package cannot serve the embedded protocol, so this serves the part that the host uses
// through its JavaScript API. Protocol.java names the fields. The argument is the package's folder.
'use strict';
const fs = require('fs');

const sass = require(process.argv[1]);
const SYNTAXES = ['scss', 'indented', 'css'];

/** @typedef {{ [field: number]: any }} Fields */
/** @typedef {{ id: number, message: Fields }} Packet */
/** @typedef {{ line: number, column: number }} Location */
/** @typedef {{ url?: URL, start: Location, end: Location }} Span */

/** @param {number} value @returns {number[]} */
const varint = (value) => (value < 128 ? [value] : [(value & 127) | 128, ...varint(value >>> 7)]);

/** @param {Buffer} bytes */
const delimited = (bytes) => Buffer.concat([Buffer.from(varint(bytes.length)), bytes]);

/** @param {Fields} fields @returns {Buffer} */
function encode(fields) {
  return Buffer.concat(Object.entries(fields).flatMap(([field, value]) => {
    if (value === undefined) return [];
    if (typeof value === 'number') return [Buffer.from([...varint(Number(field) << 3), ...varint(value)])];
    const bytes = typeof value === 'string' ? Buffer.from(value) : encode(value);
    return [Buffer.from(varint((Number(field) << 3) | 2)), delimited(bytes)];
  }));
}

/** @param {() => number} nextByte */
function readNumber(nextByte) {
  let value = 0;
  for (let scale = 1; ; scale *= 128) {
    const byte = nextByte();
    value += (byte & 127) * scale;
    if (byte < 128) return value;
  }
}

/** @param {Buffer} bytes @param {number} at @returns {Fields} */
function decode(bytes, at = 0) {
  /** @type {Fields} */
  const fields = {};
  while (at < bytes.length) {
    const tag = readNumber(() => bytes[at++]);
    const number = readNumber(() => bytes[at++]);
    fields[tag >>> 3] = tag & 7 ? bytes.subarray(at, (at += number)) : number;
  }
  return fields;
}

/** @param {number} length */
function read(length) {
  const bytes = Buffer.alloc(length);
  for (let done = 0; done < length; ) {
    const count = fs.readSync(0, bytes, done, length - done, null);
    if (count === 0) process.exit(0);
    done += count;
  }
  return bytes;
}

/** @returns {Packet} */
function receive() {
  const bytes = read(readNumber(() => read(1)[0]));
  let at = 0;
  const id = readNumber(() => bytes[at++]);
  return { id, message: decode(bytes, at) };
}

/** @param {number} id @param {Fields} message */
function send(id, message) {
  const packet = delimited(Buffer.concat([Buffer.from(varint(id)), encode(message)]));
  for (let done = 0; done < packet.length; ) done += fs.writeSync(1, packet, done);
}

/** The compilations that came while another was running. @type {Packet[]} */
const waiting = [];

/** Asks the host, and gives its answer if it has one. @param {number} id @param {Fields} question */
function ask(id, question) {
  send(id, question);
  let packet = receive();
  for (; packet.id !== id; packet = receive()) waiting.push(packet);
  const { 2: answer, 3: error } = decode(packet.message[3] ?? packet.message[4]);
  if (error) throw String(error);
  return answer;
}

/** @param {number} id */
const importer = (id) => ({
  /** @param {string} url @param {{ fromImport: boolean, containingUrl: URL | null }} context */
  canonicalize(url, context) {
    const found = ask(id, { 4: { 4: url, 5: Number(context.fromImport), 6: context.containingUrl?.href } });
    return found ? new URL(String(found)) : null;
  },
  /** @param {URL} url */
  load(url) {
    const file = decode(ask(id, { 5: { 4: url.href } }));
    return { contents: String(file[1]), syntax: SYNTAXES[file[2]], sourceMapUrl: url };
  },
});

/** @param {Span | undefined} span */
const spanFields = (span) => span && {
  2: { 2: span.start.line, 3: span.start.column },
  3: { 2: span.end.line, 3: span.end.column },
  4: span.url?.href,
};

/** @param {number} id */
const logger = (id) => ({
  /** @param {string} text @param {{ deprecation: boolean, span?: Span, stack?: string }} about */
  warn: (text, about) => send(id, { 3: { 2: Number(about.deprecation), 3: text, 4: spanFields(about.span), 5: about.stack } }),
  /** @param {string} text @param {{ span: Span }} about */
  debug: (text, about) => send(id, { 3: { 2: 2, 3: text, 4: spanFields(about.span) } }),
});

/** @param {number} id @param {Fields} input @returns {Fields} */
function compile(id, input) {
  try {
    const { css, sourceMap } = sass.compileString(String(input[1]), {
      url: new URL(String(input[2])),
      syntax: SYNTAXES[input[3]],
      importer: importer(id),
      importers: [importer(id)],
      logger: logger(id),
      sourceMap: true,
      quietDeps: true,
      charset: false,
    });
    return { 2: { 1: css, 2: JSON.stringify(sourceMap) } };
  } catch (/** @type {any} */ error) {
    return { 3: { 1: error.sassMessage ?? String(error), 2: spanFields(error.span), 3: error.sassStack } };
  }
}

for (;;) {
  const { id, message } = waiting.shift() ?? receive();
  send(id, { 2: compile(id, decode(decode(message[2])[2])) });
}
