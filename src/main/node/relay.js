'use strict';

// A worker thread that talks to the JVM, since the caller's own thread may be blocked.

const { spawn } = require('node:child_process');
const { randomBytes } = require('node:crypto');
const { workerData } = require('node:worker_threads');
const { encode, decoder } = require('../resources/org/cjsify/lang/node/channel.js');
const { invocation, explainFailure } = require('./launcher.js');

/** @type {{port: import('node:worker_threads').MessagePort, posted: Int32Array}} */
const { port, posted } = workerData;

/** @param {import('./jvm.js').JvmEvent} event */
function post(event) {
  port.postMessage(event);
  Atomics.add(posted, 0, 1);
  Atomics.notify(posted, 0);
}

/** @param {Buffer} printed */
const print = (printed) => post({ printed: Uint8Array.from(printed) });

function relay() {
  const secret = randomBytes(8).toString('hex');
  const { file, args, options } = invocation('cjsify', 'org.cjsify.bridge.Bridge', [secret]);
  const jvm = spawn(file, args, { ...options, windowsHide: true });
  jvm.on('error', (error) => post({ ended: explainFailure(error) }));
  jvm.on('close', (status, signal) => post({ ended: `Java ended with status ${signal ?? status}` }));
  jvm.stdout.on('data', decoder(secret, (id, text) => post({ id, text }), print));
  jvm.stderr.on('data', print);
  // A JVM that has gone is reported when it closes.
  jvm.stdin.on('error', () => {});
  port.on('message', ({ id, text }) => jvm.stdin.write(Buffer.concat(encode(secret, id, text))));
  port.on('close', () => jvm.stdin.end());
}

// The caller cannot hear a worker's `error` event while it waits.
process.on('uncaughtException', (error) => post({ ended: String(error) }));
post({});
relay();
