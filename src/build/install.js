// Usage: node install.js
// Installs the project's Node tools, unless they are already as the lock file says.
'use strict';
const { execSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

/** @param {string} folder one that holds a `package-lock.json` */
function install(folder) {
  const lock = fs.readFileSync(path.join(folder, 'package-lock.json'));
  const installedLock = path.join(folder, 'node_modules/.installed-lock');
  if (fs.existsSync(installedLock) && lock.equals(fs.readFileSync(installedLock))) return;
  // An outer `npm install --global` or `npm pack --dry-run` hands its settings down to this one.
  execSync('npm ci --ignore-scripts --include=dev --no-global --no-dry-run --no-audit --no-fund', {
    cwd: folder,
    stdio: 'inherit',
  });
  fs.writeFileSync(installedLock, lock);
}

module.exports = { install };

if (require.main === module) install(path.join(__dirname, '../..'));
