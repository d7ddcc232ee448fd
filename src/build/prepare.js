// Usage: node prepare.js
// Builds the jars, and puts them in lib/ for npm to pack.
'use strict';
const { execSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const TOP = fs.realpathSync(path.join(__dirname, '../..'));
const STDERR = 2;

/**
 * npm runs `prepare` alone when it packs a git dependency for another project. In the checkout
 * itself it runs it after every install, which needs no jars, and after `prepack`, which made them.
 */
function isNeeded() {
  const { npm_lifecycle_event: event, npm_config_local_prefix: project } = process.env;
  return event !== 'prepare' || !project || fs.realpathSync(project) !== TOP;
}

function prepare() {
  try {
    // Scripts read the name of the tarball from the standard output of `npm pack`.
    execSync('mvn -B -q -Dquick -Dstyle.color=never package', {
      cwd: TOP,
      stdio: ['ignore', STDERR, STDERR],
    });
  } catch {
    console.error('cjsify: error: could not build the jars, which needs JDK 17+ and Maven');
    process.exit(1);
  }
  fs.rmSync(path.join(TOP, 'lib'), { recursive: true, force: true });
  fs.cpSync(path.join(TOP, 'target/lib'), path.join(TOP, 'lib'), { recursive: true });
}

if (isNeeded()) prepare();
