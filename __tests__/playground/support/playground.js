/** What a user does with the page, and sees on it. */
class Playground {
  /** The page's uncaught errors. */
  errors = [];

  constructor(page) {
    this.page = page;
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => this.errors.push(error.message));
  }

  async open(url) {
    await this.page.goto(url);
    await this.settled();
  }

  settled() {
    return this.page.locator('#result[aria-busy=false]').waitFor({ state: 'attached' });
  }

  waitFor(selector, hasText) {
    return this.page.locator(selector, { hasText }).first().waitFor();
  }

  click(name) {
    return this.page.getByRole('button', { name, exact: true }).click();
  }

  async press(name) {
    await this.click(name);
    await this.settled();
  }

  /** Replaces the source, and does not wait for its run. */
  async type(source) {
    await this.page.getByRole('textbox', { name: 'Source' }).click();
    await this.page.keyboard.press('ControlOrMeta+a');
    await this.page.keyboard.insertText(source);
  }

  async enter(source) {
    await this.type(source);
    await this.settled();
  }

  async drop(name, content) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, bytes]) => {
        const transfer = new globalThis.DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], name));
        return transfer;
      },
      [name, [...Buffer.from(content)]],
    );
    await this.page.dispatchEvent('#source .cm-content', 'drop', { dataTransfer });
  }

  text(selector) {
    return this.page.locator(selector).textContent();
  }

  /** The header, then each row. */
  table() {
    return this.page
      .locator('#result tr')
      .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));
  }

  async underlined() {
    return (await this.page.locator('.cm-lintRange-error').allTextContents()).join('');
  }
}

module.exports = { Playground };
