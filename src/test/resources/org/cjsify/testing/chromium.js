// Runs tests' steps on pages of one headless Chromium. Each line of standard input names a folder, which
// is served on localhost while its .chromium/steps.cjs runs. The answer is one line, with what the steps
// printed in base 64. Steps that fail end the process.
'use strict';
const fs = require('node:fs');
const http = require('node:http');
const path = require('node:path');
const readline = require('node:readline');
const util = require('node:util');
const { chromium } = require('playwright-core');

const PATIENCE_MS = 180_000;
const HOME = process.cwd();
const TYPES = { '.css': 'text/css', '.svg': 'image/svg+xml', '.html': 'text/html; charset=utf-8', '.js': 'text/javascript; charset=utf-8' };

function findChromium() {
  const candidates = process.env.PATH.split(path.delimiter).flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => path.join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? candidates.find((file) => fs.existsSync(file));
  if (!found) throw new Error('these tests need Chromium: put it on PATH, or name it in CHROMIUM');
  return found;
}

function serve(request, response) {
  const file = path.join('.', new URL(request.url, 'http://localhost').pathname);
  fs.readFile(file, (error, content) => {
    response.writeHead(error ? 404 : 200, { 'content-type': TYPES[path.extname(file)] ?? 'text/plain' });
    response.end(content);
  });
}

async function runSteps(browser, folder) {
  const stepsFile = path.join(folder, '.chromium/steps.cjs');
  const server = http.createServer(serve);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const baseURL = `http://localhost:${server.address().port}/`;
  const page = await browser.newPage({ baseURL, viewport: { width: 1280, height: 860 } });
  page.on('pageerror', (error) => console.log(`page error: ${error.message}`));
  page.on('dialog', (dialog) => dialog.dismiss().then(() => console.log('a dialog opened')));
  process.chdir(folder);
  delete require.cache[stepsFile];
  await require(stepsFile)(page);
  await page.close();
  server.close();
  process.chdir(HOME);
}

let printed = '';

function fail(error) {
  console.error(printed, error);
  process.exit(1);
}

async function main() {
  console.log = (...values) => (printed += `${util.format(...values)}\n`);
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking'],
  });
  for await (const folder of readline.createInterface({ input: process.stdin })) {
    const limit = setTimeout(fail, PATIENCE_MS, 'the steps did not end');
    await runSteps(browser, folder);
    clearTimeout(limit);
    process.stdout.write(`printed ${Buffer.from(printed).toString('base64')}\n`);
    printed = '';
  }
  await browser.close();
}

main().catch(fail);
