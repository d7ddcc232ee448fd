'use strict';

// Answers the JVM's requests. Whatever a handler does wrong fails its own request alone.

const { AsyncLocalStorage } = require('async_hooks');
const { writeSync } = require('fs');
const { encode, decoder } = require('./channel.js');
const { loadHandler } = require('./loader.js');
const { success, failure } = require('./replies.js');

/**
 * A file for a handler module; or an argument for a script of the product's own, whose text comes
 * with the first request for it.
 * @typedef {{handler: string, from: string, source: string, name: string}} HandlerRequest
 * @typedef {{script: string, text?: string, argument: unknown}} ScriptRequest
 */

const STDOUT = 1;
const READY = 0;
const exit = process.exit.bind(process);

/** @param {Buffer} frame */
function write(frame) {
  for (let done = 0; done < frame.length; ) {
    try {
      done += writeSync(STDOUT, frame, done);
    } catch (error) {
      if (/** @type {NodeJS.ErrnoException} */ (error).code !== 'EAGAIN') exit(1);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

class Host {
  /** @param {string} secret */
  constructor(secret) {
    this.secret = secret;
    /** @type {Set<number>} */
    this.pending = new Set();
    /** @type {AsyncLocalStorage<number>} */
    this.current = new AsyncLocalStorage();
    /** @type {Map<string, Promise<import('./replies.js').Compile>>} */
    this.handlers = new Map();
    /** @type {Map<string, (argument: unknown) => string>} */
    this.scripts = new Map();
  }

  /**
   * While a request is open only the handler's own work keeps Node alive, so an empty event loop
   * proves that its promise can never settle.
   * @param {number} id
   * @param {HandlerRequest | ScriptRequest} request
   */
  accept(id, request) {
    this.pending.add(id);
    process.stdin.unref();
    // Tracking the context slows every promise, and the product's own scripts have no need of it.
    const work =
      'script' in request
        ? this.runScript(request)
        : this.current.run(id, () => this.compile(request));
    work.then(
      (reply) => this.answer(id, reply),
      (error) => this.answer(id, failure(error)),
    );
  }

  /** @param {HandlerRequest} request */
  async compile({ handler, from, source, name }) {
    const loading = this.handlers.get(handler) ?? loadHandler(handler, from);
    this.handlers.set(handler, loading);
    return success(await (await loading)(source, name));
  }

  /** @param {ScriptRequest} request */
  async runScript({ script, text, argument }) {
    const run = this.scripts.get(script) ?? new Function(`return ${text}`)();
    this.scripts.set(script, run);
    return run(argument);
  }

  /**
   * @param {number} id
   * @param {string} reply
   */
  answer(id, reply) {
    if (!this.pending.delete(id)) return;
    encode(this.secret, id, reply).forEach(write);
    if (this.pending.size === 0) process.stdin.ref();
  }

  /** @param {unknown} error */
  failAll(error) {
    for (const id of this.pending) this.answer(id, failure(error));
  }

  /**
   * Fails the request whose work raised this error outside its promise, or all if none is known.
   * @param {unknown} error
   */
  blame(error) {
    const id = this.current.getStore();
    if (id !== undefined && this.pending.has(id)) this.answer(id, failure(error));
    else if (this.pending.size > 0) this.failAll(error);
    else console.error(error);
  }
}

/** @param {string} secret */
function serve(secret) {
  const host = new Host(secret);
  process.on('uncaughtException', (error) => error instanceof Exit || host.blame(error));
  process.on('unhandledRejection', (error) => error instanceof Exit || host.blame(error));
  process.on('beforeExit', () => host.failAll('its promise never settles'));
  process.exit = (status) => {
    const error = new Exit(`it called process.exit(${status ?? ''})`);
    host.blame(error);
    throw error;
  };
  const accept = (/** @type {number} */ id, /** @type {string} */ text) =>
    host.accept(id, JSON.parse(text));
  process.stdin.on('data', decoder(secret, accept, () => {}));
  process.stdin.on('end', () => exit(0));
  encode(secret, READY, '').forEach(write);
}

/** Unwinds a handler that tried to end the process which other files still need. */
class Exit extends Error {}

module.exports = { serve };
