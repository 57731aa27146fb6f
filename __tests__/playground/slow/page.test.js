const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { eventually, launchBrowser } = require('../../hosts/support/browser.js');
const { Playground } = require('../support/playground.js');
const { startSite } = require('../support/site.js');

const OQL = "import oql from 'oql.macro';\n";

let site, browser, app;

beforeAll(async () => {
  site = await startSite();
  browser = await launchBrowser();
});
afterAll(async () => {
  await browser?.close();
  site?.close();
});
beforeEach(async () => {
  const viewport = { width: 1280, height: 900 };
  app = new Playground(await browser.newPage({ viewport, permissions: ['clipboard-read', 'clipboard-write'] }));
  await app.page.goto(site.url);
});
afterEach(async () => {
  await app.page.close();
  expect(app.errors).toEqual([]);
});

describe('samples', () => {
  const agrees = /Generated code[\d.]+ .?sArray methods[\d.]+ .?sBoth give the same result/;
  const alone = /^Generated code[\d.]+ .?s(Median|One run)/;

  test.each([
    ['Joins', ['Los Angeles', 'Las Vegas', '11773'], agrees, 'Bureau of Transportation Statistics'],
    ['Groups', ['Gentoo', '123', '5076'], agrees, 'Kristen Gorman'],
    ['Windows', ['2015-11-17', '146', '1.5'], agrees, 'NOAA'],
    ['Pipelines', ['Honolulu International', '/airports/HNL-honolulu-international'], alone, 'Federal Aviation'],
    ['orReturn', ['BOS-XYZ', 'false', '', 'No airport is called XYZ'], alone, 'Federal Aviation'],
  ])('%s shows its rows, its time and its credit', async (title, row, times, credit) => {
    await app.press(title);
    expect(await app.table()).toContainEqual(row);
    expect(await app.text('#times')).toMatch(times);
    expect(await app.text('#data')).toContain(credit);
  });

  test('a link names a sample, which runs at once', async () => {
    await app.press('Groups');
    const link = app.page.url();
    await app.page.goto('about:blank');
    await app.open(link);
    expect((await app.table())[0]).toEqual(['species', 'weighed', 'grams']);
  });

  test('the page works from a disk, with no server', async () => {
    await app.open(pathToFileURL(path.join(site.folder, 'index.html')).href);
    expect(await app.text('#status')).toBe('8 rows');
  });

  test('on a phone, nothing is wider than the screen', async () => {
    await app.settled();
    await app.page.setViewportSize({ width: 360, height: 740 });
    expect(await app.page.locator('html').evaluate((html) => html.scrollWidth)).toBe(360);
  });
});

describe('programs', () => {
  test('a query is coloured as code, compiled to a loop, and run', async () => {
    await app.enter(`${OQL}oql\`from n in [1, 2, 3] where n > 1 select { n, twice: n * 2 }\`.toArray()`);
    expect(await app.table()).toEqual([
      ['n', 'twice'],
      ['2', '4'],
      ['3', '6'],
    ]);
    expect(await app.text('#generated')).toContain('for (');
    expect(await app.page.locator('#source .tok-macroName').allTextContents()).toEqual([
      'from',
      'in',
      'where',
      'select',
    ]);
  });

  test('TypeScript, an async query, top-level await and the console work', async () => {
    await app.enter(`${OQL}const least: number = await Promise.resolve(2);
      async function* ticks() { console.log('from', { least }); yield* [1, 2, 3]; }
      export default () => oql.async\`from n in ticks() where n >= least select n\`;`);
    expect(await app.table()).toEqual([['value'], ['2'], ['3']]);
    expect(await app.text('#log')).toBe('from { least: 2 }\n');
  });

  test('array methods that give another result are said to', async () => {
    await app.enter('export default () => [1]; export const withArrayMethods = () => [2];');
    expect(await app.text('#times')).toContain('The results differ');
  });

  test('a program that works only once is timed once', async () => {
    await app.enter('let calls = 0; export default () => { if (calls++) throw new Error("spent"); return 1; };');
    expect([await app.text('#status'), await app.text('#times small')]).toEqual([
      'One value',
      'One run, in this browser.',
    ]);
  });

  test('each kind of error is underlined at its place, until it is mended', async () => {
    for (const [source, place, marked, reason] of [
      [`${OQL}oql\`from n in ['é😀']\n  selct n\``, 'Line 3, column 3', 'selct', 'select'],
      ['const a = 1;\nconst b = a +* 2;', 'Line 2, column 14', '*', 'Unexpected token'],
      [`${OQL}oql\`from n in [1]\n  where n > limit\n  select n\``, 'Line 3, column 13', 'limit', 'not defined'],
      ['oql`from n in [1] select n`', 'Line 1, column 1', 'oql', 'oql is not defined'],
      ["import { rows } from './weather.csv';", 'Line 1, column 22', "'./weather.csv'", 'only a default export'],
      ["import rows from './gone.csv';\nrows", 'Line 1, column 18', "'./gone.csv'", './airports.csv'],
    ]) {
      await app.enter(source);
      expect(await app.text('#problem button')).toBe(place);
      expect(await app.text('#problem')).toContain(reason);
      expect(await app.underlined()).toBe(marked);
    }
    await app.enter('6 * 7');
    expect(await app.table()).toEqual([['value'], ['42']]);
    expect(await app.underlined()).toBe('');
    expect(await app.page.isVisible('#problem')).toBe(false);
  });

  test('an endless loop is stopped, and the next program runs', async () => {
    await app.type("console.log('looping'); while (true);");
    await app.waitFor('#log', 'looping');
    const busy = app.page.workers().length;
    await app.press('Stop');
    expect(await app.text('#status')).toBe('Stopped');
    await eventually(() => expect(app.page.workers().length).toBeLessThan(busy));
    await app.enter("'after'");
    expect(await app.table()).toEqual([['value'], ['after']]);
  });

  test('an endless query shows its first rows', async () => {
    await app.enter(`${OQL}function* all() { for (let n = 0; ; n++) yield n; }\noql\`from n in all() select n\``);
    expect(await app.text('#status')).toBe('First 500 of over 1,000,000 rows');
  });

  test('a program cannot use the network', async () => {
    await app.enter(`await fetch('${site.url}style.css', { mode: 'no-cors' })`);
    expect(await app.text('#problem')).toContain('Failed to fetch');
  });
});

describe('files', () => {
  test('a dropped export of a spreadsheet gets a first query', async () => {
    await app.drop('Umsätze 2024.csv', '\ufeffUmsätze;\r\n;\r\nOrt;Betrag\r\nKöln;1.234,5\r\n\r\nGraz;7\r\n');
    await app.waitFor('#status', '2 rows');
    expect(await app.table()).toEqual([
      ['Ort', 'Betrag'],
      ['Köln', '1234.5'],
      ['Graz', '7'],
    ]);
    expect(await app.text('#data')).toContain('The header is on line 3');
  });

  test('a chosen JSON file gets a query over the list in it', async () => {
    const buffer = Buffer.from('{ "page": 1, "it\'s": [{ "id": 7 }] }');
    await app.page.setInputFiles('#file', { name: 'reply.json', mimeType: 'application/json', buffer });
    await app.waitFor('#status', /^1 row$/);
    expect(await app.table()).toEqual([['id'], ['7']]);
  });

  test('a file that the source imports leaves the source alone', async () => {
    await app.enter("import rows from './mine.csv';\nrows.map((row) => row.n + 1)");
    await app.drop('mine.csv', Buffer.from('n,price\n1,\x805\n', 'latin1'));
    await app.waitFor('#status', /^1 row$/);
    expect(await app.table()).toEqual([['value'], ['2']]);
    expect(await app.text('#data')).toContain('without its “€”');
  });

  test('a file that cannot be read is named, with its line', async () => {
    await app.drop('bad.csv', 'a,b\n1,2\n3,"4\n');
    await app.waitFor('#notice', 'Cannot read bad.csv. A quote on line 3');
    await app.settled();
    expect(await app.text('#status')).toBe('8 rows');
  });

  test('markup in a name, a header, a cell, a log line or an error is shown as text', async () => {
    const markup = '<mark>hi</mark>';
    await app.drop('<mark>.csv', `${markup},b\n${markup},1\n`);
    await app.waitFor('#status', /^1 row$/);
    expect(await app.table()).toEqual([
      [markup, 'b'],
      [markup, '1'],
    ]);
    expect(await app.text('#data')).toContain('<mark>.csv');
    await app.enter(`console.log('${markup}'); throw new Error('${markup}');`);
    expect(await app.text('#log')).toContain(markup);
    expect(await app.text('#problem')).toContain(markup);
    expect(await app.page.locator('mark').count()).toBe(0);
  });
});

describe('links', () => {
  const source = "console.log('ran'); 'é😀'";

  async function linkTo(text) {
    await app.enter(text);
    await app.click('Copy link');
    await app.waitFor('#copy', 'Copied');
    return app.page.evaluate(() => navigator.clipboard.readText());
  }

  async function expectNotRun() {
    await app.waitFor('#notice', 'has not run');
    await app.settled();
    expect([await app.text('#status'), await app.text('#log'), await app.table()]).toEqual(['Not run', '', []]);
  }

  test('a source in a link runs only on Run, and not on an edit or a dropped file', async () => {
    const link = await linkTo(`import './mine.csv'; ${source}`);
    expect(link).toContain(`${site.url}#source=`);
    await app.page.goto('about:blank');
    await app.open(link);
    await expectNotRun();
    expect(await app.text('#generated')).toContain('é😀');

    await app.drop('mine.csv', 'a\n1\n');
    await app.page.getByRole('textbox', { name: 'Source' }).press('Space');
    await expectNotRun();

    await app.press('Run');
    expect([await app.text('#log'), await app.table()]).toEqual(['ran\n', [['value'], ['é😀']]]);
    expect(await app.page.isVisible('#notice')).toBe(false);
  });

  test('nor does it run when the page is open already, or through undo', async () => {
    const link = await linkTo(source);
    await app.press('Pipelines');
    await app.page.goto(link);
    await expectNotRun();

    await app.press('Groups');
    await app.page.getByRole('textbox', { name: 'Source' }).press('ControlOrMeta+z');
    await app.settled();
    expect([await app.text('#status'), await app.text('#log')]).toEqual(['3 rows', '']);
  });

  test('a link that was cut short says so', async () => {
    await app.page.goto((await linkTo(source)).slice(0, -4));
    await app.waitFor('#notice', 'cut short');
  });
});
