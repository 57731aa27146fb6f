const { eventually, hydrated } = require('./browser.js');

/** Each test project has a page that lists the fruit whose name holds what was typed. */
async function expectTypingFiltersFruit(page) {
  const input = await hydrated(page.locator('input'));
  const shown = () => page.locator('output').textContent();
  expect(await shown()).toBe('cherry banana apple');
  await input.fill('a');
  await eventually(async () => expect(await shown()).toBe('banana apple'));
}

module.exports = { expectTypingFiltersFruit };
