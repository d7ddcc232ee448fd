'use strict';

// Sends builds to Server.java, and runs the caller's handlers when it asks.

const { randomUUID } = require('node:crypto');
const { compilerOf, success, failure } = require('../resources/org/cjsify/lang/node/replies.js');
const { Jvm } = require('./jvm.js');

/** @typedef {import('./report.js').Answer} Answer */
/** @typedef {import('../resources/org/cjsify/lang/node/replies.js').Compile} Compile */
/** @typedef {Record<string, any>} AnyOptions */

const NO_REPLY = 0;

/**
 * All clients share one JVM. A second runs only while builds overlap, as when a handler bundles.
 * @type {Jvm | undefined}
 */
let idle;

/** @type {string[]} */
const released = [];
const collected = new FinalizationRegistry((/** @type {string} */ id) => released.push(id));

function borrow() {
  const jvm = idle?.isAlive() ? idle : new Jvm();
  idle = undefined;
  return jvm;
}

/** @param {Jvm} jvm */
function giveBack(jvm) {
  idle?.close();
  idle = jvm;
}

/** A bundler in the JVM, which is incremental for as long as its options stay the same. */
class Client {
  #id = randomUUID();
  #defaults;
  #cwd;
  /** @type {Map<string, Compile>} */
  #functions = new Map();

  /**
   * A token for each function, so that to replace one is to change the settings.
   * @type {WeakMap<object, string>}
   */
  #tokens = new WeakMap();

  /**
   * @param {'cjsify' | 'powerbuild'} defaults
   * @param {string} cwd
   */
  constructor(defaults, cwd) {
    this.#defaults = defaults;
    this.#cwd = cwd;
    collected.register(this, this.#id);
  }

  /** Lets the JVM forget this client, with its next request. */
  release() {
    released.push(this.#id);
    this.#id = randomUUID();
    collected.register(this, this.#id);
  }

  /**
   * @param {'bundle' | 'tree' | 'build'} action
   * @param {AnyOptions} options
   * @returns {Answer}
   */
  askSync(action, options) {
    const jvm = this.#start(action, options);
    for (;;) {
      const { id, text } = jvm.receiveSync();
      if (id === NO_REPLY) {
        giveBack(jvm);
        return JSON.parse(text);
      }
      jvm.send(id, this.#compileSync(text));
    }
  }

  /**
   * Gives one answer for a build, and for a watch or a server one after each build.
   * @param {'build' | 'watch' | 'serve'} action
   * @param {AnyOptions} options
   * @returns {AsyncGenerator<Answer>}
   */
  async *ask(action, options) {
    const jvm = this.#start(action, options);
    for (;;) {
      const { id, text } = await jvm.receive();
      if (id !== NO_REPLY) {
        void this.#compile(text).then((reply) => jvm.send(id, reply));
        continue;
      }
      const answer = JSON.parse(text);
      const isLast = action === 'build' || answer.refusal;
      if (isLast) giveBack(jvm);
      yield answer;
      if (isLast) return;
    }
  }

  /**
   * @param {string} action
   * @param {AnyOptions} options
   */
  #start(action, options) {
    const { NODE_ENV, NODE_PATH } = process.env;
    const settings = {
      cwd: this.#cwd,
      defaults: this.#defaults,
      // A site's .env files may read any variable.
      environment: options.site || options.serve || options.config ? process.env : { NODE_ENV, NODE_PATH },
      ...this.#takeFunctions(options),
    };
    const request = JSON.stringify({ action, instance: this.#id, released, settings });
    released.length = 0;
    const jvm = borrow();
    jvm.send(NO_REPLY, request);
    return jvm;
  }

  /**
   * Keeps the handlers that are functions, and gives the JVM a token for each in its place.
   * @param {AnyOptions} given
   */
  #takeFunctions(given) {
    const options = { ...given };
    /** @type {Record<string, string>} */
    const functions = {};
    this.#functions = new Map();
    for (const key of ['handlers', 'handler']) {
      const handlers = given[key];
      if (!handlers || typeof handlers !== 'object' || Array.isArray(handlers)) continue;
      options[key] = { ...handlers };
      for (const [extension, handler] of Object.entries(handlers)) {
        const compile = compilerOf(handler);
        if (!compile) continue;
        functions[extension] = this.#tokens.get(handler) ?? randomUUID();
        this.#tokens.set(handler, functions[extension]);
        this.#functions.set(extension, compile);
        delete options[key][extension];
      }
    }
    return { options, functions };
  }

  /**
   * @param {string} request
   * @returns {any}
   */
  #call(request) {
    const { extension, source, name } = JSON.parse(request);
    return this.#functions.get(extension)?.(source, name);
  }

  /** @param {string} request */
  #compileSync(request) {
    try {
      const result = this.#call(request);
      if (typeof result?.then !== 'function') return success(result);
      result.then(undefined, () => {});
      return failure(
        'it returned a promise, which a synchronous build cannot wait for; ' +
          "put it in a module, and give the module's name as the handler",
      );
    } catch (error) {
      return failure(error);
    }
  }

  /** @param {string} request */
  async #compile(request) {
    try {
      return success(await this.#call(request));
    } catch (error) {
      return failure(error);
    }
  }
}

module.exports = { Client };
