const fs = require('node:fs');
const path = require('node:path');
const { chromium } = require('playwright-core');

/** A first request to a development server compiles the page, which is slow on a busy machine. */
const PATIENCE = 180_000;

function findChromium() {
  const candidates = process.env.PATH.split(path.delimiter).flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => path.join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? candidates.find((file) => fs.existsSync(file));
  if (!found) throw new Error('These tests need Chromium. Install it, or set CHROMIUM to its path.');
  return found;
}

function launchBrowser() {
  return chromium.launch({
    executablePath: findChromium(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}

/** Calls `use` with a page of a headless browser, and the list of the page's uncaught errors. */
async function withPage(use) {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(PATIENCE);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    return await use(page, errors);
  } finally {
    await browser.close();
  }
}

/** Waits until React has attached its handlers to the element; until then, typing changes nothing. */
async function hydrated(locator) {
  await eventually(async () => {
    expect(await locator.evaluate((element) => Object.keys(element).join())).toContain('__reactProps');
  });
  return locator;
}

/** Repeats `check` until it passes. */
async function eventually(check, deadline = Date.now() + PATIENCE / 2) {
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }
}

module.exports = { launchBrowser, withPage, hydrated, eventually };
