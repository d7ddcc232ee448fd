// Usage: node example-page.js URL [APP_TSX]
// Uses the example's page in Chromium. Given its source, it edits that and waits for the change.
'use strict';
const assert = require('node:assert');
const { execSync } = require('node:child_process');
const fs = require('node:fs');
const { chromium } = require('playwright-core');

/**
 * @param {string} url
 * @param {string | undefined} source
 */
async function check(url, source) {
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? execSync('command -v chromium', { encoding: 'utf8' }).trim(),
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking'],
  });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(90_000);
    /** @type {string[]} */
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(url);
    await page.getByLabel('Your name').fill('Ada');
    await page.getByRole('button').click();
    await page.getByText('Hello from Java, Ada!').waitFor();
    const colour = await page.evaluate('getComputedStyle(document.querySelector("button")).backgroundColor');
    assert.strictEqual(colour, 'rgb(27, 107, 74)');
    if (source) {
      fs.writeFileSync(source, fs.readFileSync(source, 'utf8').replace('Who is there?', 'Edited'));
      await page.getByRole('heading', { name: 'Edited' }).waitFor();
    }
    assert.deepStrictEqual(errors, []);
    console.log(source ? 'the page works, and shows an edit' : 'the page works');
  } finally {
    await browser.close();
  }
}

check(process.argv[2], process.argv[3]);
