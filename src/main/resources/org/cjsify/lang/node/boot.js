'use strict';

// The host's scripts live in a jar, where Node cannot read them, so they come in the environment.
{
  const { secret, scripts } = JSON.parse(process.env.CJSIFY_HOST ?? '');
  delete process.env.CJSIFY_HOST;
  // Or else a process or worker that a handler starts would run this script too.
  process.execArgv = [];

  /** @type {(name: string) => any} */
  const load = (name) => {
    if (!(name in scripts)) return require(name);
    const loaded = { exports: {} };
    new Function('module', 'require', scripts[name])(loaded, load);
    return loaded.exports;
  };
  load('./host.js').serve(secret);
}
