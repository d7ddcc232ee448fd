const EventEmitter = require('events');
const timers = require('timers');
const { promisify } = require('util');
const { outcome, outcomes, settled } = require('./tools');

const { on, once } = EventEmitter;

module.exports = {
  emitter() {
    const seen = [];
    const bell = new EventEmitter();
    const hear = (...args) => seen.push(args);
    bell.on('newListener', (type) => seen.push(String(type))).on(EventEmitter.errorMonitor, hear).once('a', hear).on('a', () => {});
    return [
      [bell.listenerCount('a'), bell.listenerCount('a', hear), EventEmitter.getEventListeners(bell, 'a').length],
      [bell.emit('a', 1, [2]), bell.emit('b'), bell.emit('toString'), bell.constructor === EventEmitter],
      outcome(() => bell.emit('error', 'text')).message,
      outcomes(() => bell.on('a'), () => bell.emit('error', new RangeError())),
      [EventEmitter.setMaxListeners(3, bell), EventEmitter.getMaxListeners(bell), EventEmitter.defaultMaxListeners],
      seen,
    ];
  },
  oldStyleSubclass() {
    function Bell() {}
    Bell.prototype = Object.create(EventEmitter.prototype);
    return [new Bell().emit('a'), new Bell().on('a', () => {}).emit('a'), new Bell().listenerCount('a')];
  },
  captureRejections() {
    const bell = new EventEmitter({ captureRejections: true }).on('a', () => Promise.reject(new RangeError()));
    bell.emit('a');
    return once(bell, 'error');
  },
  async once() {
    const [bell, target, stop] = [new EventEmitter(), new EventTarget(), new AbortController()];
    const waits = [once(bell, 'a', { signal: stop.signal }), once(bell, 'b'), once(target, 'c').then(([event]) => event.type)];
    stop.abort();
    bell.emit('error', new RangeError());
    target.dispatchEvent(new Event('c'));
    waits.push(once(bell, 'a', { signal: stop.signal }), once({}, 'a'), once(bell, 'a', { signal: 1 }));
    return [await Promise.all(waits.map(settled)), bell.eventNames()];
  },
  async on() {
    const bell = new EventEmitter();
    const seen = [];
    const [closing, failing, left] = [on(bell, 'a', { close: ['end'] }), on(bell, 'a'), on(bell, 'a')];
    for (const [type, value] of [['a', 1], ['end'], ['a', 2], ['error', new RangeError()]]) bell.emit(type, value);
    for await (const args of closing) seen.push(args);
    seen.push(await failing.next(), await failing.next(), await settled(failing.next()), await failing.next());
    return [seen, await left.return(), bell.eventNames()];
  },
  async timerHandles() {
    const seen = [];
    const timeout = timers.setTimeout((word) => seen.push(word), 0, 'once');
    timers.clearTimeout(+timers.setTimeout(() => seen.push('cleared')));
    const refs = [timeout.hasRef(), timeout.unref().hasRef(), timeout.ref().hasRef()];
    await promisify(timers.setTimeout)(5);
    timeout.refresh();
    await promisify(setTimeout)(5);
    for await (const word of timers.promises.setInterval(1, 'tick')) if (seen.push(word) > 3) break;
    await timers.promises.scheduler.yield();
    return [refs, seen, await promisify(setImmediate)('soon'), outcome(() => timers.setTimeout('code'))];
  },
  clocks() {
    const [seconds, nanos] = process.hrtime([0, 999999999]);
    const { performance } = require('perf_hooks');
    return [seconds >= -1, nanos >= 0 && nanos < 1e9, process.hrtime(process.hrtime())[0], typeof process.hrtime.bigint(), process.uptime() > 0, performance.now() > 0];
  },
};
