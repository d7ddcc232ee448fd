'use strict';

const path = require('node:path');
const { MessageChannel, Worker, receiveMessageOnPort } = require('node:worker_threads');

/**
 * A message from the JVM, with id 0 unless it wants a reply; or something that it printed; or its
 * end. The first event is empty, and shows that the relay runs.
 * @typedef {{id?: number, text?: string, printed?: Uint8Array, ended?: string}} JvmEvent
 */
/** @typedef {{id: number, text: string}} JvmMessage */

const RELAY_START_MILLIS = 60_000;

/** A JVM that runs the bridge. It keeps Node alive only while a promise waits for it. */
class Jvm {
  #posted = new Int32Array(new SharedArrayBuffer(4));
  #port;
  /** @type {Uint8Array[]} */
  #printed = [];
  /** @type {Error | undefined} */
  #failure;

  constructor() {
    const { port1, port2 } = new MessageChannel();
    this.#port = port1;
    new Worker(path.join(__dirname, 'relay.js'), {
      workerData: { port: port2, posted: this.#posted },
      transferList: [port2],
      execArgv: [],
      env: { ...process.env },
    }).unref();
    if (Atomics.wait(this.#posted, 0, 0, RELAY_START_MILLIS) === 'timed-out') {
      throw new Error('cjsify cannot start a worker thread');
    }
  }

  /** Whether it has not ended, as far as is known. Ask only between requests. */
  isAlive() {
    this.#poll();
    return !this.#failure;
  }

  /**
   * @param {number} id
   * @param {string} text
   */
  send(id, text) {
    this.#port.postMessage({ id, text });
  }

  /** @returns {JvmMessage} */
  receiveSync() {
    for (;;) {
      const seen = Atomics.load(this.#posted, 0);
      const message = this.#poll();
      if (message) return message;
      if (this.#failure) throw this.#failure;
      Atomics.wait(this.#posted, 0, seen);
    }
  }

  /** @returns {Promise<JvmMessage>} */
  async receive() {
    // Waiting on shared memory does not count as work to Node.
    const keepAlive = setInterval(() => {}, 2 ** 30);
    try {
      for (;;) {
        const seen = Atomics.load(this.#posted, 0);
        const message = this.#poll();
        if (message) return message;
        if (this.#failure) throw this.#failure;
        await Atomics.waitAsync(this.#posted, 0, seen).value;
      }
    } finally {
      clearInterval(keepAlive);
    }
  }

  close() {
    this.#port.close();
  }

  /** @returns {JvmMessage | undefined} */
  #poll() {
    for (let next; (next = receiveMessageOnPort(this.#port)); ) {
      /** @type {JvmEvent} */
      const { id, text, printed, ended } = next.message;
      if (printed) this.#printed.push(printed);
      if (ended) this.#failure ??= new Error(this.#takePrinted() + ended);
      if (id !== undefined && text !== undefined) {
        if (this.#printed.length > 0) process.stderr.write(this.#takePrinted());
        return { id, text };
      }
    }
    return undefined;
  }

  #takePrinted() {
    return Buffer.concat(this.#printed.splice(0)).toString();
  }
}

module.exports = { Jvm };
