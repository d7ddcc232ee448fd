'use strict';

// How to start the product's JVM from Node.

const fs = require('node:fs');
const path = require('node:path');

const TOP = path.join(__dirname, '../../..');

/**
 * The arguments of `spawn`.
 * @typedef {{file: string, args: string[], options: {argv0?: string, windowsVerbatimArguments?: boolean}}} Invocation
 */

/**
 * Runs the tuned launcher, which finds Java, keeps a class-data archive, and builds a checkout.
 * @param {string} command
 * @param {string} mainClass
 * @param {string[]} words
 * @returns {Invocation}
 */
function onUnix(command, mainClass, words) {
  const script = 'command_name=$0 bin=$1 cjsify_main=$2; shift 2; . "$bin/launcher/launch.sh"';
  const args = ['-c', script, command, path.join(TOP, 'bin'), mainClass, ...words];
  return { file: '/bin/sh', args, options: {} };
}

/**
 * Node quotes only a word with a space or quote in it, and java.exe expands `*` and `?` in any other.
 * On Windows, backslashes are escapes only before a quote.
 * @param {string} word
 */
function quoteForWindows(word) {
  return `"${word.replace(/(\\*)"/g, '$1$1\\"').replace(/(\\+)$/, '$1$1')}"`;
}

/**
 * Starts Java itself, because no quoting carries every argument safely through a batch file.
 * @param {string} command
 * @param {string} mainClass
 * @param {string[]} words
 * @returns {Invocation}
 */
function onWindows(command, mainClass, words) {
  const { JAVA_HOME, CJSIFY_CLASSPATH, CJSIFY_JAVA_OPTS = '' } = process.env;
  const lib = path.join(TOP, fs.existsSync(path.join(TOP, 'pom.xml')) ? 'target/lib' : 'lib');
  const jars = ['cjsify.jar', 'picocli.jar', 'on-need/*'];
  const classPath = jars.map((jar) => path.join(lib, jar)).concat(CJSIFY_CLASSPATH || []);
  const file = JAVA_HOME ? path.join(JAVA_HOME, 'bin/java') : 'java';
  const args = [
    '-XX:TieredStopAtLevel=1',
    '-XX:-UsePerfData',
    '-Xlog:disable',
    '-XX:+DisplayVMOutputToStderr',
    // Java 24 and later warn without these two. The second is spelled as a property, because Java 17
    // refuses the flag.
    '--enable-native-access=ALL-UNNAMED',
    '-Dsun.misc.unsafe.memory.access=allow',
    `-Dcjsify.command=${command}`,
    `-Dcjsify.findHandlers=${Boolean(CJSIFY_CLASSPATH)}`,
    ...CJSIFY_JAVA_OPTS.split(/\s+/).filter(Boolean),
    '-Xlog:all=off:stdout',
    '-cp',
    classPath.join(path.delimiter),
    mainClass,
    ...words,
  ];
  const options = { argv0: quoteForWindows(file), windowsVerbatimArguments: true };
  return { file, args: args.map(quoteForWindows), options };
}

/**
 * @param {string} command the name that messages give
 * @param {string} mainClass
 * @param {string[]} words its arguments
 * @param {string} platform
 * @returns {Invocation}
 */
function invocation(command, mainClass, words, platform = process.platform) {
  return (platform === 'win32' ? onWindows : onUnix)(command, mainClass, words);
}

/** @param {Error} error why the process did not start */
function explainFailure(error) {
  return `${error.message}: install Java 17 or newer, and put it on PATH or set JAVA_HOME`;
}

module.exports = { invocation, explainFailure };
