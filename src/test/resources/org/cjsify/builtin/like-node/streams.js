const stream = require('stream');
const consumers = require('stream/consumers');
const web = require('stream/web');
const zlib = require('zlib');
const { once } = require('events');
const { promisify } = require('util');
const { outcome, settled } = require('./tools');

const { Duplex, PassThrough, Readable, Transform, Writable } = stream;

function watch(watched, seen) {
  for (const type of ['end', 'finish', 'close', 'error']) watched.on(type, () => seen.push(type));
  return watched;
}

const sinkInto = (seen, options) => new Writable({ ...options, write: (chunk, _, done) => done(null, seen.push(String(chunk))) });

module.exports = {
  classes: () => [new PassThrough(), new Readable(), new Writable()].map((each) => [stream, Readable, Writable, Duplex, require('events')].map((Type) => each instanceof Type)),
  async lifeCycle() {
    const seen = [];
    const through = watch(new PassThrough({ construct: (done) => done(null, seen.push('construct')) }), seen);
    await once(through.end('a').resume(), 'close');
    const late = await new Promise((resolve) => through.write('b', resolve));
    return [seen, through.destroyed, through.closed, through.readableEnded, through.writableFinished, late, outcome(() => new Writable().write(null))];
  },
  async pipelines() {
    const seen = [];
    const doubled = async function* (source) {
      for await (const chunk of source) yield chunk + chunk;
    };
    await promisify(stream.pipeline)(['a', 'b'], doubled, sinkInto(seen));
    const stop = new AbortController();
    const stopped = stream.promises.pipeline(new PassThrough(), new PassThrough(), { signal: stop.signal });
    stop.abort();
    return [seen, await settled(stopped), await Readable.from(['c']).pipe(stream.compose(new PassThrough({ encoding: 'utf8' }), doubled)).toArray()];
  },
  operators: () => Readable.from([1, 2, 3, 4]).map(async (n) => n * 3).filter((n) => n % 2 === 0).drop(1).reduce((a, b) => a + b, 1),
  async subclasses() {
    class Upper extends Transform {
      _transform(chunk, _, done) {
        done(null, String(chunk).toUpperCase());
      }
    }
    function Old() {
      Readable.call(this);
      this.push(new Uint16Array([0x6261]));
      this.push(null);
    }
    require('util').inherits(Old, Readable);
    return consumers.text(new Old().pipe(new Upper()));
  },
  async duplexPair() {
    const [a, b] = stream.duplexPair();
    a.end('there');
    b.end('back');
    return Promise.all([consumers.text(b), consumers.text(a)]);
  },
  async consumers() {
    const source = () => Readable.from([Buffer.from('["\xc3', 'latin1'), Buffer.from('\xa9"]', 'latin1')]);
    return [await consumers.json(source()), await consumers.buffer(source()), (await consumers.arrayBuffer(source())).byteLength, (await consumers.blob(source())).size];
  },
  async webStreams() {
    const seen = [];
    const upper = new web.TransformStream({ transform: (chunk, controller) => controller.enqueue(String(chunk).toUpperCase()) });
    await Readable.toWeb(Readable.from(['a', 'b'])).pipeThrough(Duplex.toWeb(new PassThrough({ objectMode: true }))).pipeTo(Writable.toWeb(sinkInto(seen, { highWaterMark: 1 })));
    const sink = new web.WritableStream({ write: (chunk) => void seen.push(String(chunk)), close: () => void seen.push('closed') });
    await stream.promises.pipeline(Readable.fromWeb(Readable.toWeb(Readable.from(['c']))), Duplex.fromWeb(upper), Writable.fromWeb(sink));
    return seen;
  },
  async webStreamsPassOnFailure() {
    const broken = new web.ReadableStream({ pull: (controller) => controller.error(new RangeError()) });
    const source = new PassThrough();
    await Readable.toWeb(source).cancel(new TypeError());
    const refusing = Writable.fromWeb(new web.WritableStream({ write: () => Promise.reject(new SyntaxError()) }));
    const failing = new Readable({ read: () => failing.destroy(new EvalError()) });
    return [
      await settled(Readable.fromWeb(broken).toArray()),
      source.errored,
      await settled(stream.promises.finished(refusing.end('a'))),
      await settled(Readable.toWeb(failing).getReader().read()),
      outcome(() => Readable.fromWeb({})),
    ];
  },
  async zlibStreams() {
    const seen = [];
    const text = Array.from({ length: 20000 }, (_, n) => n * n).join();
    const unzip = watch(zlib.createGunzip(), seen);
    const back = await consumers.text(Readable.from([text.slice(0, 9), text.slice(9)]).pipe(zlib.createGzip()).pipe(unzip));
    await promisify(setTimeout)(5);
    return [back === text, seen.sort(), await settled(promisify(zlib.inflate)(Buffer.from('no zlib'))), zlib.crc32('abc'), zlib.crc32('c', zlib.crc32('ab'))];
  },
};
