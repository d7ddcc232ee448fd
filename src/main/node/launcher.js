'use strict';

// How to start the product's JVM from Node.

const fs = require('node:fs');
const path = require('node:path');

const TOP = path.join(__dirname, '../../..');

/** @typedef {{file: string, args: string[]}} Invocation */

/**
 * Runs the tuned launcher, which finds Java, keeps a class-data archive, and builds a checkout.
 * @param {string} command
 * @param {string} mainClass
 * @returns {Invocation}
 */
function onUnix(command, mainClass) {
  const script = 'command_name=$0 bin=$1 cjsify_main=$2; shift 2; . "$bin/launcher/launch.sh"';
  return { file: '/bin/sh', args: ['-c', script, command, path.join(TOP, 'bin'), mainClass] };
}

/**
 * Starts Java itself, because no quoting carries every argument safely through a batch file.
 * @param {string} command
 * @param {string} mainClass
 * @returns {Invocation}
 */
function onWindows(command, mainClass) {
  const { JAVA_HOME, CJSIFY_CLASSPATH, CJSIFY_JAVA_OPTS = '' } = process.env;
  const lib = path.join(TOP, fs.existsSync(path.join(TOP, 'pom.xml')) ? 'target/lib' : 'lib');
  const jars = ['cjsify.jar', 'picocli.jar', 'jackson-core.jar', 'on-need/*'];
  const classPath = jars.map((jar) => path.join(lib, jar)).concat(CJSIFY_CLASSPATH || []);
  return {
    file: JAVA_HOME ? path.join(JAVA_HOME, 'bin/java') : 'java',
    args: [
      '-XX:TieredStopAtLevel=1',
      '-XX:-UsePerfData',
      '-XX:+DisplayVMOutputToStderr',
      '--enable-native-access=ALL-UNNAMED',
      `-Dcjsify.command=${command}`,
      `-Dcjsify.findHandlers=${Boolean(CJSIFY_CLASSPATH)}`,
      ...CJSIFY_JAVA_OPTS.split(/\s+/).filter(Boolean),
      '-cp',
      classPath.join(path.delimiter),
      mainClass,
    ],
  };
}

/**
 * @param {string} command the name that messages give
 * @param {string} mainClass
 * @param {string[]} words its arguments
 * @param {string} platform
 * @returns {Invocation}
 */
function invocation(command, mainClass, words, platform = process.platform) {
  const { file, args } = (platform === 'win32' ? onWindows : onUnix)(command, mainClass);
  return { file, args: [...args, ...words] };
}

/** @param {Error} error why the process did not start */
function explainFailure(error) {
  return `${error.message}: install Java 17 or newer, and put it on PATH or set JAVA_HOME`;
}

module.exports = { invocation, explainFailure };
