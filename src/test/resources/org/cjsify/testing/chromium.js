// Serves the current folder on localhost, and runs a test's steps on a page of headless Chromium.
// Arguments: the project's folder, and a module that exports the steps.
'use strict';
const fs = require('node:fs');
const http = require('node:http');
const path = require('node:path');

const [project, stepsFile] = process.argv.slice(2);
const { chromium } = require(require.resolve('playwright-core', { paths: [project] }));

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

async function main() {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking'],
  });
  const server = http.createServer(serve);
  try {
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const baseURL = `http://localhost:${server.address().port}/`;
    const page = await browser.newPage({ baseURL, viewport: { width: 1280, height: 860 } });
    page.on('pageerror', (error) => console.log(`page error: ${error.message}`));
    page.on('dialog', (dialog) => dialog.dismiss().then(() => console.log('a dialog opened')));
    await require(stepsFile)(page);
  } finally {
    await browser.close();
    server.close();
  }
}

main();
