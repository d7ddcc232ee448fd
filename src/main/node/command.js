'use strict';

const { spawn } = require('node:child_process');
const { invocation, explainFailure } = require('./launcher.js');

/** @type {NodeJS.Signals[]} */
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/**
 * Runs the command line with this process's arguments, and ends as it does.
 * @param {string} command
 */
function run(command) {
  const { file, args, options } = invocation(command, 'org.cjsify.cli.Main', process.argv.slice(2));
  const child = spawn(file, args, { ...options, stdio: 'inherit' });
  for (const signal of SIGNALS) {
    // Windows tells the whole console of Ctrl-C, and a signal passed on would kill outright.
    process.on(signal, () => process.platform === 'win32' || child.kill(signal));
  }
  child.on('error', (error) => {
    console.error(`${command}: error: ${explainFailure(error)}`);
    process.exit(1);
  });
  child.on('exit', (status, signal) => {
    process.exitCode = status ?? 1;
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
  });
}

module.exports = { run };
